title: Two-span beam, with your own redundants
topic: Force method
summary: The student chooses the primary structure, and every step is marked along that path.
parameters:
  L1: {from: 4, to: 8}
  L2: {from: 4, to: 8}
  a: {from: 1, to: L2 - 1}
  w: {from: 6, to: 18, step: 2}
  P: {from: 20, to: 60, step: 10}
require:
  - abs(reaction_m(A)) > 3
statement: |
  The beam is built in at A and continuous over B, and has the same $EI$ throughout. Analyse it by the force method,
  with a primary structure of your own choice.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: fixed, B: roller, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, at: a, fy: -P}
redundants: student
parts:
  degree: indeterminacy()
  choice: {answer: redundants(), points: 2}
  D10: delta(1)
  D20: delta(2)
  f11: flexibility(1, 1)
  f12: flexibility(1, 2)
  f22: flexibility(2, 2)
  X1: redundant(1)
  X2: redundant(2)
  MB: {answer: "moment(BC, 0)", prompt: Final bending moment at B}
