"""What students write around an answer, as they would on paper: ∴, Ans., (3 s.f.), (−ve)."""

import re

_BEFORE = re.compile(r"^(?:(?:∴|=>|so |therefore,?|hence,?|ca\.(?= ?-?\d)) ?)+", re.IGNORECASE)
_AFTER = re.compile(
    r"""(?: (?:(?<![a-z]) ans(?:wer)?\.? | \(ans(?:wer)?\.?\))
          | (?:\(|\ to\ ) (?:to\ )? \d\d?\ ?
            (?:s\.?\ ?f|d\.?\ ?p|sig\.?\ figs?|significant\ figures|decimal\ places?) \.?\)?
        ) \.?$""",
    re.IGNORECASE | re.VERBOSE,
)
_SIGN_BEFORE = re.compile(r"^\(([-+])(?:ve)?\) ?(?=[\d.])")
_SIGN_AFTER = re.compile(r"^(?P<own>-?)(?P<size>[\d.,]+[^-+=]*?) ?\((?P<sign>[-+]ve|negative|positive|[-+])\)$")
_ZERO = re.compile(r"nil|(?:0 ?\(?)?zero[- ]force(?: member| bar)?\)?", re.IGNORECASE)
_IS = re.compile(r"^([^\W\d][\w,]*) is (?=\S)")
_MORE_DIGITS = re.compile(r"(?<=\d)\.\.\.(?![.\d])")
# Most answers have no remark, and marking has a budget of microseconds.
_ANY_REMARK = re.compile(r"[∴>.]\D|ca\.|[-+e]\)|\d ?[sd]\.? ?[fipe]|ans|nil|zero|is |so |hence|there", re.IGNORECASE)


def without_remarks(text: str) -> str:
    """`text` has been through `plain_text`. A remark alone is left as it is, to be refused."""
    if not _ANY_REMARK.search(text):
        return text
    bare = _IS.sub(r"\1 = ", _BEFORE.sub("", text))
    for _ in ("accuracy", "Ans."):
        bare = _AFTER.sub("", bare).rstrip(", ")
    bare = _SIGN_BEFORE.sub(r"\1", _MORE_DIGITS.sub("", bare))
    if found := _SIGN_AFTER.match(bare):
        negative = found["sign"][0] in "-n"
        if negative or not found["own"]:
            bare = ("-" if negative else "+") + found["size"]
    return "0" if _ZERO.fullmatch(bare) else bare or text
