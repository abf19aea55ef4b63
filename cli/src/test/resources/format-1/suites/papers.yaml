# An audit of the five papers listed in docs/formulas.md: what is right, what is approximate, and
# what is wrong. docs/errata.md explains each case under must_fail.
version: 1

models:
  vasicek-papers: &papers
    {model: vasicek, r0: 5%, mean_reversion: 0.7, drift_intercept: 0.035, volatility: 10%}
  # Kulikov et al. correlate bond prices, so their 0.3 against FX is -0.3 here.
  quanto-papers:
    <<: *papers
    foreign_r0: 10%
    foreign_mean_reversion: 0.7
    foreign_drift_intercept: 0.035
    foreign_volatility: 10%
    fx_spot: 1
    fx_volatility: 10%
    corr_domestic_foreign: 0.3
    corr_domestic_fx: -0.3
    corr_foreign_fx: -0.3
    currency: foreign
  cir-papers: {model: cir, r0: 5%, mean_reversion: 0.7, long_run_mean: 5%, volatility: 10%}
  market: {model: lognormal, zero_rate: 4%, volatility: 22%}
  calm: &calm {model: vasicek, r0: 3%, mean_reversion: 0.05, long_run_mean: 4%, volatility: 1%}
  calm-quanto:
    <<: *calm
    foreign_r0: 1%
    foreign_mean_reversion: 0.2
    foreign_long_run_mean: 2%
    foreign_volatility: 1.5%
    fx_spot: 1.3
    fx_volatility: 15%
    corr_domestic_foreign: 0.6
    corr_domestic_fx: 0.4
    corr_foreign_fx: -0.2
    currency: foreign

defaults: {model: vasicek-papers, product: rate, fixing: 5, tenor: 0.5, payment: fixing, strike: 5%}

cases:
  # Malykh and Postevoy (2019)
  - {id: malykh, formulas: [exact, malykh_rate, static_replication]}
  - {id: malykh-caplet, product: caplet, formulas: [exact, malykh_option]}
  - {id: limit, fixing: 30, must_pass: distant_limit, must_fail: distant_limit_as_printed}
  - {id: floorlet, product: floorlet, fixing: 0.5, formulas: [exact, malykh_option],
     must_fail: malykh_bound_as_printed}

  # Kulikov, Malykh and Postevoy (2022)
  - {id: kulikov, payment: [4.75, 5.25, 5.5, 6], formulas: [exact, kulikov_rate]}
  - {id: quanto, model: quanto-papers, formulas: [exact, kulikov_quanto_rate],
     must_fail: kulikov_quanto_rate_as_printed}
  - {id: quanto-caplet, model: quanto-papers, product: caplet,
     must_fail: kulikov_quanto_caplet_as_printed}

  # FinPricing, Arrear Forward Rate Agreement Model
  - {id: stub-fra, model: market, stub_volatility: 25%, product: fra, payment: 5.25, strike: 4%,
     formulas: [exact, finpricing_12]}

  # Zeng (2015), in the lognormal model
  - {id: zeng, model: market, formulas: all}
  - {id: zeng-cms, model: market, index: swap, frequency: 1, tenor: 10, payment: 6, formulas: all}
  - {id: zeng-caplet, model: market, product: caplet, strike: 4%, formulas: all}
  - {id: exchange, model: market, product: exchange, index_2: swap, fixing_2: 5, end_2: 15,
     frequency_2: 1, volatility_2: 18%, corr_rates: 0.8, formulas: all}

  # Gaminha, Gaspar and Oliveira (2015)
  - {id: gaminha, formulas: [exact, affine_ode], must_fail: gaminha_vasicek_as_printed}
  - {id: cir, model: cir-papers, formulas: [exact, affine_ode], must_fail: gaminha_cir_as_printed}

  # Model risk: what the market's shortcuts cost inside a term-structure model
  - {id: risk-rate, model: calm, formulas: all}
  - {id: risk-cms, model: calm, index: swap, frequency: 1, tenor: 10, payment: 6, formulas: all}
  - {id: risk-quanto, model: calm-quanto, formulas: all}
  - {id: negative, model: calm, r0: -1%, fixing: 1, formulas: [exact, hull, normal_volatility]}
