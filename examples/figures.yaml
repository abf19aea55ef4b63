# The papers' figures, redrawn from their captions. Each grid becomes a chart in report.html.
version: 1

models:
  vasicek-papers: &papers
    {model: vasicek, r0: 5%, mean_reversion: 0.7, drift_intercept: 0.035, volatility: 10%}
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

defaults: {model: vasicek-papers, product: rate, fixing: 5, tenor: 0.5, payment: fixing, strike: 5%}

cases:
  - id: adjustment by fixing time
    fixing: &fixings [0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 10]
    formulas: [exact, distant_limit]
  - id: adjustment by volatility
    tenor: [0.25, 0.5, 1]
    volatility: [0, 0.025, 0.05, 0.075, 0.1, 0.125, 0.15]
  - id: adjustment by mean reversion
    mean_reversion: [0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2]
  - id: adjustment by drift intercept
    drift_intercept: [0, 0.05, 0.1, 0.2, 0.3, 0.4]
  - id: adjustment by payment date
    payment: [3, 4, 4.5, 4.75, 5, 5.25, 5.5, 6, 6.5, 7, 8]
  - id: quanto adjustment by fixing time
    model: quanto-papers
    currency: [domestic, foreign]
    fixing: *fixings
  - id: in-arrears and vanilla caplets
    product: caplet
    payment: [fixing, end]
    fixing: *fixings
  - id: in-arrears and vanilla floorlets
    product: floorlet
    payment: [fixing, end]
    fixing: *fixings
  - id: quanto and domestic caplets
    model: quanto-papers
    product: caplet
    currency: [domestic, foreign]
    fixing: *fixings
  - id: CIR adjustment by fixing time
    model: cir-papers
    tenor: [0.25, 0.5, 1]
    fixing: *fixings
  - id: first-order adjustment in the lognormal model
    model: lognormal
    zero_rate: 4%
    volatility: [10%, 15%, 20%, 25%, 30%]
    fixing: [1, 2, 5, 10, 15, 20]
    formulas: [exact, hull]
