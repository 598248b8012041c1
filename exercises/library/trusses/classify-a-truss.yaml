title: Classify a truss
topic: Trusses
summary: Determinate, indeterminate or unstable? The bracing and the roller vary, and counting alone may mislead.
parameters:
  a: {from: 3, to: 5, step: 0.5}
  h: {from: 2.5, to: 4, step: 0.5}
  left: {choose: [1, 1, 1, 1, 2]} # diagonals in each panel
  middle: {choose: [0, 1, 1, 1, 1]}
  right: {choose: [1, 1, 1, 2]}
  rising: {choose: [0, 1]}
  slope: {choose: [0, 0, 0, 0, 30, 90]}
statement: |
  The truss is pinned at A and rests on a roller at D. Its bars are pinned at their ends, and diagonals that cross are
  not joined to each other.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], E: [0, h], F: [a, h], G: [2*a, h], H: [3*a, h]}
  defaults: {bar: true}
  members:
    - AB
    - BC
    - CD
    - EF
    - FG
    - GH
    - AE
    - BF
    - CG
    - DH
    - AF
    - BE: {when: left == 2}
    - BG: {when: middle == 1 and rising == 1}
    - CF: {when: middle == 1 and rising == 0}
    - CH: {when: right == 2}
    - DG
  supports: {A: pin, D: {type: roller, angle: slope}}
parts:
  surplus:
    prompt: The number of bars and reaction components, less the number of equations of equilibrium at the joints
    answer: left + middle + right - 3
    whole: true
  kind: {answer: classification(), points: 2}
