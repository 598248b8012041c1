import pytest

from exercises import read_template
from exercises.library import bundled


@pytest.mark.parametrize("entry", bundled(), ids=lambda entry: entry.slug)
def test_a_template_varies_and_its_own_answers_earn_full_marks(entry):
    template = read_template(entry.source)
    variants = [template.draw(seed) for seed in range(5)]
    assert template.topic and template.summary
    assert len({variant.figure.svg for variant in variants}) >= (3 if template.spec.symbols else 5)
    for variant in variants:
        marks = variant.mark({part.question.name: part.answer for part in variant.parts})
        assert sum(mark.score for mark in marks.values()) == variant.points
