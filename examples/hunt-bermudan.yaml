# Where is QuantLib's Hull-White tree more than half a basis point from a Bermudan's value?
#   ./arrears hunt examples/hunt-bermudan.yaml --pricer examples/pricers/quantlib_tree.py --budget 300
version: 1

cases:
  - id: bermudan
    valuation_date: 2026-06-30
    model: hull_white
    zero_rate: 3%
    mean_reversion: {from: 0.005, to: 0.3}
    volatility: {from: 0.2%, to: 2%}
    product: payer_swaption
    exercise: bermudan
    index: EURIBOR-6M
    forward_period: accrual
    expiry: 2027-06-30
    start: 2027-07-02
    maturity: 2032-07-02
    strike: {from: 1%, to: 5%}
    fixed_frequency: 1Y
    fixed_day_count: 30/360
    tolerance_bp: 0.5
