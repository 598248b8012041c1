title: Tripod by tension coefficients
topic: Trusses
summary: Three bars in space, meeting at one loaded joint.
method: tension-coefficients
parameters:
  h: {from: 4, to: 7}
  a: {from: 2, to: 4}
  b: {from: 2, to: 4}
  c: {from: 2, to: 4}
  V: {from: 40, to: 120, step: 10}
  H: {from: 10, to: 30, step: 5}
require:
  - min(abs(axial(AD)), abs(axial(BD)), abs(axial(CD))) > 3
statement: |
  The three legs of the tripod are pinned to level ground at A, B and C. The apex D carries {{ V }} kN downwards and
  {{ H }} kN along $z$. Find the force in each leg.
structure:
  nodes: {A: [0, 0, 0], B: [a + b, 0, -c], C: [a + b, 0, c], D: [a, h, 0]}
  members: [AD, BD, CD]
  supports: {A: pin, B: pin, C: pin}
  loads:
    - {node: D, fy: -V, fz: H}
parts:
  AD: axial(AD)
  BD: axial(BD)
  CD: axial(CD)
