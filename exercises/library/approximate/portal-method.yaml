title: Wind on a two-storey frame, by the portal method
topic: Approximate methods
summary: Storey shear, column shears, end moments and an axial force in a frame with unequal bays.
method: portal
parameters:
  a: {from: 5, to: 8}
  b: {from: 4, to: 7}
  h1: {from: 4, to: 5, step: 0.5}
  h2: {from: 3, to: 3.5, step: 0.5}
  Q: {from: 12, to: 28, step: 4}
  P: {from: Q + 8, to: Q + 28, step: 4}
require:
  - a != b
statement: |
  Wind puts {{ Q }} kN on the roof of this rigid frame, and {{ P }} kN on its first floor. Estimate the forces by the
  portal method.
structure:
  nodes:
    {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h1], E: [a, h1], F: [a + b, h1],
     G: [0, h1 + h2], H: [a, h1 + h2], J: [a + b, h1 + h2]}
  members: [AD, BE, CF, DG, EH, FJ, DE, EF, GH, HJ]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {node: D, fx: P}
    - {node: G, fx: Q}
parts:
  V: storey_shear(AD)
  VAD: portal(shear(AD, 0))
  MDA: portal(end_moment(AD, D))
  MDE: portal(end_moment(DE, D))
  VDE: portal(shear(DE, 0))
  NAD: portal(axial(AD))
