title: Place the load
topic: Influence lines
summary: Choose the spans of a continuous beam to load for the worst moments, reaction and shear.
parameters:
  L1: {from: 5, to: 9}
  L2: {from: 6, to: 10}
  L3: {from: 5, to: 9}
  c: {from: 2, to: 3, step: 0.5}
statement: |
  The beam has constant $EI$. A uniform live load may cover any of its spans, each wholly or not at all; the overhang
  counts as a span. Sketch each influence line by Müller-Breslau's principle, and choose the spans to load.
structure:
  nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0], E: [L1 + L2 + L3 + c, 0]}
  members: [AB, BC, CD, DE]
  supports: {A: pin, B: roller, C: roller, D: roller}
parts:
  sagging: spans_for_max(moment(BC, L2/2))
  hogging:
    answer: spans_for_min(moment(BC, 0))
    prompt: Spans to load for the largest hogging moment over B
  reaction: spans_for_max(reaction_y(A))
  shear: spans_for_max(shear(CD, 0))
