"""From a typed answer and a key to an outcome, a score and a message."""
