title: Portal with unequal legs, by slope-deflection
topic: Moment distribution
summary: Two joint rotations and a sway, then the end moments.
method: slope-deflection
parameters:
  h1: {from: 3, to: 4.5, step: 0.5}
  h2: {from: 5, to: 6, step: 0.5}
  L: {from: 6, to: 9, step: 1}
  w: {from: 10, to: 24, step: 2}
  H: {from: 20, to: 50, step: 5}
require:
  - abs(end_moment(BC, B)) > 8
statement: |
  Both feet of the frame are built in, and the beam has twice the flexural rigidity of the legs. Analyse it by the
  slope-deflection method. Neglect axial strain.
structure:
  nodes: {A: [0, h2 - h1], B: [0, h2], C: [L, h2], D: [L, 0]}
  members: {AB: {EI: EI}, BC: {EI: 2*EI}, CD: {EI: EI}}
  supports: {A: fixed, D: fixed}
  loads:
    - {member: BC, wy: -w}
    - {node: B, fx: H}
parts:
  FEM_BC: fixed_end_moment(BC, B)
  theta_B: {answer: joint_rotation(B), points: 2}
  sway: {answer: sway_displacement(), points: 2}
  M_BC: end_moment(BC, B)
  M_DC: end_moment(CD, D)
