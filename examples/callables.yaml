# Early exercise, on a made-up market. docs/trades.md has the keys.
version: 1

market:
  valuation_date: 2026-06-30
  EUR: {zero_rate: 2.6%, model: hull_white, mean_reversion: 0.03, volatility: 85bp}
  EURIBOR-6M: {curve: book/eur-euribor.csv}

defaults: {index: EURIBOR-6M, notional: 10000000, start: 2027-07-02, maturity: 10Y}

cases:
  - {id: bermudan, product: payer_swaption, exercise: bermudan, expiry: 2027-06-30, strike: 3%,
     fixed_frequency: 1Y, fixed_day_count: 30/360}

  - {id: cancellable, product: swap, side: receive, strike: 3.2%, reset: arrears, fixed_frequency: 1Y,
     fixed_day_count: 30/360, cancellable: them, first_call: 2029-07-02}

  - {id: callable-inverse, product: floating, gearing: -1, spread: 6%, floor_rate: 0, principal: final,
     cancellable: them, first_call: 2029-07-02}

  # Its coupon carries the path, so the rule comes from regression and the bracket is wider.
  - {id: snowball, leg: coupon, product: custom, payoff: 'max(previous + 2.8% - rate, 0)', initial: 3%,
     cancellable: them, first_call: 2028-07-02, tolerance_bp: 2}
  - {id: snowball, leg: funding, product: floating, side: pay}
