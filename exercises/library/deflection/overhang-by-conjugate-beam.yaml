title: Overhanging beam by the conjugate beam
topic: Beam deflection
summary: The conjugate beam's load and reaction, then the slope and the deflection of the tip.
method: conjugate-beam
parameters:
  L: {from: 5, to: 9}
  a: {from: 1.5, to: 3, step: 0.5}
  P: {from: 10, to: 40, step: 5}
  w: {from: 4, to: 24, step: 2}
require:
  - abs(w * L^3 / 24 - P * a * (L + a) / 3) > w * L^3 / 240
statement: |
  The beam carries {{ w }} kN/m between its supports, and {{ P }} kN at the tip of the overhang. $EI$ is constant.
  Draw the conjugate beam, and use it to find the slope at B and the deflection of C.
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -w}
    - {node: C, fy: -P}
parts:
  load: conjugate_load(BC)
  RA: {answer: conjugate_reaction(A), points: 2}
  slope: rotation(B)
  vC: {answer: uy(C), points: 2}
