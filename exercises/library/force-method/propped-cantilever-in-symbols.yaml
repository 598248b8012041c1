title: Propped cantilever in symbols
topic: Force method
summary: Formulas for the steps and the result, with the load at a drawn share of the span.
symbols: [P, L]
parameters:
  k: {choose: [1/4, 1/3, 1/2, 2/3, 3/4]}
statement: |
  The beam has a uniform flexural rigidity $EI$. Work in symbols.
structure:
  nodes: {A: [0, 0], B: [k*L, 0], C: [L, 0]}
  members: [AB, BC]
  supports: {A: fixed, C: roller}
  loads:
    - {node: B, fy: -P}
redundants: [reaction_y(C)]
parts:
  D10: delta(1)
  f11: flexibility(1, 1)
  Cy: redundant(1)
  MA: reaction_m(A)
