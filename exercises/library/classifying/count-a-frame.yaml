title: Redundants and freedoms of a frame
topic: Classifying
summary: External and internal indeterminacy, then degrees of freedom. The bays, storeys and ties vary.
method: classifying
parameters:
  L1: {from: 4, to: 8}
  L2: {from: 4, to: 8}
  h1: {from: 3, to: 5}
  h2: {from: 3, to: 4}
  roof: {choose: [0, 1]} # a beam over the upper right bay, or a tie
  brace: {choose: [0, 1, 2]} # which lower bay has a diagonal bar
  ground: {choose: [0, 1]} # a beam between the first two feet
statement: |
  The frame is built in at A and pinned at B and C. Its thick members are rigidly joined, and any thin ones are
  pin-ended bars, which can stretch.
structure:
  nodes:
    {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [0, h1], E: [L1, h1], F: [L1 + L2, h1],
     G: [0, h1 + h2], H: [L1, h1 + h2], J: [L1 + L2, h1 + h2]}
  defaults: {EI: 40000}
  members:
    - AD
    - BE
    - CF
    - DG
    - EH
    - FJ
    - DE
    - EF
    - GH
    - HJ: {when: roof == 1}
    - JH: {bar: true, EA: 200000, when: roof == 0}
    - AE: {bar: true, EA: 200000, when: brace == 1}
    - EC: {bar: true, EA: 200000, when: brace == 2}
    - AB: {when: ground == 1}
  supports: {A: fixed, B: pin, C: pin}
parts:
  n: indeterminacy()
  external: external_indeterminacy()
  internal: internal_indeterminacy()
  translations: translational_freedoms()
  rotations: rotational_freedoms()
  freedoms: degrees_of_freedom()
