title: Reversal in a truss diagonal
topic: Influence lines
summary: The influence line for a diagonal of a Pratt truss, and its greatest tension and compression under a lane load.
parameters:
  a: {from: 3, to: 6, step: 0.5}
  h: {from: 3, to: 6, step: 0.5}
  P: {from: 60, to: 150, step: 10}
  q: {from: 8, to: 20, step: 2}
statement: |
  The deck rests on the joints of the bottom chord. It carries a point load of {{ P }} kN, which may stand anywhere,
  and a live load of {{ q }} kN/m, which may cover any parts. Draw the influence line for the force in diagonal FC, and
  find the range of that force.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [4*a, 0], F: [a, h], G: [2*a, h], H: [3*a, h]}
  defaults: {bar: true}
  members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
  supports: {A: pin, E: roller}
moving: {path: [AB, BC, CD, DE], axles: [P], udl: q}
parts:
  etaB: influence(axial(FC), B)
  etaC: influence(axial(FC), C)
  x0: influence_zero(axial(FC))
  tension: {answer: max_effect(axial(FC)), points: 2}
  compression: {answer: min_effect(axial(FC)), points: 2}
