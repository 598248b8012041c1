title: Estimating a deflection from an equivalent uniform load
topic: Beam deflection
summary: The greatest moment of a simple span gives a quick estimate of its deflection.
method: equivalent-udl
parameters:
  L: {from: 6, to: 9}
  a: {from: 1.5, to: 2.5, step: 0.5}
  P: {from: 10, to: 40, step: 5}
  w: {from: 6, to: 16, step: 2}
  I: {choose: [300e6, 400e6, 550e6], unit: mm^4}
statement: |
  A simply supported steel beam carries {{ w }} kN/m over its whole span, and {{ P }} kN at {{ a }} m from A. Take
  $E = 200$ GPa and $I = {{ I }}$ mm⁴. Estimate its greatest deflection from an equivalent uniform load.
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  defaults: {E: 200 GPa, I: I}
  members: [AB]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: AB, at: a, fy: -P}
parts:
  M: {answer: max_moment(AB), prompt: Greatest bending moment, points: 2}
  we: equivalent_udl()
  sag: {answer: estimated_deflection(), unit: mm}
