"""Makes docs/reference/python.md from the docstrings of the public names."""

from tools.reference.page import PAGE, render
from tools.reference.public import undocumented

__all__ = ["PAGE", "render", "undocumented"]
