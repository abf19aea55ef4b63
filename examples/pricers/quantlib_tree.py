#!/usr/bin/python3
"""QuantLib's Hull-White tree as a pricer of Bermudan swaptions. It needs Debian's quantlib-python.

The swap is annual 30/360 against EURIBOR-6M, on one flat curve. An argument gives the tree's steps.
"""
import json
import sys

import QuantLib as ql

STEPS = int(sys.argv[1]) if len(sys.argv) > 1 else 200


def bermudan(case):
    today, start, maturity = (ql.DateParser.parseISO(case[key]) for key in ("valuation_date", "start", "maturity"))
    ql.Settings.instance().evaluationDate = today
    curve = ql.YieldTermStructureHandle(ql.FlatForward(today, case["zero_rate"], ql.Actual365Fixed()))
    fixed, floating = (ql.Schedule(start, maturity, ql.Period(length), ql.TARGET(), ql.ModifiedFollowing,
                                   ql.ModifiedFollowing, ql.DateGeneration.Backward, False) for length in ("1Y", "6M"))
    side = {"payer_swaption": ql.Swap.Payer, "receiver_swaption": ql.Swap.Receiver}[case["product"]]
    swap = ql.VanillaSwap(side, case["notional"], fixed, case["strike"], ql.Thirty360(ql.Thirty360.BondBasis),
                          floating, ql.Euribor6M(curve), 0, ql.Actual360())
    dates = [ql.TARGET().advance(date, -case.get("notice", 2), ql.Days) for date in list(fixed)[:-1]]
    option = ql.Swaption(swap, ql.BermudanExercise(dates))
    model = ql.HullWhite(curve, case["mean_reversion"], case["volatility"])
    option.setPricingEngine(ql.TreeSwaptionEngine(model, STEPS))
    return option.NPV()


for line in sys.stdin:
    try:
        answer = {"value": bermudan(json.loads(line))}
    except (RuntimeError, ValueError, KeyError) as error:
        answer = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(answer), flush=True)
