title: Wind on a slender frame, by the cantilever method
topic: Approximate methods
summary: The centroid of unequal columns, their axial forces, and the shear and moment in a roof beam.
method: cantilever
parameters:
  a: {from: 4, to: 6, step: 0.5}
  b: {from: 3, to: 5, step: 0.5}
  h: {from: 3.5, to: 4.5, step: 0.5}
  k: {choose: [1.5, 2]}
  Q: {from: 10, to: 30, step: 2}
  P: 2 * Q
require:
  - a > b
statement: |
  Wind puts {{ Q }} kN on the roof of this rigid frame, and {{ P }} kN on the floor below. The left-hand columns have
  {{ k }} times the area of the others. Estimate the forces by the cantilever method.
structure:
  nodes:
    {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h], E: [a, h], F: [a + b, h],
     G: [0, 2 * h], H: [a, 2 * h], J: [a + b, 2 * h]}
  members:
    AD: {A: 0.01 * k}
    DG: {A: 0.01 * k}
    BE: {A: 0.01}
    EH: {A: 0.01}
    CF: {A: 0.01}
    FJ: {A: 0.01}
    DE: {}
    EF: {}
    GH: {}
    HJ: {}
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {node: D, fx: P}
    - {node: G, fx: Q}
parts:
  centroid: column_centroid(DG)
  M: storey_moment(DG)
  NDG: cantilever(axial(DG))
  VGH: cantilever(shear(GH, 0))
  MGH: cantilever(end_moment(GH, G))
  NAD: cantilever(axial(AD))
