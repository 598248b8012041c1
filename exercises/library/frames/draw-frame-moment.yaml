title: Draw a portal's moment diagram
topic: Frames
summary: The student finds the reactions of a determinate portal under gravity and wind, then draws its moment diagram.
parameters:
  L: {from: 6, to: 10}
  h: {from: 3, to: 5, step: 0.5}
  w: {from: 8, to: 20, step: 2}
  H: {from: 10, to: 30, step: 5}
require:
  - reaction_y(A) > w
statement: |
  The frame is pinned at A and stands on a roller at D. Find the reactions, then draw the bending moment diagram. Give
  the position and value of any peak that lies between the key points.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, D: roller}
  loads:
    - {member: BC, wy: -w}
    - {node: B, fx: H}
parts:
  Ax: reaction_x(A)
  Ay: reaction_y(A)
  Dy: reaction_y(D)
  M: {answer: moment_diagram(), points: 4}
