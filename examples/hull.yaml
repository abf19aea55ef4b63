# Where is Hull's first-order convexity adjustment within half a basis point?
#   ./arrears hunt examples/hull.yaml --formula hull
version: 1

cases:
  - id: in-arrears rate
    model: lognormal
    zero_rate: 4%
    product: rate
    tenor: 6M
    payment: fixing
    fixing: {from: 3M, to: 20Y}
    volatility: {from: 5%, to: 40%}
    tolerance_bp: 0.5
