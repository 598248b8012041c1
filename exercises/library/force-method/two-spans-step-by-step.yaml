title: Two spans, step by step
topic: Force method
summary: Every step for one redundant, with EI left as a symbol.
parameters:
  L1: {from: 4, to: 8}
  L2: {from: 4, to: 8}
  a: {from: 1, to: L2 - 1}
  w: {from: 6, to: 18, step: 2}
  P: {from: 20, to: 60, step: 10}
statement: |
  The beam is continuous over B, and has the same $EI$ throughout. Find the reaction at B by the force method.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, at: a, fy: -P}
redundants: [reaction_y(B)]
reveal: stepwise
parts:
  M0: {answer: "primary(moment(BC, 0))", prompt: Bending moment at B in the primary structure}
  m1: {answer: "unit(1, moment(BC, 0))", prompt: "Bending moment at B in the primary structure, per unit of $X_1$"}
  D10: {answer: delta(1), points: 2}
  f11: {answer: "flexibility(1, 1)", points: 2}
  By: redundant(1)
  MB: {answer: "moment(BC, 0)", prompt: Final bending moment at B}
