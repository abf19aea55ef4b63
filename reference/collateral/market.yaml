indices:
  DOLLAR-3M: {tenor: 3M, currency: USD, calendar: TARGET, day_count: ACT/360, fixing_lag: 2}
market:
  valuation_date: 2026-12-15
  quotes: constant.csv
  EUR: {zero_rate: 2%}
  USD: {curve: usd.csv}
  EURIBOR-3M: {curve: eur-3m.csv}
  DOLLAR-3M: {curve: usd-3m.csv}
  EUR/USD: {spot: 1.09, calendar: TARGET}
