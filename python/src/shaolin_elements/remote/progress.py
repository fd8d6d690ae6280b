"""The `progress` argument that a function may ask for."""

import math
import time
from collections.abc import Callable

INTERVAL = 0.05


def reporter(send: Callable[[float], None]) -> Callable[..., None]:
    """Gives `progress(done, total=1)`, which sends a fraction from 0 to 1."""
    last = -math.inf

    def progress(done: float, total: float = 1) -> None:
        nonlocal last
        fraction = min(1.0, max(0.0, float(done / total))) if total else 1.0
        # A Jupyter server cuts off a kernel that sends too many messages.
        if fraction == 1 or time.monotonic() - last >= INTERVAL:
            last = time.monotonic()
            send(fraction)

    return progress
