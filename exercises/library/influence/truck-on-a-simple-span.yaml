title: Truck on a simple span
topic: Influence lines
summary: The worst reaction, shear and moment under three axles, and the absolute maximum moment, in US units.
units: {force: kip, length: ft}
parameters:
  L: {from: 50, to: 90, step: 5}
  a: {from: 15, to: L/2 - 5, step: 5}
  P1: {choose: [6, 8, 10]}
  P2: {from: 28, to: 36, step: 2}
  P3: {from: 16, to: 24, step: 4}
  g1: {from: 10, to: 14, step: 2}
  g2: {from: 14, to: 20, step: 2}
statement: |
  The truck crosses the girder facing as shown. Ignore the girder's own weight. Draw the influence lines for the
  reaction at A, and for the shear and moment {{ a }} ft from A, and use them to place the truck. Then find the greatest
  moment that the truck causes anywhere.
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
moving: {path: [AB], axles: [P1, P2, P3], gaps: [g1, g2]}
parts:
  Ay: max_effect(reaction_y(A))
  V: max_effect(shear(AB, a))
  M: max_effect(moment(AB, a))
  Mabs: {answer: absolute_max_moment(AB), points: 2}
  x: {answer: absolute_max_moment_at(AB), prompt: Distance from A to the section where that moment acts}
