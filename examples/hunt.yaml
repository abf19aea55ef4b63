# Where is a pricer's Vasicek bond wrong?
#   ./arrears hunt examples/hunt.yaml --pricer examples/pricers/quantlib_pricer.py
version: 1

cases:
  - id: bond
    model: vasicek
    product: bond
    r0: {from: 0, to: 10%}
    long_run_mean: {from: 0, to: 10%}
    mean_reversion: {from: 1e-9, to: 2}
    volatility: {from: 0.1%, to: 3%}
    payment: {from: 1M, to: 30Y}
