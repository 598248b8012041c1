from exercises import read_template

BEAM = """\
title: Propped cantilever
parameters:
  L: {from: 6, to: 12}
  a: {from: 2, to: L - 2}
  P: {choose: [20, 30, 40, 50]}
  I: {choose: [200e6, 350e6], unit: mm^4}
  b: L - a
require:
  - a != b
statement: |
  The beam carries {{ P }} kN at B.
  Take $I = {{ I }}$ mm⁴, that is {{ I }} mm⁴.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [L, 0]}
  defaults: {E: 200 GPa, I: I}
  members: [AB, BC]
  supports: {A: fixed, C: roller}
  loads:
    - {node: B, fy: -P}
parts:
  Cy: reaction_y(C)
  sag: {answer: uy(B), unit: mm, points: 2}
"""


def edited(old, new, source=BEAM):
    assert old in source
    return source.replace(old, new, 1)


def draw(source, seed=1):
    return read_template(source).draw(seed, figure=False, solution=False)


def part(spec, source=BEAM):
    """One more part of the beam, drawn."""
    return draw(f"{source}  x: {spec}\n").parts[-1]
