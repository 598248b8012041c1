title: Beam with an overhang
topic: Beams
summary: Reactions, the peak sagging moment and the point of contraflexure in a determinate beam.
parameters:
  L: {from: 5, to: 10}
  a: {from: 1.5, to: 3, step: 0.5}
  w: {from: 6, to: 24, step: 2}
  P: {from: 10, to: 40, step: 5}
require:
  - reaction_y(A) > 0.3 * w * L
statement: |
  The beam is pinned at A and rests on a roller at B. It carries {{ w }} kN/m between the supports, and {{ P }} kN at
  the tip of the overhang. Find the reactions, then sketch the shear and moment diagrams to find their key values.
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -w}
    - {node: C, fy: -P}
parts:
  Ay: reaction_y(A)
  By: reaction_y(B)
  MB: {answer: "moment(BC, 0)", prompt: Bending moment at B}
  Mmax:
    answer: max_moment(AB)
    prompt: Greatest sagging moment
    points: 2
    mistakes:
      - answer: moment(AB, L/2)
        name: peak-at-mid-span
        message: This is the moment at mid-span. The overhang moves the peak to where the shear is zero.
  x0: {answer: "contraflexure(AB, 1)", prompt: Distance from A to the point of contraflexure}
