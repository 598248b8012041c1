title: Bars that carry no force
topic: Trusses
summary: Find a truss's zero-force bars by inspection, and tell tension from compression. The loaded joints vary.
parameters:
  a: {from: 3, to: 5, step: 0.5}
  h: {from: 2.5, to: 4, step: 0.5}
  P: {choose: [0, 0, 20, 30, 40]}
  Q: {choose: [0, 0, 25, 35, 45]}
  R: {choose: [0, 0, 10, 30, 50]}
  S: {choose: [0, 0, 15, 20]}
require:
  - P + Q + R > 0
  - zero_force_bars() >= 2
statement: |
  The truss is pinned at A and rests on a roller at E. Neglect its own weight.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [4*a, 0], F: [a, h], G: [2*a, h], H: [3*a, h]}
  defaults: {bar: true}
  members: [AB, BC, CD, DE, AF, FG, GH, EH, BF, CG, DH, CF, CH]
  supports: {A: pin, E: roller}
  loads:
    - {node: B, fy: -P}
    - {node: G, fy: -Q}
    - {node: D, fy: -R}
    - {node: F, fy: -S}
parts:
  idle: {answer: zero_force_members(), points: 2}
  diagonal: axial_state(CF)
  chord:
    prompt: Which of the two end bars of the bottom chord carries the greater force?
    options:
      left: {label: AB, right: axial(AB) > axial(DE)}
      right: {label: DE, right: axial(AB) < axial(DE)}
      same: {label: Their forces are equal, right: axial(AB) == axial(DE)}
    shuffle: false
