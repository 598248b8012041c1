title: Two-pinned portal with a stiffer beam
topic: Frames
summary: One redundant thrust in a frame under gravity and wind.
parameters:
  L: {from: 6, to: 12}
  h: {from: 3, to: 5, step: 0.5}
  n: {choose: [1.5, 2, 3]}
  w: {from: 8, to: 24, step: 2}
  H: {from: 10, to: 30, step: 5}
require:
  - abs(reaction_x(A)) > 2
statement: |
  The portal has rigid corners and pinned feet. The beam is {{ n }} times as stiff in bending as the columns.
  Ignore axial deformation.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: {AB: {EI: EI}, BC: {EI: n*EI}, CD: {EI: EI}}
  supports: {A: pin, D: pin}
  loads:
    - {member: BC, wy: -w}
    - {node: B, fx: H}
parts:
  Dx: {answer: reaction_x(D), points: 3}
  Ax: reaction_x(A)
  Dy: reaction_y(D)
  MC: {answer: "moment(CD, 0)", prompt: Bending moment at the corner C}
  Mmax: {answer: max_moment(BC), prompt: Greatest sagging moment in the beam}
