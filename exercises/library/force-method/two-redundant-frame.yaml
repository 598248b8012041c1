title: Knee frame with two redundants
topic: Force method
summary: A two-by-two flexibility matrix, and Maxwell's reciprocity.
parameters:
  L: {from: 4, to: 8}
  h: {from: 3, to: 5}
  n: {choose: [1.5, 2, 3]}
  w: {from: 10, to: 24, step: 2}
  H: {from: 10, to: 30, step: 5}
require:
  - abs(reaction_x(C)) > 3
statement: |
  The frame is built in at A and pinned at C. Ignore axial deformation.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: {AB: {EI: EI}, BC: {EI: n*EI}}
  supports: {A: fixed, C: pin}
  loads:
    - {member: AB, at: h/2, fx: H}
    - {member: BC, wy: -w}
redundants: [reaction_x(C), reaction_y(C)]
parts:
  D10: delta(1)
  D20: delta(2)
  f11: flexibility(1, 1)
  f12: flexibility(1, 2)
  f22: flexibility(2, 2)
  Cx: redundant(1)
  Cy: redundant(2)
  MB: {answer: "moment(BC, 0)", prompt: Bending moment at the knee B}
