"""HYMOD, with the standard library alone. Water is in millimetres, and a step is one day."""

import math

# The first year only fills the empty stores.
WARM_UP = 366
# Synthetic: no river was gauged. It is the model's own flow, so a perfect fit exists.
REFERENCE = {"cmax": 350, "b": 0.8, "alpha": 0.65, "kq": 0.55, "ks": 0.03, "n": 3}


def hymod(rain, demand, cmax, b, alpha, kq, ks, n):
    """Yields each day's flow.

    Rain fills soil stores whose capacities run from 0 to `cmax` in a Pareto distribution of shape
    `b`. Of what spills, the share `alpha` passes through `n` quick reservoirs in a row, and the
    rest through one slow one. Each day these give up the shares `kq` and `ks` of their water.
    """
    full_soil = cmax / (1 + b)
    quick = [0.0] * n
    soil = slow = 0.0
    for rainfall, wanted in zip(rain, demand, strict=True):
        # Every store whose capacity is below this level is full.
        level = cmax * (1 - (1 - soil / full_soil) ** (1 / (1 + b)))
        wetted = full_soil * (1 - max(0, 1 - (level + rainfall) / cmax) ** (1 + b))
        spill = max(0, rainfall - (wetted - soil))
        soil = wetted - min(wetted, wanted * wetted / full_soil)

        passing = alpha * spill
        for i in range(n):
            quick[i] += passing
            passing = kq * quick[i]
            quick[i] -= passing
        slow += (1 - alpha) * spill
        seeping = ks * slow
        slow -= seeping
        yield passing + seeping


def score(metric, flow, reference, rain):
    if metric == "ROCE":
        return abs(sum(flow) - sum(reference)) / sum(rain)
    distance = math.dist(flow, reference)
    if metric == "RMSE":
        return distance / math.sqrt(len(flow))
    mean = [sum(reference) / len(flow)] * len(flow)
    return 1 - (distance / math.dist(mean, reference)) ** 2


def fit(rain, demand, metric, **parameters):
    """The page calls this with the value of each widget, by name, whenever one changes."""
    flow = list(hymod(rain, demand, **parameters))[WARM_UP:]
    reference = list(hymod(rain, demand, **REFERENCE))[WARM_UP:]
    return {
        "score": score(metric, flow, reference, rain[WARM_UP:]),
        "flow": flow,
        "reference_flow": reference,
    }
