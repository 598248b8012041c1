title: Pratt truss by sections
topic: Trusses
summary: Reactions and three bar forces from one cut, and a post from a joint.
method: sections
parameters:
  a: {choose: [3, 4, 5]}
  h: {choose: [2.5, 3, 4]}
  P1: {from: 20, to: 60, step: 10}
  P2: {from: 20, to: 80, step: 10}
  P3: {from: 20, to: 60, step: 10}
require:
  - P1 != P3
  - abs(axial(FC)) > 10
statement: |
  The pin-jointed truss carries three loads on its bottom chord. Find the reaction at A, then cut the second panel to
  find the forces in its three bars.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [4*a, 0], F: [a, h], G: [2*a, h], H: [3*a, h]}
  defaults: {bar: true}
  members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
  supports: {A: pin, E: roller}
  loads:
    - {node: B, fy: -P1}
    - {node: C, fy: -P2}
    - {node: D, fy: -P3}
parts:
  Ay: reaction_y(A)
  FG: axial(FG)
  FC: axial(FC)
  BC: axial(BC)
  CG: axial(CG)
