title: Portal frame, with your own redundants
topic: Force method
summary: The student releases reactions or inserts hinges, and every step is marked along that path.
parameters:
  L: {from: 5, to: 9}
  h: {from: 3, to: 5}
  n: {choose: [1.5, 2, 3]}
  w: {from: 10, to: 24, step: 2}
  H: {from: 10, to: 30, step: 5}
require:
  - abs(reaction_m(A)) > 3
statement: |
  The frame is built in at A and pinned at D. Ignore axial deformation. Analyse it by the force method, with a primary
  structure of your own choice.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: {AB: {EI: EI}, BC: {EI: n*EI}, CD: {EI: EI}}
  supports: {A: fixed, D: pin}
  loads:
    - {node: B, fx: H}
    - {member: BC, wy: -w}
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
  MC: {answer: "moment(CD, 0)", prompt: Final bending moment at the knee C}
