title: Buckling resistance of a restrained steel column
topic: Buckling
summary: Buckling lengths, section class, the choice of curve and the resistance by EN 1993-1-1. Some webs are class 4.
method: buckling
units: {force: N, length: mm}
parameters:
  h: {from: 240, to: 420, step: 20}
  b: {from: 180, to: 260, step: 20}
  tw: {choose: [8, 9, 10]}
  tf: {choose: [14, 16, 18]}
  fy: {choose: [275, 355]}
  L: {from: 6000, to: 9000, step: 500}
  a: {from: 3000, to: L - 2000, step: 500}
  # The three plates and the root fillets, rounded as in a catalogue.
  A: 10 * round((2 * b * tf + (h - 2 * tf) * tw + 86) / 10)
  iy: round(sqrt((b * h^3 - (b - tw) * (h - 2 * tf)^3 + 258 * (h - 2 * tf)^2) / 12 / A))
  iz: round(10 * sqrt(tf * b^3 / 6 / A)) / 10
require:
  - h >= b and h != 1.2 * b
  # No plate is so near a limit that rounding ε would change its class.
  - min(abs(plate_ratio(web) / epsilon() - 33), abs(plate_ratio(web) / epsilon() - 38)) > 0.5
  - abs(plate_ratio(web) / epsilon() - 42) > 0.5
  - min(abs(plate_ratio(flange) / epsilon() - 9), abs(plate_ratio(flange) / epsilon() - 10)) > 0.15
statement: |
  The column is a rolled I-section with $h = {{ h }}$ mm, $b = {{ b }}$ mm, $t_w = {{ tw }}$ mm, $t_f = {{ tf }}$ mm and
  a root radius of 10 mm. It has $A = {{ A }}$ mm², $i_y = {{ iy }}$ mm and $i_z = {{ iz }}$ mm. Its base is fixed and its
  top is pinned, and a rail restrains it against buckling about z-z.

  Check it in axial compression by EN 1993-1-1:2005, with $f_y = {{ fy }}$ MPa, $E = 210$ GPa and $\gamma_{M1} = 1$.
  If the section is class 4, use its effective area in the relative slenderness too.
column:
  A: A
  E: 210 GPa
  fy: fy
  height: L
  factors: design
  profile: {shape: rolled-I, h: h, b: b, tw: tw, tf: tf, r: 10}
  axes:
    y: {i: iy, base: fixed, top: pinned}
    z: {i: iz, base: fixed, top: pinned, restraints: [a]}
parts:
  class: section_class()
  Aeff: {answer: effective_area(), tolerance: {relative: 0.005}} # at 2%, the gross area would often pass
  Lz: buckling_length(z)
  slenderness_y: relative_slenderness(y)
  slenderness_z: relative_slenderness(z)
  curve_z: buckling_curve(z)
  alpha_z: imperfection_factor(z)
  chi_y: reduction_factor(y)
  chi_z: reduction_factor(z)
  Nb: {answer: buckling_resistance(), unit: kN, points: 2}
