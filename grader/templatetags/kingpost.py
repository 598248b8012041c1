from collections.abc import Sequence
from datetime import datetime

from django import template
from django.templatetags.static import static
from django.utils.formats import date_format
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from exercises.drawing.figure import Figure
from exercises.marking.key import Grid
from exercises.problems.drawn.sketch import Sketch
from exercises.problems.variant import Variant
from exercises.solutions.html import STYLESHEET, steps_html
from exercises.solutions.steps import Step
from grader.courses.models import Course
from grader.grading import grids, releases, sketches

register = template.Library()


@register.filter
def when(moment: datetime, course: Course) -> str:
    """To the minute, in the course's time zone, which is named."""
    return date_format(moment.astimezone(course.zone), "D j M Y, H:i T")


@register.filter
def exactly_when(moment: datetime, course: Course) -> str:
    return date_format(moment.astimezone(course.zone), "j M Y, H:i:s T")


@register.filter
def points(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


@register.filter
def worth(value: float) -> str:
    return _("1 point") if value == 1 else _("%s points") % points(value)


@register.filter
def chosen(answer: str) -> list[str]:
    """The values of the options in an answer to a choice."""
    return answer.split(",")


register.filter(grids.boxes_of)
register.filter(releases.released)
register.simple_tag(sketches.sketch_tables)


@register.filter
def drawn_for(sketch: Sketch, course: Course) -> Sketch:
    return sketch.drawn_on(course.side)


@register.filter
def key_figure(variant: Variant, part: str) -> Figure:
    return variant.overlay(part, None)


@register.filter
def labelled_rows(grid: Grid, cells: Sequence[str]) -> list[tuple[str, Sequence[str]]]:
    return list(zip(grid.rows, grid.in_rows(cells), strict=True))


@register.simple_tag
def solution_stylesheet() -> str:
    return static(f"solutions/{STYLESHEET.name}")


@register.filter
def worked(steps: tuple[Step, ...]) -> SafeString:
    return mark_safe(steps_html(steps, heading_level=3))
