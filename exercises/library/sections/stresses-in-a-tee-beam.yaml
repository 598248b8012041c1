title: Bending stresses in a tee beam
topic: Sections
summary: From the greatest moment in a beam to the stress and strain in its extreme fibres.
units: {force: N, length: mm}
parameters:
  L: {from: 3, to: 6, step: 0.5, unit: m}
  w: {from: 4, to: 12, unit: kN/m}
  b: {from: 140, to: 200, step: 10}
  tf: {choose: [15, 20]}
  hw: {from: 180, to: 250, step: 10}
  tw: {choose: [10, 12, 16]}
require:
  - 60 MPa < stress_bottom(max_moment()) < 250 MPa
statement: |
  A steel beam spans {{ L }} m and carries {{ w }} kN/m, which includes its own weight.
  It has the tee section shown, and stays elastic. Take $E = 200$ GPa.
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -w}
section:
  - {rectangle: [b, tf], at: [0, hw]}
  - {rectangle: [tw, hw], at: [(b - tw) / 2, 0]}
parts:
  M: {answer: max_moment(), unit: kN*m}
  y: centroid_y()
  Ixx: {answer: Ixx(), points: 2}
  top: {answer: stress_top(max_moment()), unit: MPa, prompt: Bending stress in the top fibre at mid-span}
  bottom: {answer: stress_bottom(max_moment()), unit: MPa, prompt: Bending stress in the bottom fibre at mid-span}
  strain:
    answer: strain(stress_bottom(max_moment()), 200 GPa)
    prompt: Strain in the bottom fibre at mid-span
