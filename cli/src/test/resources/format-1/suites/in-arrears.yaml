# A six-month rate paid when it fixes, under Vasicek's model: is each closed form right?
version: 1

models:
  domestic: &domestic
    model: vasicek
    r0: 0.03
    mean_reversion: 0.05
    long_run_mean: 0.04
    volatility: 0.01
  two-currencies:
    <<: *domestic
    foreign_r0: 0.01
    foreign_mean_reversion: 0.2
    foreign_long_run_mean: 0.02
    foreign_volatility: 0.015
    fx_spot: 1.3
    fx_volatility: 0.15
    corr_domestic_foreign: 0.6
    corr_domestic_fx: 0.4
    corr_foreign_fx: -0.2

defaults:
  model: domestic
  fixing: 5
  tenor: 0.5
  payment: fixing
  strike: 0.035

cases:
  - {id: bond, product: bond, payment: 10}
  - {id: rate, product: rate, fixing: [1, 5, 10]}
  - {id: rate-paid-at-end, product: rate, payment: end}
  - {id: rate-paid-late, product: rate, payment: 6.5}
  - {id: fra, product: fra}
  - {id: caplet, product: caplet}
  - {id: floorlet, product: floorlet}
  - {id: digital, product: digital}
  - {id: ten-year-cap, product: cap, fixing: 0.25, tenor: 0.25, periods: 40, claimed: 0.04757462}
  - {id: quanto-rate, product: rate, model: two-currencies, currency: foreign}
  - {id: quanto-caplet, product: caplet, model: two-currencies, currency: foreign}
