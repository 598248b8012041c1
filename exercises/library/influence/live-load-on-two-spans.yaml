title: Live load on two spans
topic: Influence lines
summary: Influence lines of a continuous beam by Müller-Breslau's principle, and the spans to load for each worst effect.
parameters:
  L1: {from: 6, to: 12}
  L2: {from: 5, to: 12}
  g: {from: 6, to: 16, step: 2}
  q: {from: 10, to: 30, step: 5}
require:
  - L1 != L2
statement: |
  The beam has constant $EI$ and carries a dead load of {{ g }} kN/m. A live load of {{ q }} kN/m may cover either span,
  both or neither. Use Müller-Breslau's principle to draw the influence lines for the reaction at B and the moment at
  the middle of AB, and then find their worst values.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads:
    - {member: AB, wy: -g}
    - {member: BC, wy: -g}
moving: {path: [AB, BC], udl: q, by_span: true}
parts:
  etaB: influence(reaction_y(B), AB, L1/2)
  By: max_effect(reaction_y(B))
  etaM: influence(moment(AB, L1/2), AB, L1/2)
  etaM2: influence(moment(AB, L1/2), BC, L2/2)
  Mmax: {answer: "max_effect(moment(AB, L1/2))", points: 2}
