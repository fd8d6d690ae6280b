"""How <shao-python> shows figures. It runs here, since PyPI has no matplotlib for Pyodide."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]

PROGRAM = """
import IPython
import matplotlib.pyplot as plt
from page import displays

shown = []
displays.listeners.append(lambda _, content: shown.append(content["metadata"]["image/png"]["alt"]))
plt.title("Shown")
plt.show()
plt.title("Displayed")
displays.display(plt.gcf())
for title in ("Open", "Open too"):
    plt.figure().suptitle(title)
displays.show_figures()
print(shown, plt.get_fignums())
"""


def test_each_figure_shows_once_and_is_closed(tmp_path):
    for folder in ("python/src/shaolin_elements/remote", "src/pyodide/python"):
        shutil.copytree(ROOT / folder, tmp_path / "page", dirs_exist_ok=True)
    # matplotlib questions any IPython that has been imported.
    shutil.move(tmp_path / "page/ipython.py", tmp_path / "IPython.py")
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM],
        cwd=tmp_path,
        env={**os.environ, "MPLBACKEND": "module://page.backend"},
        capture_output=True,
        text=True,
    )
    assert done.stdout == "['Shown', 'Displayed', 'Open', 'Open too'] []\n", done.stderr
