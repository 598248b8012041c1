title: Three spans by moment distribution
topic: Moment distribution
summary: Factors, fixed-end moments, cells of the table and the final moments of a continuous beam.
method: moment-distribution
parameters:
  L1: {from: 4, to: 7, step: 1}
  L2: {from: 6, to: 9, step: 1}
  L3: {from: 4, to: 6, step: 1}
  a: {from: 2, to: L1 - 2, step: 1}
  P: {from: 40, to: 80, step: 10}
  w: {from: 12, to: 24, step: 2}
require:
  - abs(unbalanced_moment(B, 1)) > 8
  - abs(unbalanced_moment(C, 1)) > 8
  - abs(end_moment(AB, A)) > 8
statement: |
  The beam is built in at A and continuous over B and C. The middle span has twice the flexural rigidity of the others.
  Analyse it by moment distribution, until what is carried over is negligible.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
  members: {AB: {EI: EI}, BC: {EI: 2*EI}, CD: {EI: EI}}
  supports: {A: fixed, B: roller, C: roller, D: roller}
  loads:
    - {member: AB, at: a, fy: -P}
    - {member: BC, wy: -w}
    - {member: CD, wy: -w}
parts:
  DF_BC: distribution_factor(BC, B)
  DF_CB: distribution_factor(BC, C)
  FEM_BA: fixed_end_moment(AB, B)
  FEM_CD: modified_fixed_end_moment(CD, C)
  balance_BC: balance(BC, B, 1)
  carry_CB: carry_over(BC, C, 1)
  M_AB: {answer: "end_moment(AB, A)", points: 2}
  M_BC: {answer: "end_moment(BC, B)", points: 2}
  M_CD: {answer: "end_moment(CD, C)", points: 2}
