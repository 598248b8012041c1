title: A floor by assumed contraflexure and by a sub-frame
topic: Approximate methods
summary: Two estimates of the moments in the first floor of a braced frame under vertical load.
parameters:
  a: {from: 4, to: 6, step: 0.5}
  b: {from: 6.5, to: 8, step: 0.5}
  h1: {from: 4, to: 5, step: 0.5}
  h2: {choose: [3, 3.5]}
  w: {from: 12, to: 36, step: 3}
statement: |
  The first floor of this frame carries {{ w }} kN/m, and every member has the same $EI$. Ignoring sway, estimate its
  moments first with points of contraflexure at a tenth of each span, and then from a sub-frame.
structure:
  nodes:
    {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h1], E: [a, h1], F: [a + b, h1],
     G: [0, h1 + h2], H: [a, h1 + h2], J: [a + b, h1 + h2]}
  members: [AD, BE, CF, DG, EH, FJ, DE, EF, GH, HJ]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {member: DE, wy: -w}
    - {member: EF, wy: -w}
parts:
  MFE: gravity_frame(end_moment(EF, F))
  MFC: gravity_frame(end_moment(CF, F))
  factor: subframe_factor(floor, EF, EF, F)
  MFE2: subframe(floor, EF, end_moment(EF, F))
