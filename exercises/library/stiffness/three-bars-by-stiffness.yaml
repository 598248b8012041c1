title: Three bars by direct stiffness
topic: Direct stiffness
summary: The stiffness matrix and displacements of a joint held by three bars, and a table of the bars' forces.
method: stiffness
parameters:
  a: {from: 2, to: 5, step: 0.5}
  b: {from: 1.5, to: 4, step: 0.5}
  h: {choose: [3, 4]}
  area: {choose: [400, 500, 600, 800], unit: mm^2}
  P: {from: 60, to: 150, step: 10}
  H: {from: 20, to: 50, step: 10}
require:
  - abs(a - b) >= 1
statement: |
  Three steel bars meet at D, which carries {{ P }} kN downwards and {{ H }} kN to the right. Each bar has
  $E = 200$ GPa and an area of {{ area }} mm². Analyse the truss by the direct stiffness method.
structure:
  nodes: {A: [0, h], B: [a, h], C: [a + b, h], D: [a, 0]}
  defaults: {bar: true, E: 200 GPa, A: area}
  members: [AD, BD, CD]
  supports: {A: pin, B: pin, C: pin}
  loads:
    - {node: D, fx: H, fy: -P}
parts:
  k: {answer: global_matrix(AD), points: 2}
  K: {answer: structure_matrix(), points: 2}
  d: {answer: displacement_vector(), unit: mm, points: 2}
  bars:
    prompt: Force in each bar
    points: 3
    table:
      columns: [Force]
      rows: {AD: axial(AD), BD: axial(BD), CD: axial(CD)}
