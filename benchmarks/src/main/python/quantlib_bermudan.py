#!/usr/bin/python3
"""Times one of QuantLib's engines on the benchmark's Bermudan.

Its arguments are gsr or fd, the grid's points, and the strike. It prints the value, 0 and the seconds.
"""
import sys
import time

import QuantLib as ql

name, points, strike = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
today = ql.Date(30, 6, 2026)
ql.Settings.instance().evaluationDate = today
curve = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.03, ql.Actual365Fixed()))
fixed, floating = (ql.Schedule(ql.Date(2, 7, 2027), ql.Date(2, 7, 2032), ql.Period(length), ql.TARGET(),
                               ql.ModifiedFollowing, ql.ModifiedFollowing, ql.DateGeneration.Backward, False)
                   for length in ("1Y", "6M"))
swap = ql.VanillaSwap(ql.Swap.Payer, 1, fixed, strike, ql.Thirty360(ql.Thirty360.BondBasis),
                      floating, ql.Euribor6M(curve), 0, ql.Actual360(), True)
option = ql.Swaption(swap, ql.BermudanExercise([ql.TARGET().advance(date, -2, ql.Days) for date in list(fixed)[:-1]]))
if name == "gsr":
    quote = lambda value: ql.QuoteHandle(ql.SimpleQuote(value))
    option.setPricingEngine(ql.Gaussian1dSwaptionEngine(ql.Gsr(curve, [], [quote(0.0085)], [quote(0.03)], 7), points))
else:
    option.setPricingEngine(ql.FdHullWhiteSwaptionEngine(ql.HullWhite(curve, 0.03, 0.0085), points, points))
started = time.perf_counter()
value = option.NPV()
print(value, 0, time.perf_counter() - started)
