#!/usr/bin/python3
"""Writes the example book: made-up curves, fixings and trades, with QuantLib's prices as claims.

It needs QuantLib 1.29 (Debian's quantlib-python), and writes beside itself. The trades in PLANTED
are priced with one convention other than the one that the book states.
"""
import csv
import math
import pathlib
import random
import sys

import QuantLib as ql

HERE = pathlib.Path(__file__).parent
TODAY = ql.Date(30, 6, 2026)
ACT365 = ql.Actual365Fixed()
DAY_COUNTS = {"30/360": ql.Thirty360(ql.Thirty360.BondBasis), "ACT/360": ql.Actual360(), "ACT/365F": ACT365}
COLUMNS = ("id desk model product index side start maturity expiry strike spread fixed_frequency "
           "fixed_day_count payment_frequency reset stub payment_lag averaging "
           "forward_period leg calendar principal fx_reset notional claimed").split()

PLANTED = {
    "EUR-IRS-03": {"par_coupons": True},
    "EUR-IRS-07": {"one_curve": True},
    "EUR-IRS-10": {"stub": "short_last"},
    "EUR-ARR-02": {"no_convexity": True},
    "EUR-CAP-04": {"skip_first": True},
    "USD-OIS-05": {"fixed_day_count": "30/360"},
}

ql.Settings.instance().evaluationDate = TODAY
draw = random.Random(1)


def write(name, header, rows):
    if "--write-nothing" in sys.argv:  # for timing the pricers
        return
    with open(HERE / name, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


def curve(name, near, far):
    dates = [TODAY + ql.Period(tenor) for tenor in "0D 1M 3M 6M 1Y 2Y 3Y 5Y 7Y 10Y 15Y 20Y 30Y 50Y".split()]
    times = [ACT365.yearFraction(TODAY, date) for date in dates]
    factors = [round(math.exp(-t * (far + (near - far) * math.exp(-t / 4))), 10) for t in times]
    write(name, ["date", "discount_factor"], zip((date.ISO() for date in dates), factors))
    return ql.YieldTermStructureHandle(ql.DiscountCurve(dates, factors, ACT365))


ESTR = curve("eur-estr.csv", 0.019, 0.028)
EURIBOR = curve("eur-euribor.csv", 0.0215, 0.0295)
SOFR = curve("usd-sofr.csv", 0.036, 0.04)
SONIA = curve("gbp-sonia.csv", 0.038, 0.044)
EUR_USD = 1.087
MARKETS = {
    "EURIBOR-6M": (ql.Euribor6M(EURIBOR), ESTR, 0.0215),
    "SOFR": (ql.Sofr(SOFR), SOFR, 0.036),
    "SONIA": (ql.Sonia(SONIA), SONIA, 0.038),
}


def fixings():
    for name, (index, _, rate) in MARKETS.items():
        day = TODAY - ql.Period("54W")
        while day < TODAY:
            if index.isValidFixingDate(day):
                rate = round(rate + draw.gauss(0, 5e-5), 5)
                index.addFixing(day, rate)
                yield name, day.ISO(), rate
            day += 1


def schedule(trade, frequency, calendar):
    rule = ql.DateGeneration.Forward if trade.get("stub") == "short_last" else ql.DateGeneration.Backward
    return ql.Schedule(trade["start"], trade["maturity"], ql.Period(frequency), calendar,
                       ql.ModifiedFollowing, ql.ModifiedFollowing, rule, False)


def floating_leg(trade, index):
    dates = schedule(trade, trade["payment_frequency"], index.fixingCalendar())
    if trade["index"] != "EURIBOR-6M":
        method = ql.RateAveraging.Simple if trade.get("averaging") else ql.RateAveraging.Compound
        return [ql.OvernightIndexedCoupon(
            index.fixingCalendar().advance(end, trade.get("payment_lag", 0), ql.Days), trade["notional"],
            start, end, index, 1.0, trade.get("spread", 0), start, end, index.dayCounter(), False, method)
            for start, end in zip(list(dates), list(dates)[1:])]
    arrears = trade.get("reset") == "arrears"
    leg = ql.IborLeg([trade["notional"]], dates, index, index.dayCounter(), ql.ModifiedFollowing,
                     spreads=[trade.get("spread", 0)], isInArrears=arrears,
                     withIndexedCoupons=not trade.get("par_coupons"))
    if arrears:
        volatility = 0 if trade.get("no_convexity") else 0.28
        ql.setCouponPricer(leg, ql.BlackIborCouponPricer(ql.OptionletVolatilityStructureHandle(
            ql.ConstantOptionletVolatility(TODAY, ql.TARGET(), ql.Following, volatility, ACT365))))
    return leg


def fixed_leg(trade, calendar):
    dates = list(schedule(trade, trade["fixed_frequency"], calendar))
    return [ql.FixedRateCoupon(calendar.advance(end, trade.get("payment_lag", 0), ql.Days), trade["notional"],
                               trade["strike"], DAY_COUNTS[trade["fixed_day_count"]], start, end)
            for start, end in zip(dates, dates[1:])]


def swaption(trade, index, discount):
    calendar = index.fixingCalendar()
    swap = ql.VanillaSwap(ql.Swap.Payer if trade["product"] == "payer_swaption" else ql.Swap.Receiver,
                          trade["notional"], schedule(trade, "1Y", calendar), trade["strike"], DAY_COUNTS["30/360"],
                          schedule(trade, "6M", calendar), index, 0, index.dayCounter(), True)
    option = ql.Swaption(swap, ql.EuropeanExercise(trade["expiry"]))
    quote = lambda value: ql.QuoteHandle(ql.SimpleQuote(value))
    if trade["model"] == "black":
        option.setPricingEngine(ql.BlackSwaptionEngine(discount, quote(0.28), ACT365))
    else:
        model = ql.Gsr(discount, [], [quote(0.0085)], [quote(0.03)], 30)
        option.setPricingEngine(ql.Gaussian1dSwaptionEngine(model, 4096, 10, True, False, discount))
    return option.NPV()


def price(trade):
    index, discount, _ = MARKETS[trade["index"]]
    if trade.get("one_curve"):
        index = index.clone(discount)
    sign = 1 if trade["side"] in ("buy", "pay" if trade["product"] == "swap" else "receive") else -1
    if trade["product"].endswith("swaption"):
        return sign * swaption(trade, index, discount)
    leg = floating_leg(trade, index)
    if trade["product"] in ("cap", "floor"):
        option = (ql.Cap if trade["product"] == "cap" else ql.Floor)(
            leg[1:] if trade.get("skip_first") else leg, [trade["strike"]])
        option.setPricingEngine(ql.BlackCapFloorEngine(discount, ql.OptionletVolatilityStructureHandle(
            ql.ConstantOptionletVolatility(TODAY, ql.TARGET(), ql.Following, 0.28, ACT365))))
        return sign * option.NPV()
    value = ql.CashFlows.npv(leg, discount, True)
    if trade["product"] == "swap":
        value -= ql.CashFlows.npv(fixed_leg(trade, index.fixingCalendar()), discount, True)
    return sign * value


def trades(prefix, count, desk, model, index, products, level, first_start, years, **terms):
    for number in range(1, count + 1):
        product = products[number % len(products)]
        start = TODAY + draw.randint(first_start, 700)
        trade = dict(id=f"{prefix}-{number:02}", desk=desk, model=model, product=product, index=index, start=start,
                     maturity=start + ql.Period(draw.choice(years), ql.Years),
                     notional=draw.choice([5, 10, 25, 50, 100]) * 10 ** 6, **terms)
        trade["side"] = draw.choice(["pay", "receive"] if product in ("swap", "floating") else ["buy", "sell"])
        if product == "floating":
            trade["spread"] = draw.randint(10, 120) / 1e4
        else:
            trade["strike"] = round(level + draw.uniform(-0.006, 0.006), 5)
        if product.endswith("swaption"):
            trade["expiry"] = ql.TARGET().advance(ql.TARGET().adjust(start, ql.ModifiedFollowing), -2, ql.Days)
        if prefix == "EUR-IRS" and number % 5 == 0:
            trade.update(maturity=trade["maturity"] + ql.Period("2M"), stub="short_first")
        yield trade


def book():
    annual = dict(fixed_frequency="1Y", fixed_day_count="30/360", payment_frequency="6M")
    options = ["payer_swaption", "receiver_swaption"]
    yield from trades("EUR-IRS", 12, "Swaps", "", "EURIBOR-6M", ["swap"], 0.028, -900, [5, 10, 20], **annual)
    yield from trades("EUR-ARR", 2, "Structured", "black", "EURIBOR-6M", ["swap"], 0.028, -100, [2],
                      reset="arrears", **annual)
    yield from trades("EUR-CAP", 8, "Options", "black", "EURIBOR-6M", ["cap", "floor"], 0.027, 30, [3, 5, 10],
                      payment_frequency="6M", forward_period="accrual", par_coupons=True)
    yield from trades("EUR-SWO", 6, "Options", "", "EURIBOR-6M", options, 0.029, 90, [2, 5, 10], **annual)
    yield from trades("EUR-BLK", 4, "Options", "black", "EURIBOR-6M", options, 0.029, 90, [5, 10], **annual)
    yield from trades("USD-OIS", 10, "Swaps", "", "SOFR", ["swap"], 0.039, -900, [5, 7, 10],
                      fixed_frequency="1Y", fixed_day_count="ACT/360", payment_frequency="1Y", payment_lag=2)
    yield from trades("USD-FRN", 4, "Funding", "", "SOFR", ["floating"], 0, -300, [2, 3],
                      payment_frequency="3M", payment_lag=2, averaging="arithmetic")
    yield from trades("GBP-OIS", 8, "Swaps", "", "SONIA", ["swap"], 0.042, -900, [5, 10],
                      fixed_frequency="1Y", fixed_day_count="ACT/365F", payment_frequency="1Y")


def cross_currency():
    """ESTR plus a spread against SOFR, whose notional resets, at the forward exchange rates."""
    both = ql.JointCalendar(ql.TARGET(), ql.UnitedStates(ql.UnitedStates.GovernmentBond))
    terms = dict(id="XCCY-01", desk="Funding", product="floating", start=ql.Date(16, 9, 2026),
                 maturity=ql.Date(16, 9, 2028), payment_frequency="3M", calendar="TARGET+USGS", principal="both")
    euros = dict(terms, leg="EUR", index="ESTR", side="receive", spread=-0.0012, notional=50_000_000)
    dollars = dict(terms, leg="USD", index="SOFR", side="pay", fx_reset="yes", notional=54_500_000)
    spot = both.advance(TODAY, 2, ql.Days)
    today = EUR_USD * SOFR.discount(spot) / ESTR.discount(spot)
    dates = list(schedule(terms, "3M", both))
    value = 0
    for start, end in zip(dates, dates[1:]):
        def loan(index, discount, spread):
            coupon = ql.OvernightIndexedCoupon(end, 1, start, end, index, 1.0, spread)
            return (1 + coupon.amount()) * discount.discount(end) - discount.discount(start)
        forward = today * ESTR.discount(start) / SOFR.discount(start)
        reset = dollars["notional"] if start == dates[0] else euros["notional"] * forward
        value += euros["notional"] * loan(ql.Estr(ESTR), ESTR, euros["spread"])
        value -= reset * loan(ql.Sofr(SOFR), SOFR, 0) / today
    return [{**euros, "claimed": f"{value:.2f}"}, dollars]


def text(trade, column):
    value = trade.get(column, "")
    if isinstance(value, ql.Date):
        return value.ISO()
    return f"{100 * value:.3f}%" if column in ("strike", "spread") and value != "" else value


write("fixings.csv", ["index", "date", "rate"], list(fixings()))
rows = [{**trade, "claimed": f"{price({**trade, **PLANTED.get(trade['id'], {})}):.2f}"} for trade in book()]
write("trades.csv", COLUMNS, ([text(row, column) for column in COLUMNS] for row in rows + cross_currency()))
