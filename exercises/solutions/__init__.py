"""Solutions as steps, which render to HTML and PDF."""
