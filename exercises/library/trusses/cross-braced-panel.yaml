title: Cross-braced panel
topic: Trusses
summary: A truss with one redundant bar.
parameters:
  b: {from: 3, to: 6, step: 0.5}
  h: {from: 3, to: 5, step: 0.5}
  H: {from: 20, to: 60, step: 5}
  V: {from: 20, to: 80, step: 10}
require:
  - abs(axial(BC)) > 5
statement: |
  Every bar of the panel has the same $EA$. The diagonals pass each other without touching, and both can carry
  compression. Take the force in AC as the redundant.
structure:
  nodes: {A: [0, 0], B: [b, 0], C: [b, h], D: [0, h]}
  defaults: {bar: true}
  members: [AB, BC, CD, AD, AC, BD]
  supports: {A: pin, B: roller}
  loads:
    - {node: D, fx: H}
    - {node: C, fy: -V}
parts:
  By: reaction_y(B)
  AC: {answer: axial(AC), points: 3}
  BD: axial(BD)
  BC: axial(BC)
