# One cap under each model, for ModelBenchmark.
version: 1
defaults: {product: cap, fixing: 0.5, tenor: 6M, payment: end, periods: 10, strike: 3%}
cases:
  - {id: vasicek, <<: &vasicek {model: vasicek, r0: 3%, mean_reversion: 0.05, long_run_mean: 4%, volatility: 1%}}
  - {id: hull_white, model: hull_white, zero_rate: 3%, mean_reversion: 0.03, volatility: 1%}
  - {id: g2, model: g2, zero_rate: 3%, mean_reversion: 0.5, volatility: 0.8%, mean_reversion_2: 0.04, volatility_2: 1%, corr_factors: -0.6}
  - {id: cir, model: cir, r0: 3%, mean_reversion: 0.3, long_run_mean: 4%, volatility: 10%}
  - id: two_currencies
    <<: *vasicek
    currency: foreign
    foreign_r0: 1%
    foreign_mean_reversion: 0.2
    foreign_long_run_mean: 2%
    foreign_volatility: 1.5%
    fx_spot: 1.3
    fx_volatility: 15%
    corr_domestic_foreign: 0.6
    corr_domestic_fx: 0.4
    corr_foreign_fx: -0.2
  - {id: normal, model: normal, zero_rate: 3%, volatility: 1%}
  - {id: lognormal, model: lognormal, zero_rate: 3%, volatility: 25%}
  - {id: sabr, model: sabr, zero_rate: 3%, sabr_alpha: 3.5%, sabr_beta: 0.5, sabr_rho: -0.25, sabr_nu: 0.3, shift: 2%}
