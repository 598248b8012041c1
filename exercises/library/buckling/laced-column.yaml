title: Laced built-up column
topic: Buckling
summary: Shear stiffness, the second-order moment, and the forces and resistances of a chord and a diagonal.
method: buckling
units: {force: N, length: mm}
parameters:
  h0: {from: 450, to: 650, step: 50}
  a: {from: 800, to: 1000, step: 50}
  bays: {from: 8, to: 11}
  L: bays * a
  N: {from: 2500, to: 4000, step: 250, unit: kN}
  width: {choose: [50, 60]}
  t: {choose: [10, 12]}
statement: |
  A pin-ended column carries {{ N }} kN. Each of its two chords has $A = 8500$ mm². A chord can buckle out of the plane
  of the lacing over the whole height ($i_y = 165$ mm, curve a), or in that plane between nodes ($i_z = 40$ mm,
  curve b). The diagonals are {{ width }} × {{ t }} mm flats (curve c), on both faces.

  Check the column by EN 1993-1-1:2005, with $f_y = 275$ MPa, $E = 210$ GPa and $\gamma_{M1} = 1$. The chords are not
  class 4.
column:
  A: 8500
  E: 210 GPa
  fy: 275 MPa
  height: L
  axes: {y: {i: 165, curve: a}, z: {i: 40, curve: b}}
  lacing: {spacing: h0, bay: a, flat: [width, t], load: N}
parts:
  Ncr: {answer: laced_euler_load(), unit: kN}
  Sv: {answer: shear_stiffness(), unit: kN}
  M: {answer: laced_moment(), unit: kN*m}
  Nch: {answer: chord_force(), unit: kN}
  Nd: {answer: diagonal_force(), unit: kN}
  chord: {answer: buckling_resistance(), unit: kN, points: 2}
  diagonal: {answer: diagonal_resistance(), unit: kN}
