"""Prices the swaps of a book with QuantLib, and prints each id and price. Overnight dates are telescoped."""
import csv
import functools
import sys
from pathlib import Path

import QuantLib as ql

BOOK = Path(sys.argv[1])
DAY_COUNTS = {'30/360': ql.Thirty360(ql.Thirty360.BondBasis), 'ACT/360': ql.Actual360(), 'ACT/365F': ql.Actual365Fixed()}
INDICES = {'EURIBOR-6M': ql.Euribor6M, 'EURIBOR-3M': ql.Euribor3M, 'SOFR': ql.Sofr, 'ESTR': ql.Estr, 'SONIA': ql.Sonia}
day = ql.DateParser.parseISO


@functools.cache
def curve(name):
    with open(BOOK.parent / name) as file:
        rows = list(csv.DictReader(file))
    own = ql.DiscountCurve([day(row['date']) for row in rows], [float(row['discount_factor']) for row in rows],
                           ql.Actual365Fixed())
    own.enableExtrapolation()
    return ql.YieldTermStructureHandle(own)


@functools.cache
def index(name, forwards):
    return INDICES[name](curve(forwards))


@functools.cache
def engine(name):
    return ql.DiscountingSwapEngine(curve(name))


def price(row):
    rate = index(row['index'], row['index_curve'] or row['curve'])

    def schedule(tenor):
        return ql.Schedule(day(row['start']), day(row['maturity']), tenor, rate.fixingCalendar(), ql.ModifiedFollowing,
                           ql.ModifiedFollowing, ql.DateGeneration.Backward, False)

    terms = (ql.Swap.Payer if row['side'] == 'pay' else ql.Swap.Receiver, float(row['notional']),
             schedule(ql.Period(row['fixed_frequency'])), float(row['strike'].rstrip('%')) / 100,
             DAY_COUNTS[row['fixed_day_count']])
    if row['index'].startswith('EURIBOR'):
        swap = ql.VanillaSwap(*terms, schedule(rate.tenor()), rate, 0, rate.dayCounter())
    else:
        swap = ql.OvernightIndexedSwap(*terms, rate, 0, int(row['payment_lag']), ql.Following, rate.fixingCalendar(), True)
    swap.setPricingEngine(engine(row['curve']))
    return swap.NPV()


with open(BOOK) as book:
    swaps = [row for row in csv.DictReader(book) if row['product'] == 'swap']
ql.Settings.instance().evaluationDate = day(swaps[0]['valuation_date'])
print('id,npv')
for trade in swaps:
    print(f"{trade['id']},{price(trade):.2f}")
