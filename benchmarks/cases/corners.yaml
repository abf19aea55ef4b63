# The slow corners, at the default tolerance: payoffs that need whole paths, and SABR in time steps.
version: 1
models:
  short_rate: {model: hull_white, zero_rate: 3.85%, mean_reversion: 0.0407, volatility: 0.94%}
  smile: {model: sabr, zero_rate: 3%, sabr_alpha: 3.5%, sabr_beta: 0.5, sabr_rho: -0.25, sabr_nu: 0.3, shift: 2%}
defaults: {payment: end}
cases:
  - {id: ratchet, <<: &path {model: short_rate, product: custom, tenor: 6M, fixing: 0.5, periods: 10}, payoff: 'max(rate, previous)', initial: 3%}
  - {id: snowball, <<: *path, payoff: 'max(previous + 3% - rate, 0)', initial: 3%}
  - {id: target note, <<: *path, payoff: 'min(max(9% - 2 * rate, 0), (6% - total) / accrual)'}
  - {id: SABR caplet, model: smile, product: caplet, fixing: 5, tenor: 1Y, strike: 3%}
