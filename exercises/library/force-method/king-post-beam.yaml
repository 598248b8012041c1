title: King-post beam
topic: Force method
summary: A timber beam trussed with a steel post and ties, where bending and axial terms both count.
parameters:
  L: {from: 6, to: 10}
  h: {from: 0.8, to: 1.6, step: 0.2}
  w: {from: 4, to: 12}
  EI: {choose: [3000, 4000, 5000, 6000]}
  EA: {choose: [60000, 80000, 100000]}
statement: |
  The beam ABC is continuous over the post BD, and has $EI = {{ EI }}$ kN·m². The post and the two ties each have
  $EA = {{ EA }}$ kN. Ignore the shortening of the beam.
structure:
  nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0], D: [L/2, -h]}
  members: {AB: , BC: , AD: {bar: true}, DC: {bar: true}, BD: {bar: true}}
  supports: {A: pin, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
redundants: [axial(BD)]
parts:
  nAD: unit(1, axial(AD))
  D10: {answer: delta(1), unit: mm, points: 2}
  f11: {answer: "flexibility(1, 1)", unit: mm/kN, points: 2}
  post: redundant(1)
  tie: axial(AD)
  MB: {answer: "moment(BC, 0)", prompt: Bending moment in the beam at B}
