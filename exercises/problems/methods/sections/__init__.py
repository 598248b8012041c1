"""Properties of a cross-section, and the stresses in it."""

from exercises.problems.methods.declaration import Method
from exercises.problems.methods.sections.shapes import SECTION

METHOD = Method("Sections", (), (), lambda _: (), inputs={"section": SECTION})
