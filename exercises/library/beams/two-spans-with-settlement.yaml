title: Two spans with a settling support
topic: Beams
summary: A continuous beam in US units, whose middle support sinks.
units: {force: kip, length: ft}
parameters:
  L1: {from: 16, to: 28, step: 2}
  L2: {from: 16, to: 28, step: 2}
  w: {from: 1, to: 3, step: 0.25}
  I: {choose: [510, 800, 1140, 1350], unit: in^4}
  d: {choose: [0.25, 0.5, 0.75], unit: in}
require:
  - L1 != L2
  - moment(BC, 0) < -0.03 * w * max(L1, L2)^2
statement: |
  The beam is continuous over B and carries {{ w }} kip/ft on both spans. Under this load, support B settles by
  {{ d }} in. Take $E = 29\,000$ ksi and $I = {{ I }}$ in⁴.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  defaults: {E: 29000 ksi, I: I}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
    - {support: B, dy: -d}
parts:
  By: {answer: reaction_y(B), points: 2}
  Ay: reaction_y(A)
  Cy: reaction_y(C)
  MB: {answer: "moment(BC, 0)", prompt: Bending moment at B}
