"""Turn what phones, calculators and pasting produce into the few characters that the reader knows."""

import re
import unicodedata

_LOOK_ALIKES = {
    "-": "−‐‑‒–—―⁃˗﹘﹣➖ー─",
    "+": "➕",
    "*": "×✕✖⨯∗⋆\u2062",
    "·": "⋅∙•・･",
    "/": "÷∕➗⧸",
    "^": "ˆ",
    "(": "[{［｛【",
    ")": "]}］｝】",
    ".": "。｡٫",
    "_": "٬",
    "'": "‘’‛′´`ʹʼ",
    '"': "“”„″ʺ",
    "°": "º˚∘ᵒ",
    "=": "≈≃≅≒",
    "e": "ᴇ⏨еЕ",
    "u": "µμ",
    "Δ": "∆△",
    "Σ": "∑",
    "pi": "π",
    "sqrt": "√",
    "↑": "⬆⇑⇧▲⭡",
    "↓": "⬇⇓⇩▼⭣",
    "←": "⬅⇐⇦◀⟵⭠",
    "→": "➡⇒⇨▶⟶⭢➔⮕",
    "↺": "⟲↶⥀⭯🔄",
    "↻": "⟳↷⥁⭮🔃",
    "": "\ufe0e\ufe0f",  # these only choose how an arrow is drawn
}
_TRANSLATION = {ord(alike): plain for plain, alikes in _LOOK_ALIKES.items() for alike in alikes}
_TRANSLATION |= dict(zip(map(ord, "кКНмМПаГсСТхХΚΝΜΤ"), "kKNmMPaGcCTxXKNMT", strict=True))  # Cyrillic and Greek

# Unicode's own normal form would run these into the digits before them: 10³ to 103, and 1½ to 11⁄2.
_FRACTION = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+")
_RAISED = re.compile(r"\^?([⁺⁻¯]?[⁰¹²³⁴-⁹]+)")
_LOWERED = re.compile("[₀-₉]+")


def plain_text(typed: str) -> str:
    """The same answer without invisible or look-alike characters, and with single spaces."""
    text = typed if typed.isascii() else _plain_unicode(typed)
    return " ".join(text.translate(_TRANSLATION).replace("**", "^").replace("''", '"').split())


def _plain_unicode(text: str) -> str:
    text = "".join(character for character in text if unicodedata.category(character) != "Cf" or character == "\u2062")
    text = _FRACTION.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]).replace("/", "⁄"), text)
    text = _RAISED.sub(lambda found: f"^({found[1].replace('¯', '-')})", text)
    text = _LOWERED.sub(lambda found: f"_({found[0]})", text)
    text = unicodedata.normalize("NFKC", text.translate(_TRANSLATION))
    return re.sub(r"[^\D0-9]", lambda digit: str(int(digit[0])), text)
