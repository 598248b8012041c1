title: Truss deflection with misfit and temperature
topic: Trusses
summary: The unit-load table, entry by entry, for a truss with a short bar and a warm one.
method: joints
parameters:
  a: {choose: [3, 4, 5]}
  h: {choose: [2.5, 3, 4]}
  P: {from: 60, to: 150, step: 10}
  H: {from: 20, to: 50, step: 10}
  A: {choose: [1000, 1200, 1500, 2000], unit: mm^2}
  e: {from: 2, to: 5, unit: mm}
  T: {from: 20, to: 40, step: 5}
require:
  - abs(uy(B)) > 1 mm
statement: |
  Every bar of the steel truss has an area of {{ A }} mm², with $E = 200$ GPa and $\alpha = 12 \times 10^{-6}$ per °C.
  Bar AD was made {{ e }} mm too short, and bar BC is {{ T }} °C warmer than when it was fitted.

  Find the vertical movement of B by the unit-load method. Take the unit load **upwards** at B. A bar's term in the
  sum is $n\,(NL/EA + \alpha\,\Delta T\,L + \lambda)$, where the misfit $\lambda$ is positive if the bar is too long.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [a, h]}
  defaults: {bar: true, EA: 200 GPa * A, alpha: 12e-6}
  members: [AB, BC, AD, CD, BD]
  supports: {A: pin, C: roller}
  loads:
    - {node: B, fy: -P}
    - {node: D, fx: H}
    - {member: AD, misfit: -e}
    - {member: BC, temperature: T}
parts:
  N_AD: axial(AD)
  n_AD: {answer: "virtual(uy(B), axial(AD))"}
  n_BC: {answer: "virtual(uy(B), axial(BC))"}
  AD: {answer: "contribution(uy(B), AD)", unit: mm}
  BC: {answer: "contribution(uy(B), BC)", unit: mm}
  B: {answer: uy(B), unit: mm, points: 2}
