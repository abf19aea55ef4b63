# How far are the market's SABR formulas from SABR itself? Each grid becomes a chart in report.html.
version: 1

models:
  absorbed: {model: sabr, zero_rate: 3%, sabr_alpha: 3.5%, sabr_beta: 0.5, sabr_rho: -0.25, sabr_nu: 0.3, shift: 2%}
  free: {model: sabr, zero_rate: 3%, sabr_alpha: 0.8%, sabr_beta: 0, sabr_rho: 0.1, sabr_nu: 0.3}

defaults: {product: caplet, tenor: 1Y, payment: end, strike: 3%, tolerance_bp: 0.5}

cases:
  - id: lognormal expansion by expiry and strike
    model: absorbed
    formulas: sabr_lognormal
    fixing: [1, 2, 5, 10, 20]
    strike: [0, 1.5%, 3%, 5%, 8%]
  - id: normal expansion by expiry and vol-of-vol
    model: free
    formulas: [exact, sabr_normal]
    fixing: [1, 2, 5, 10, 20]
    sabr_nu: [0.1, 0.2, 0.3, 0.4, 0.5]

  # A CMS rate weighs every strike above the forward, so its adjustment rests on the smile's far wing.
  - id: CMS adjustment by cut-off
    <<: &cms {product: rate, index: swap, frequency: 1, tenor: 10Y, fixing: 10, payment: 11, mean_reversion: 0.02}
    model: free
    formulas: [exact, sabr_replication]
    strike_cutoff: &cutoffs [6%, 8%, 10%, 15%, 20%, 30%, 50%, 75%, 100%]
  - id: CMS rate by cut-off, at beta 0.5
    <<: *cms
    model: absorbed
    formulas: sabr_replication
    strike_cutoff: *cutoffs
