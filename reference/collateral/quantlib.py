#!/usr/bin/python3
"""Writes pillars.csv: the curves that QuantLib's helpers build from the tables of quotes here.

QuantLib 1.29's cross-currency helpers exchange the first notional today, where later releases and the
market do so on the spot date. So neither currency earns anything here until that date.
"""
import csv

import QuantLib as ql

TODAY = ql.Date(15, 12, 2026)
SPOT = 1.09
ql.Settings.instance().evaluationDate = TODAY
ql.IborCoupon.createIndexedCoupons()
CALENDAR = ql.TARGET()


def flat(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate, ql.Actual365Fixed()))


def term(currency, rate):
    return ql.IborIndex(currency.code(), ql.Period("3M"), 2, currency, CALENDAR, ql.ModifiedFollowing, True, ql.Actual360(), flat(rate))


def helper(row, dollars):
    lag = {"ON": 0, "TN": 1}.get(row["tenor"], 2)
    tenor = ql.Period(row["tenor"] if lag == 2 else "1D")
    quote = ql.QuoteHandle(ql.SimpleQuote(float(row["quote"]) / 1e4))
    if row["instrument"] == "fx_swap":
        spot = ql.QuoteHandle(ql.SimpleQuote(SPOT))
        return ql.FxSwapRateHelper(quote, spot, tenor, lag, CALENDAR, ql.ModifiedFollowing, True, False, dollars)
    terms = (quote, tenor, 2, CALENDAR, ql.ModifiedFollowing, False, term(ql.EURCurrency(), 0.023), term(ql.USDCurrency(), 0.042), dollars, False, True)
    if row["fx_reset"] == "yes":
        return ql.MtMCrossCurrencyBasisSwapRateHelper(*terms, False)
    return ql.ConstNotionalCrossCurrencyBasisSwapRateHelper(*terms)


with open("usd.csv") as file:
    points = list(csv.DictReader(file))
dates = [TODAY] + [ql.DateParser.parseISO(point["date"]) for point in points]
factors = [1] + [float(point["discount_factor"]) for point in points]
dollars = ql.YieldTermStructureHandle(ql.DiscountCurve(dates, factors, ql.Actual365Fixed()))

with open("pillars.csv", "w", newline="") as out:
    table = csv.writer(out, lineterminator="\n")
    table.writerow(["quotes", "date", "discount_factor"])
    for name in ["constant.csv", "resetting.csv"]:
        with open(name) as file:
            helpers = [helper(row, dollars) for row in csv.DictReader(file)]
        curve = ql.PiecewiseLogLinearDiscount(TODAY, helpers, ql.Actual365Fixed(), ql.IterativeBootstrap(1e-15))
        table.writerows([name, date.ISO(), repr(value)] for date, value in curve.nodes()[1:])
