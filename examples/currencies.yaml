# Trades in two currencies, on a made-up market. docs/trades.md has the keys.
version: 1

market:
  valuation_date: 2026-06-30
  EUR: {zero_rate: 2.4%, model: hull_white, mean_reversion: 0.03, volatility: 85bp}
  USD: {zero_rate: 3.8%, model: hull_white, mean_reversion: 0.05, volatility: 1%}
  EUR/USD: {spot: 1.087, volatility: 8%}
  correlations: [[EUR, USD, 0.55], [EUR, EUR/USD, 0.2], [USD, EUR/USD, -0.25]]

defaults: {calendar: TARGET+USGS}

cases:
  - {id: forward, leg: EUR, product: payment, currency: EUR, notional: 5000000, maturity: 2028-07-05}
  - {id: forward, leg: USD, product: payment, currency: USD, notional: 5600000, maturity: 2028-07-05, side: pay}

  - {id: call, product: fx_call, pair: EUR/USD, strike: 1.12, notional: 5000000, expiry: 2028-06-30, maturity: 2028-07-05}

  # forward_fx is the market's shortcut, which leaves out the convexity of the resets.
  - {id: resetting, leg: EUR, product: floating, index: ESTR, spread: -12bp, notional: 50000000, start: 2026-09-16,
     maturity: 10Y, principal: both, formulas: exact forward_fx}
  - {id: resetting, leg: USD, product: floating, index: SOFR, spread: 1%, notional: 54500000, start: 2026-09-16,
     maturity: 10Y, principal: both, side: pay, fx_reset: yes}

  - {id: reverse-dual, product: custom, payoff: 'max(9% * fx / 1.087 - 5%, 0)', pair: EUR/USD, currency: USD,
     notional: 10000000, start: 2026-09-16, maturity: 10Y, payment_frequency: 1Y, day_count: 30/360, reset: arrears}
