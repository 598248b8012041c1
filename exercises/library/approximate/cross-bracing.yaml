title: Cross-braced truss with slender diagonals
topic: Approximate methods
summary: The shear in a panel, and the forces in its bars when the compression diagonal is dropped.
method: tension-only
parameters:
  a: {from: 3, to: 5, step: 0.5}
  h: {from: 2.5, to: 4, step: 0.5}
  P: {from: 15, to: 60, step: 3}
  Q: {from: P + 9, to: P + 36, step: 9}
statement: |
  The diagonals of this truss cross without a joint, and are too slender to carry compression. It carries {{ P }} kN at
  F and {{ Q }} kN at G. Estimate the forces in its left-hand panel.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [0, h], F: [a, h], G: [2 * a, h], H: [3 * a, h]}
  defaults: {bar: true}
  members: [AB, BC, CD, EF, FG, GH, AE, BF, CG, DH, AF, BE, BG, CF, CH, DG]
  supports: {A: pin, D: roller}
  loads:
    - {node: F, fy: -P}
    - {node: G, fy: -Q}
parts:
  V: panel_shear(BE)
  BE: tension_only(axial(BE))
  EF: tension_only(axial(EF))
  AE: tension_only(axial(AE))
