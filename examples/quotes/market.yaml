# Made-up quotes. `arrears curves market.yaml` prints the curves and the fit that come of them.
market:
  valuation_date: 2026-06-30
  quotes: quotes.csv
  EUR: {model: hull_white, calibrate_to: swaptions.csv, calibration_type: normal}
