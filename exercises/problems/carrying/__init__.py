"""What a variant stores so that marking can carry a wrong answer forward."""
