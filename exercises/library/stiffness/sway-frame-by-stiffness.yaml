title: Sway frame by direct stiffness
topic: Direct stiffness
summary: The structure's matrix, the load vector, displacements and end forces of a frame that sways.
method: stiffness
parameters:
  L: {from: 4, to: 8}
  h: {from: 3, to: 5, step: 0.5}
  n: {choose: [1.5, 2, 3]}
  w: {from: 6, to: 24, step: 2}
  H: {from: 10, to: 40, step: 5}
statement: |
  The frame is fixed at A and rests on a roller at C. The column has rigidity $EI$, and the beam ${{ n }}EI$. The beam
  carries {{ w }} kN/m, and {{ H }} kN acts sideways at B. Analyse the frame by the direct stiffness method.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: {AB: {EI: EI}, BC: {EI: n * EI}}
  supports: {A: fixed, C: roller}
  loads:
    - {member: BC, wy: -w}
    - {node: B, fx: H}
parts:
  K: {answer: structure_matrix(), points: 3}
  F: {answer: load_vector(), points: 2}
  d: {answer: displacement_vector(), points: 3}
  ends: {answer: end_forces(AB), points: 2}
