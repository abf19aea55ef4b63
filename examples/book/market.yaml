# A made-up market for the made-up book in trades.csv.
version: 1

market:
  valuation_date: 2026-06-30
  fixings: fixings.csv
  # The system whose prices these are values a plain swap from its curves alone.
  plain_trades: curves
  EUR: {curve: eur-estr.csv, model: hull_white, mean_reversion: 0.03, volatility: 85bp}
  USD: {curve: usd-sofr.csv}
  GBP: {curve: gbp-sonia.csv}
  EURIBOR-6M: {curve: eur-euribor.csv}
  EUR/USD: {spot: 1.087}

# Some rows name this model in place of their currency's.
models:
  black: {model: lognormal, volatility: 28%}
