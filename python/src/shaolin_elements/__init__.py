"""Live, linked dashboards in a notebook cell."""

from ._abbreviations import fixed
from ._dashboard import Dashboard
from ._download import download
from ._engine import ShaoscriptError
from ._interact import interact

__all__ = ["Dashboard", "ShaoscriptError", "download", "fixed", "interact"]
