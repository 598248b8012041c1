class Refused(Exception):
    """An action was not allowed, and changed nothing. The text says why, to the person who asked."""
