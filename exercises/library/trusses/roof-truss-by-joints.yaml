title: Roof truss by joints
topic: Trusses
summary: Zero-force members by inspection, then the other bars joint by joint.
method: joints
parameters:
  a: {choose: [2, 2.5, 3, 4]}
  h: {choose: [3, 4, 5]}
  P: {from: 10, to: 40, step: 5}
  Q: {from: 20, to: 60, step: 5}
  hung: {choose: [0, 1, 2]}  # no load on the tie, or one at B, or one at D
  W: {from: 10, to: 20, step: 5}
  H: {from: 4, to: 12, step: 2}
require:
  - h <= 2*a
  - h >= a
statement: |
  The pin-jointed roof truss carries the vertical loads shown, and a wind load at its ridge. F and H are at the middles of
  the rafters. Pick out the bars that carry no force, then find the others by the method of joints.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [4*a, 0], F: [a, h/2], G: [2*a, h], H: [3*a, h/2]}
  defaults: {bar: true}
  members: [AB, BC, CD, DE, AF, FG, GH, EH, BF, CG, DH, CF, CH]
  supports: {A: pin, E: roller}
  loads:
    - {node: F, fy: -P}
    - {node: G, fy: -Q}
    - {node: G, fx: H}
    - {node: B, fy: -W*hung*(2 - hung)}
    - {node: D, fy: -W*hung*(hung - 1)/2}
parts:
  zero: zero_force_bars()
  Ay: reaction_y(A)
  AF: axial(AF)
  AB: axial(AB)
  CF: axial(CF)
  CG: axial(CG)
  GH: axial(GH)
