title: Portal with a sloping leg, by moment distribution
topic: Moment distribution
summary: The prop force, an assumed sway, the sway factor and the final moments.
method: moment-distribution
parameters:
  h: {from: 4, to: 6, step: 0.5}
  c: {from: 1.5, to: 3, step: 0.5}
  L: {from: 6, to: 9, step: 1}
  w: {from: 10, to: 24, step: 2}
  H: {from: 20, to: 50, step: 10}
require:
  - abs(end_moment(BC, B)) > 10
statement: |
  The frame is built in at A and pinned at D. The beam has twice the flexural rigidity of the legs. Distribute the
  moments with sway prevented, then those of an assumed sway, and combine the two. Neglect axial strain.
structure:
  nodes: {A: [0, 0], B: [c, h], C: [c + L, h], D: [c + L, 0]}
  members: {AB: {EI: EI}, BC: {EI: 2*EI}, CD: {EI: EI}}
  supports: {A: fixed, D: pin}
  loads:
    - {member: BC, wy: -w}
    - {node: B, fx: H}
parts:
  M0_BC: no_sway_moment(BC, B)
  P: {answer: prop_force(), points: 2}
  P_sway: {answer: sway_force(), points: 2}
  f: sway_correction()
  M_AB: end_moment(AB, A)
  M_BC: end_moment(BC, B)
  M_CD: end_moment(CD, C)
