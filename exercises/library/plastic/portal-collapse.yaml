title: Collapse of a fixed-base portal
topic: Plastic analysis
summary: Beam, sway and combined mechanisms, and the forces at collapse.
method: plastic
parameters:
  L: {from: 6, to: 12}
  h: {from: 4, to: 6, step: 0.5}
  V: {from: 60, to: 120, step: 10}
  H: {from: 30, to: 70, step: 5}
  Mp: {from: 120, to: 240, step: 20}
require:
  - H*h > 0.3*V*L and H*h < 0.85*V*L
  - 6*Mp > 1.2*(H*h + V*L/2) and 6*Mp < 3*(H*h + V*L/2)
statement: |
  The portal is built in at A and E, and has the same plastic moment throughout. The working loads shown grow in
  proportion until it collapses. Ignore the effect of axial force on the plastic moment.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L/2, h], D: [L, h], E: [L, 0]}
  defaults: {Mp: Mp}
  members: [AB, BC, CD, DE]
  supports: {A: fixed, E: fixed}
  loads:
    - {node: B, fx: H}
    - {node: C, fy: -V}
parts:
  n: independent_mechanisms()
  beam: beam_factor(BC)
  sway: sway_factor()
  factor: collapse_factor()
  Ax: at_collapse(reaction_x(A))
  MB: at_collapse(moment(BC, 0))
