#!/usr/bin/env python3
"""A pricer to copy: one case as JSON on each line in, and one answer on each line out."""
import json, math, sys

for line in sys.stdin:
    case = json.loads(line)
    a, s, t = case["mean_reversion"], case["volatility"], case["payment"]
    b = (1 - math.exp(-a * t)) / a
    level = (case["long_run_mean"] - s * s / (2 * a * a)) * (b - t) - s * s * b * b / (4 * a)
    print(case["notional"] * math.exp(level - b * case["r0"]), flush=True)
