"""The hand methods. Each module here that has a METHOD is one, and adding another touches none of the rest."""
