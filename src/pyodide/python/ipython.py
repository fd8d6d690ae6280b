"""Stands in for IPython, so that a script can import `IPython.display` as it does in a kernel."""

# Libraries that find an IPython ask it these.
version_info = (9, 0, 0, "")
__version__ = "9.0.0"


def get_ipython() -> None:
    return None
