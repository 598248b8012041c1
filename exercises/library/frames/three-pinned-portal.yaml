title: Three-pinned pitched portal
topic: Frames
summary: A determinate frame whose thrust comes from the hinge at its ridge.
parameters:
  L: {from: 10, to: 20, step: 2}
  h: {from: 4, to: 6, step: 0.5}
  r: {from: 1.5, to: 3, step: 0.5}
  w: {from: 4, to: 12, step: 2}
  H: {from: 6, to: 20, step: 2}
require:
  - reaction_x(A) > 2
statement: |
  The frame is pinned at both feet and at the ridge C. The roof carries {{ w }} kN per metre of plan, and the wind adds
  {{ H }} kN at the left eaves.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L/2, h + r], D: [L, h], E: [L, 0]}
  members: [AB, BC, CD, DE]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads:
    - {member: BC, wy: -w, per: projection}
    - {member: CD, wy: -w, per: projection}
    - {node: B, fx: H}
parts:
  Ey: reaction_y(E)
  Ex: {answer: reaction_x(E), points: 2}
  Ax: reaction_x(A)
  MD: {answer: "moment(DE, 0)", prompt: Bending moment at the eaves D}
