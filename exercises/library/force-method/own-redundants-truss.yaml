title: Braced truss, with your own redundants
topic: Force method
summary: The student cuts bars or releases supports, and every step is marked along that path.
parameters:
  b: {from: 3, to: 5, step: 0.5}
  h: {from: 3, to: 4, step: 0.5}
  H: {from: 20, to: 60, step: 5}
  V: {from: 40, to: 90, step: 10}
require:
  - abs(axial(BE)) > 3
statement: |
  Every bar has the same $EA$. The diagonals pass each other without touching, and both can carry compression. Analyse
  the truss by the force method, with a primary structure of your own choice.
structure:
  nodes: {A: [0, 0], B: [b, 0], C: [2*b, 0], D: [0, h], E: [b, h]}
  defaults: {bar: true}
  members: [AB, BC, AD, BE, DE, AE, BD, CE]
  supports: {A: pin, C: pin}
  loads:
    - {node: D, fx: H}
    - {node: B, fy: -V}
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
  BE: axial(BE)
