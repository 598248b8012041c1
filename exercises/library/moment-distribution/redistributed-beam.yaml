title: Two spans with the support moment redistributed
topic: Moment distribution
summary: Cut the elastic moment over the middle support, and find the new reaction and span moment.
method: moment-distribution
parameters:
  L1: {from: 4, to: 6, step: 0.5}
  L2: {from: L1 + 0.5, to: L1 + 2, step: 0.5}
  w: {from: 20, to: 80, step: 5}
  cut: {from: 10, to: 30, step: 5}
statement: |
  The beam is continuous over B, has a constant $EI$ and carries a design load of {{ w }} kN/m on both spans.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads:
    - {member: AB, wy: -w}
    - {member: BC, wy: -w}
redistribute: {B: cut / 100}
parts:
  elastic: {answer: "end_moment(AB, B)", points: 2}
  M_B: redistributed(end_moment(AB, B))
  C_y: redistributed(reaction_y(C))
  M_span: {answer: redistributed(max_moment(BC)), points: 2}
