title: Draw a beam's shear and moment diagrams
topic: Beams
summary: The student finds the reactions of an overhanging beam, then draws both diagrams. Errors are carried forward.
parameters:
  L: {from: 6, to: 10}
  a: {from: 1.5, to: 3, step: 0.5}
  b: {from: 1, to: 2, step: 0.5}
  w: {from: 8, to: 20, step: 2}
  P: {from: 10, to: 30, step: 5}
  Q: {from: 10, to: 25, step: 5}
require:
  - shear(AB, b) > w
statement: |
  The beam is pinned at A and rests on a roller at B. Find the reactions, then draw the shear force and bending moment
  diagrams. Give the position and value of any peak that lies between the key points.
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: AB, at: b, fy: -P}
    - {node: C, fy: -Q}
parts:
  Ay: reaction_y(A)
  By: reaction_y(B)
  V: {answer: shear_diagram(), points: 3}
  M: {answer: moment_diagram(), points: 4}
