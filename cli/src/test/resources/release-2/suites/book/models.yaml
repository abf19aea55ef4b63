# Made-up models for the made-up book in trades.csv.
version: 1

models:
  # A system that values a swap from its curves alone assumes no volatility.
  eur-curves: &eur
    model: hull_white
    valuation_date: 2026-06-30
    curve: eur-estr.csv
    index_curve: eur-euribor.csv
    fixings: fixings.csv
    mean_reversion: 0.03
    volatility: 0
  eur:
    <<: *eur
    volatility: 85bp
  eur-black:
    model: lognormal
    valuation_date: 2026-06-30
    curve: eur-estr.csv
    index_curve: eur-euribor.csv
    fixings: fixings.csv
    volatility: 28%
  usd-curves: &usd
    model: hull_white
    valuation_date: 2026-06-30
    curve: usd-sofr.csv
    fixings: fixings.csv
    mean_reversion: 0.03
    volatility: 0
  gbp:
    <<: *usd
    curve: gbp-sonia.csv
    volatility: 95bp
