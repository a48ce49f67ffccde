"""Mutation testing: `make mutate`. docs/evidence/mutation.md has the method and the score."""
