"""Values the swap of this folder with QuantLib, and writes its price, flows and curves as ORE lays them out."""
import math
from pathlib import Path

import QuantLib as ql

HERE = Path(__file__).parent
TODAY = ql.Date(29, 6, 2026)
ZERO_RATES = {'EUR1D': (0.019, 0.020, 0.022), 'EUR6M': (0.021, 0.023, 0.026)}
PILLARS = [TODAY + days for days in (183, 365, 1096)]


def write(name, header, rows):
    (HERE / name).write_text('\n'.join([header] + [','.join(map(str, row)) for row in rows]) + '\n')


ql.Settings.instance().evaluationDate = TODAY
factors = {name: [round(math.exp(-rate * (day - TODAY) / 365), 8) for rate, day in zip(rates, PILLARS)]
           for name, rates in ZERO_RATES.items()}
discount, forward = (ql.YieldTermStructureHandle(ql.DiscountCurve([TODAY] + PILLARS, [1] + own, ql.Actual365Fixed()))
                     for own in factors.values())
fixed, floating = (ql.MakeSchedule(ql.Date(2, 7, 2026), ql.Date(2, 7, 2028), ql.Period(tenor), calendar=ql.TARGET(),
                                   convention=ql.ModifiedFollowing) for tenor in ('1Y', '6M'))
swap = ql.VanillaSwap(ql.VanillaSwap.Payer, 1e7, fixed, 0.025, ql.Thirty360(ql.Thirty360.BondBasis), floating,
                      ql.Euribor6M(forward), 0, ql.Actual360())
swap.setPricingEngine(ql.DiscountingSwapEngine(discount))

flows = []
for leg, sign in enumerate((-1, 1)):
    for number, coupon in enumerate(map(ql.as_coupon, swap.leg(leg)), 1):
        amount, factor = sign * coupon.amount(), discount.discount(coupon.date())
        flows.append(['IRS-1', 'Swap', number, leg, coupon.date().ISO(), 'Interest', f'{amount:.4f}', 'EUR',
                      f'{coupon.rate():.10f}', f'{coupon.accrualPeriod():.10f}', coupon.accrualStartDate().ISO(),
                      coupon.accrualEndDate().ISO(), ql.as_floating_rate_coupon(coupon).fixingDate().ISO() if leg else '#N/A',
                      f'{coupon.nominal():.4f}', f'{factor:.10f}', f'{amount * factor:.4f}'])
write('ore/Output/flows.csv', '#TradeId,Type,CashflowNo,LegNo,PayDate,FlowType,Amount,Currency,Coupon,Accrual,'
      'AccrualStartDate,AccrualEndDate,fixingDate,Notional,DiscountFactor,PresentValue', flows)
write('ore/Output/npv.csv', '#TradeId,TradeType,NPV,NpvCurrency', [['IRS-1', 'Swap', f'{swap.NPV():.6f}', 'EUR']])
write('ore/Output/todaysmarketcalibration.csv', '#MarketObjectType,MarketObjectId,ResultId,ResultKey1,ResultValue',
      [['yieldCurve', name, 'discountFactor', day.ISO(), f'{factor:.8f}']
       for name, own in factors.items() for day, factor in zip(PILLARS, own)])
