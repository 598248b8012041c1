title: Plastic design of a two-span beam
topic: Plastic analysis
summary: The static method, with a hinge to be located under a distributed load.
method: plastic-static
parameters:
  L1: {from: 5, to: 8}
  L2: {from: 7, to: 10}
  a: {from: 2, to: 3, step: 0.5}
  P: {from: 60, to: 150, step: 10}
  w: {from: 24, to: 48, step: 4}
  n: {choose: [1.25, 1.5]}
require:
  - beam_Mp(BC) > 1.1*beam_Mp(AB)
statement: |
  The beam is built in at A and continuous over B. The loads shown are already factored. Use the static method to find
  the plastic moment at which they would just cause collapse.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: fixed, B: roller, C: roller}
  loads:
    - {member: AB, at: a, fy: -P}
    - {member: BC, wy: -w}
relative_Mp: {BC: n}
parts:
  AB: beam_Mp(AB)
  BC: beam_Mp(BC)
  Mp: required_Mp()
  x: hinge_position(BC)
  Cy: at_collapse(reaction_y(C))
