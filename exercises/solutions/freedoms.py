"""Where a structure's redundants lie, and how many movements fix its shape."""

from exercises.analysis.freedoms import Freedoms, Indeterminacy
from exercises.drawing.wording import listed
from exercises.language.prose import escape
from exercises.solutions.indeterminacy import counted
from exercises.solutions.steps import Block, Equation, Step, Text


def split_step(count: Indeterminacy, space: bool) -> Step:
    overall = 6 if space else 3
    conditions = count.reactions - overall - count.external
    hinges = (
        f" Taken off its supports it is not rigid: it can fold in {counted(conditions, 'way')}, and each gives an "
        "equation of condition."
    )
    formula, numbers = (" - c", f" - {conditions}") if conditions else ("", "")
    outside = (
        f"There are $r = {count.reactions}$ reaction components, and {overall} equations for the whole structure."
        f"{hinges if conditions else ''} The reactions left over are the external redundants."
    )
    inside = "The rest of the degree $n$ is internal: forces that statics cannot find even with every reaction known."
    return Step(
        "External and internal indeterminacy",
        (
            Text(outside),
            Equation(
                (f"n_e = r - {overall}{formula}", f"= {count.reactions} - {overall}{numbers}", f"= {count.external}")
            ),
            Text(inside),
            Equation(("n_i = n - n_e", f"= {count.total} - {count.external}", f"= {count.internal}")),
        ),
    )


def freedom_step(freedoms: Freedoms) -> Step:
    blocks = _translations(freedoms)
    if freedoms.rotations:
        total = f"= {freedoms.translations + freedoms.rotations}"
        blocks += [*_rotations(freedoms), Text("The degrees of freedom are the two together.")]
        blocks.append(Equation(("d = d_t + d_r", f"= {freedoms.translations} + {freedoms.rotations}", total)))
    else:
        blocks.append(Text(f"No joint has a rotation to count, so $d_r = 0$ and $d = {freedoms.translations}$."))
    return Step("Degrees of freedom", tuple(blocks))


def _translations(freedoms: Freedoms) -> list[Block]:
    text = f"The nodes have {freedoms.coordinates} translations, of which the supports hold {freedoms.held}."
    terms = f"{freedoms.coordinates} - {freedoms.held}"
    if freedoms.constraints:
        text += (
            " A member that does not stretch ties its two ends together along its length, unless they are tied "
            f"already. That removes {freedoms.constraints} more."
        )
        terms += f" - {freedoms.constraints}"
    if freedoms.slides:
        text += f" The releases add {counted(freedoms.slides, 'slide')}."
        terms += f" + {freedoms.slides}"
    return [Text(text), Equation((f"d_t = {terms}", f"= {freedoms.translations}"))]


def _rotations(freedoms: Freedoms) -> list[Block]:
    sentences = [f"There is a rotation to find at {escape(listed(freedoms.turning))}."] if freedoms.turning else []
    if freedoms.pinned_ends:
        sentences.append(
            f"At hinges each member turns by itself, which gives {counted(freedoms.pinned_ends, 'rotation')}."
        )
    counts = [str(count) for count in (len(freedoms.turning), freedoms.pinned_ends) if count]
    terms = (f"d_r = {' + '.join(counts)}", f"= {freedoms.rotations}")
    return [Text(" ".join(sentences)), Equation(terms[: len(counts)])]
