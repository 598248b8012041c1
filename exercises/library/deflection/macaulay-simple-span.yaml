title: Deflection of a simple span by Macaulay's method
topic: Beam deflection
summary: A bracket expression, its constant, and the place and size of the greatest deflection.
method: macaulay
parameters:
  L: {from: 7, to: 10}
  a: {from: 1.5, to: 3, step: 0.5}
  b: {from: 4, to: 5, step: 0.5}
  P: {from: 20, to: 60, step: 5}
  w: {from: 6, to: 16, step: 2}
  I: {choose: [300e6, 400e6, 550e6], unit: mm^4}
statement: |
  A simply supported steel beam carries {{ P }} kN at B, and {{ w }} kN/m from C to D. Take $E = 200$ GPa and
  $I = {{ I }}$ mm⁴. Use Macaulay's method to find its greatest deflection.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [b, 0], D: [L, 0]}
  defaults: {E: 200 GPa, I: I}
  members: [AB, BC, CD]
  supports: {A: pin, D: roller}
  loads:
    - {node: B, fy: -P}
    - {member: CD, wy: -w}
require:
  - min_uy(BC) < uy(C)
parts:
  Ay: reaction_y(A)
  term: macaulay_term(CD, 0, 4)
  C1: {answer: macaulay_constant(1), points: 2}
  vB: {answer: uy(B), unit: mm}
  x: {answer: a + min_uy_at(BC), prompt: Distance from A to the lowest point}
  vmax: {answer: min_uy(), unit: mm, prompt: Deflection at the lowest point, points: 2}
