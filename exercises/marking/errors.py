"""What a student is told when an answer cannot be read."""

ONE_VALUE = "Give one value only, such as 12.5 or 25/2."
STEPS_DIFFER = "The two sides of “=” differ. Please give only your final value."
SIGN_AGAINST_DIRECTION = "The sign and the direction contradict each other. Please give just one of them."


class NotUnderstood(ValueError):
    """The answer is `invalid` and costs no attempt. The message is for the student."""


def ambiguous(typed: str, first: str, second: str) -> NotUnderstood:
    return NotUnderstood(f"“{typed}” could mean {first} or {second}. Please type the one that you mean.")
