"""The files must load as text, where there are no packages and no threads."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]
MODULES = {
    path.stem: path.read_text("utf-8")
    for path in (ROOT / "python/src/shaolin_elements/remote").glob("[!_]*.py")
}


def test_the_page_sends_every_module():
    listing = (ROOT / "src/remote/python-modules.ts").read_text("utf-8")
    assert set(re.findall(r"/(\w+)\.py'", listing)) == set(MODULES)


def test_a_call_needs_no_package_and_no_threads():
    program = f"""{(ROOT / "src/jupyter/install.py").read_text("utf-8")}
sys.modules.update(dict.fromkeys(["threading", "asyncio", "concurrent"]))
dispatch = load({MODULES!a}, "dispatch")
print(dispatch.call(lambda n: [n, 1j], "f", {{"n": 2}}, progress=None, finish=None).message)
del sys.modules["threading"]  # Python looks for it as it exits.
"""
    # These flags leave out site-packages and PYTHONPATH.
    done = subprocess.run(
        [sys.executable, "-I", "-S"], input=program, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("{'value': [2, '1j']}\n", "")
