#!/usr/bin/python3
"""QuantLib as a pricer for Arrears. It needs Debian's quantlib-python.

It gives bonds under vasicek, cir and hull_white, and under normal, lognormal and sabr a caplet or
a floorlet on a term rate that is paid at its end. Curves are flat, and times are in years.
"""
import json
import math
import sys

import QuantLib as ql


def bond(case):
    name, a, s, t = case["model"], case["mean_reversion"], case["volatility"], case["payment"]
    if name == "hull_white":
        curve = ql.FlatForward(0, ql.NullCalendar(), case["zero_rate"], ql.Actual365Fixed())
        return ql.HullWhite(ql.YieldTermStructureHandle(curve), a, s).discountBond(0, t, case["zero_rate"])
    mean = case["long_run_mean"] if "long_run_mean" in case else case["drift_intercept"] / a
    if name == "vasicek":
        return ql.Vasicek(case["r0"], a, mean, s).discountBond(0, t, case["r0"])
    if name == "cir":
        return ql.CoxIngersollRoss(case["r0"], mean, a, s).discount(t)
    raise ValueError("no bond under " + name)


def option(case):
    if (case["payment"], case["index"], case["periods"]) != (case["end"], "term", 1):
        raise ValueError("only one period on a term rate, paid at its end")
    kind = {"caplet": ql.Option.Call, "floorlet": ql.Option.Put}[case["product"]]
    t, strike, shift = case["fixing"], case["strike"], case.get("shift", 0)
    length = case["end"] - t
    forward = math.expm1(case["zero_rate"] * length) / length
    annuity = case["accrual"] * math.exp(-case["zero_rate"] * case["end"])
    if case["model"] == "normal":
        return ql.bachelierBlackFormula(kind, strike, forward, case["volatility"] * math.sqrt(t), annuity)
    if case["model"] == "lognormal":
        volatility = case["volatility"]
    else:
        sabr = [case["sabr_" + name] for name in ("alpha", "beta", "nu", "rho")]
        volatility = ql.shiftedSabrVolatility(strike, forward, t, *sabr, shift)
    return ql.blackFormula(kind, strike, forward, volatility * math.sqrt(t), annuity, shift)


for line in sys.stdin:
    request = json.loads(line)
    try:
        answer = {"value": request["notional"] * (bond if request["product"] == "bond" else option)(request)}
    except (RuntimeError, ValueError, KeyError, ZeroDivisionError) as error:
        answer = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(answer), flush=True)
