"""The bank, marking, progress, variants, hand-ins and the gradebook."""
