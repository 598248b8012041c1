title: Cantilever by superposition
topic: Beam deflection
summary: The tip deflection of a cantilever as the sum of two standard cases.
method: superposition
parameters:
  L: {from: 3, to: 5, step: 0.5}
  a: {from: 1.5, to: L - 1, step: 0.5}
  P: {from: 4, to: 20, step: 2}
  w: {from: 6, to: 24, step: 2}
statement: |
  The cantilever carries {{ w }} kN/m from A to B, and {{ P }} kN at its tip. $EI$ is constant. Use standard cases to
  find the deflection and the slope of the tip.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [L, 0]}
  members: [AB, BC]
  supports: {A: fixed}
  loads:
    - {member: AB, wy: -w}
    - {node: C, fy: -P}
parts:
  spread: under_load(1, uy(C))
  point: under_load(2, uy(C))
  vC: {answer: uy(C), points: 2}
  slope: rotation(C)
