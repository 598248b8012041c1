title: Plate girder with unequal flanges
topic: Sections
summary: Centroid, second moments, elastic and plastic moduli, and the shape factor.
units: {force: N, length: mm}
parameters:
  b1: {from: 200, to: 300, step: 20}
  b2: {from: 120, to: 180, step: 20}
  tf: {choose: [12, 15, 20]}
  hw: {from: 300, to: 500, step: 25}
  tw: {choose: [8, 10, 12]}
require:
  - (b1 - b2) * tf < 0.8 * hw * tw
statement: |
  The girder is welded from three plates. Find its properties, ignoring the welds.
section:
  - {rectangle: [b1, tf], at: [0, tf + hw]}
  - {rectangle: [tw, hw], at: [(b1 - tw) / 2, tf]}
  - {rectangle: [b2, tf], at: [(b1 - b2) / 2, 0]}
parts:
  A: area()
  y: centroid_y()
  Ixx: {answer: Ixx(), points: 2}
  Iyy: Iyy()
  Wel: modulus_bottom()
  yp: plastic_axis()
  Wpl: {answer: plastic_modulus(), points: 2}
  factor: shape_factor()
