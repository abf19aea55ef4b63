# Payoffs that are written in the file, and risk numbers. docs/payoffs.md has the language.
# Each claim was computed outside Arrears: see reference/README.md.
version: 1

defaults: {product: custom}

cases:
  - id: cms-spread-option
    payoff: max(rate - rate_2 - strike, 0)
    strike: 20bp
    index: swap
    frequency: 1
    fixing: 5
    tenor: 10Y
    index_2: swap
    frequency_2: 1
    tenor_2: 2Y
    payment: 6
    model: g2
    zero_rate: 3.8%
    mean_reversion: 0.5504
    volatility: 0.77%
    mean_reversion_2: 0.0392
    volatility_2: 0.97%
    corr_factors: -0.5954
    claimed: 0.00056066632

  - id: range-accrual
    payoff: 5% * average(rate > 2% and rate < 4.5%)
    observations: 8
    periods: 4
    <<: &hull-white {model: hull_white, tenor: 6M, payment: end}
    fixing: 1
    zero_rate: 3.44%
    mean_reversion: 0.0427
    volatility: 0.83%
    claimed: 0.06803339249

  - id: ratchet
    payoff: max(rate, previous)
    initial: 3%
    periods: 10
    <<: *hull-white
    fixing: 0.5
    zero_rate: 3.85%
    mean_reversion: 0.0407
    volatility: 0.94%
    tolerance_bp: 0.1
    claimed: 0.202905752

  # An inverse floater that stops once it has paid 6% in all.
  - id: target-note
    payoff: min(max(9% - 2 * rate, 0), (6% - total) / accrual)
    periods: 10
    <<: *hull-white
    fixing: 0.5
    zero_rate: 3.1%
    mean_reversion: 0.038
    volatility: 0.96%
    tolerance_bp: 0.1
    claimed: 0.049797022

  - id: cms-caplet
    product: caplet
    index: swap
    frequency: 1
    fixing: 5
    tenor: 10Y
    payment: 6
    strike: 3.5%
    model: hull_white
    zero_rate: 3.9%
    mean_reversion: 0.0331
    volatility: 0.9%
    claimed_dv01: 0.0000480899598
    claimed_vega: 0.0000669531353
