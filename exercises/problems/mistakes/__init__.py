"""The wrong answers that known mistakes give, found when a variant is drawn by making each mistake."""
