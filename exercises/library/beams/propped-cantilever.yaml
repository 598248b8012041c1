title: Propped cantilever with a point load
topic: Beams
summary: One redundant, then the fixed-end moment and a deflection.
parameters:
  L: {from: 6, to: 12}
  a: {from: 2, to: L - 2}
  P: {from: 20, to: 80, step: 5}
  I: {choose: [120e6, 200e6, 250e6, 350e6], unit: mm^4}
require:
  - reaction_y(C) > 2
  - abs(uy(B)) < L / 300
statement: |
  The steel beam is built in at A and propped at C. It carries {{ P }} kN at B.
  Take $E = 200$ GPa and $I = {{ I }}$ mm⁴.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [L, 0]}
  defaults: {E: 200 GPa, I: I}
  members: [AB, BC]
  supports: {A: fixed, C: roller}
  loads:
    - {node: B, fy: -P}
parts:
  Cy: {answer: reaction_y(C), points: 2}
  MA:
    answer: reaction_m(A)
    mistakes:
      - answer: P * a * (L - a)^2 / L^2
        name: both-ends-fixed
        message: This is the moment with both ends fixed. The prop lets the beam rotate at C.
  MB: {answer: "moment(BC, 0)", prompt: Bending moment under the load}
  vB: {answer: uy(B), unit: mm, points: 2}
