# Made-up models for the made-up book in trades.csv.
version: 1

models:
  usd: &usd
    model: hull_white
    valuation_date: 2026-06-30
    curve: usd-curve.csv
    mean_reversion: 0.03
    volatility: 95bp
  usd-two-factor:
    model: g2
    valuation_date: 2026-06-30
    curve: usd-curve.csv
    mean_reversion: 0.5
    volatility: 120bp
    mean_reversion_2: 0.04
    volatility_2: 90bp
    corr_factors: -0.7
  usd-paid-in-eur:
    <<: *usd
    foreign_zero_rate: 2.4%
    foreign_mean_reversion: 0.04
    foreign_volatility: 80bp
    fx_spot: 1.12
    fx_volatility: 9%
    corr_domestic_foreign: 0.55
    corr_domestic_fx: -0.25
    corr_foreign_fx: 0.15
