title: Stepped beam by the moment-area method
topic: Beam deflection
summary: Tangential deviations give the end slope and a deflection of a beam whose section changes.
method: moment-area
parameters:
  a: {from: 2, to: 5, step: 0.5}
  b: {from: 3, to: 6, step: 0.5}
  P: {from: 20, to: 80, step: 5}
  n: {choose: [1.5, 2, 3]}
statement: |
  The simply supported beam carries {{ P }} kN at B. Its stiffness is $EI$ from A to B, and {{ n }} times that from B
  to C. Use the moment-area theorems, working from the tangent at A.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members: {AB: {EI: EI}, BC: {EI: n*EI}}
  supports: {A: pin, C: roller}
  loads:
    - {node: B, fy: -P}
parts:
  tCA: {answer: "tangent_deviation(C, A)", points: 2}
  slope: rotation(A)
  tBA: tangent_deviation(B, A)
  vB: {answer: uy(B), points: 2}
