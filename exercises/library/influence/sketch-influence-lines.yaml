title: Sketch influence lines
topic: Influence lines
summary: Müller-Breslau sketches for a three-span beam, marked on their signs, zeros and shapes.
parameters:
  L1: {from: 5, to: 9}
  L2: {from: 8, to: 12}
  L3: {from: 5, to: 9}
  a: {from: 3, to: 5, step: 0.5}
statement: |
  The beam has constant $EI$. Use Müller-Breslau's principle to sketch each influence line for a downward unit load
  that crosses from A to D. No values are needed.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, B: roller, C: roller, D: roller}
parts:
  Ay: {answer: influence_line(reaction_y(A)), qualitative: true, points: 2}
  M: {answer: "influence_line(moment(BC, a))", qualitative: true, points: 2}
