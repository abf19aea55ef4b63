/**
 * Exact values, with no simulation.
 *
 * <h2>Notation</h2>
 *
 * <p>A rate {@code R} fixes at {@code T}, covers the time to {@code S} with year fraction {@code
 * d}, and is paid at {@code U}. It is observed at {@code t = min(T, U)}. {@code P(T)} is today's
 * discount factor and {@code F} today's forward rate. {@code B(a, x) = (1 - exp(-a x)) / a} is a
 * bond's sensitivity to a factor with mean reversion {@code a}.
 *
 * <p>Every product is an expectation under the forward measure of {@code U}, in the payment's
 * currency. {@code rate} is {@code E[R]}, and the others are {@code accrual × P(U) × E[payoff(R)]}.
 * So a formula only has to give the law of {@code R} under that measure.
 *
 * <p>{@code R} is a martingale under its natural measure: that of the bond {@code P(S)} for a term
 * or overnight rate, and of the annuity for a swap rate. With {@code G} for the payment's bond over
 * the natural numeraire,
 *
 * <pre>
 * E_U[f(R)] = E[f(R) G(t)] / G(0).                                                       (1)
 * </pre>
 *
 * <p>Each adjustment is one way to evaluate (1).
 *
 * <h2>The exact value: exact</h2>
 *
 * <h2>Gaussian models</h2>
 *
 * <p>Bonds and FX are lognormal with deterministic volatility vectors. Write {@code z_T(u)} for
 * that of the bond maturing at {@code T}, and {@code z_U(u)} for that of the payment's bond,
 * converted at the FX rate if the payment is foreign. Then {@code 1 + d R} is lognormal, with
 *
 * <pre>
 * mean            P(T) / P(S) × exp( ∫ (z_T - z_S) · (z_U - z_S) du )
 * log variance    ∫ |z_T - z_S|² du
 * </pre>
 *
 * <p>over {@code 0 < u < t}, and options follow from Black's formula with the shift {@code 1 / d}.
 * For an overnight rate the integrals run to {@code S}, with {@code z_T = 0} after {@code T}.
 * Hull-White and G2++ differ from Vasicek only in reading {@code P} from the curve, so no
 * derivative of the curve is taken.
 *
 * <p>A swap rate is a ratio of sums of bonds, each the exponential of a linear function of the
 * factors. The payment's measure shifts the factors' mean, and the payoff is integrated by Gaussian
 * quadrature with a split at the strike.
 *
 * <p>A swaption is an option on its swap's par rate, paid on each of the fixed leg's dates, and
 * takes the same quadrature. An index curve multiplies {@code 1 + d R} by a constant.
 *
 * <p>A daily rate that compounds each day over that day's own length is a product of lognormals,
 * and so is lognormal. With a lookback or a lockout, some days' factors are {@code a + b G} for a
 * lognormal {@code G}. The mean of that product is a series in the days' covariances, summed to its
 * third term, and refused if what is left could exceed 1e-11. An average needs only each day's
 * mean. A future takes the bank account for the payment's bond.
 *
 * <p>The integrals of products of {@code B} are divided differences of the exponential function.
 * They are evaluated as such, so nothing cancels at zero, tiny or negative mean reversion. A
 * quadrature that does not settle, or cannot reach the integrand's mass, says so and gives no
 * value.
 *
 * <h2>CIR</h2>
 *
 * <p>A bond is {@code exp(-A - B r)}, so {@code 1 + d R = exp(level + slope × r)}. Under every
 * forward measure {@code r} is a scaled non-central chi-square, and its moment function gives
 * {@code E[R]}. An option is a difference of two tail probabilities: one of that law, and one of
 * the same law tilted by {@code exp(slope × r)}. No step divides by the volatility.
 *
 * <h2>The lognormal model</h2>
 *
 * <p>{@code R} is lognormal under its natural measure, with log variance {@code v = volatility² ×
 * t}. {@code G} is taken to be linear in {@code R}, with the intercept {@code 1 / (sum of the
 * accruals)} that it has when all rates are zero:
 *
 * <pre>
 * G(t) / G(0) = 1 - w + w R / F,      w = 1 - intercept / G(0).
 * </pre>
 *
 * <p>Weighting a lognormal by itself multiplies it by {@code exp(v)}. So under (1), {@code R} is a
 * mixture of two lognormals, with means {@code F} and {@code F exp(v)} and weights {@code 1 - w}
 * and {@code w}.
 *
 * <p>For {@code exchange}, each of the two rates has its own mixture, and the two mix
 * independently. The value is a weighted sum of four of Margrabe's options.
 *
 * <h2>Normal, shifted and SABR rates</h2>
 *
 * <p>With the weight {@code 1 + s (R - F)}, a caplet is {@code (1 + s (K - F)) C(K) + s E[((R -
 * K)+)²]}, where {@code C} is the vanilla one. Bachelier's and Black's laws give both terms. For
 * SABR at beta 0 each is one integral over distance on the hyperbolic plane, which {@code
 * NormalSabrLaw} states. At any other beta there is no {@code exact} value. A quanto first gives
 * the rate's Brownian motion the drift {@code corr_domestic_fx × fx_volatility}, and scales the
 * weight to a mean of 1.
 *
 * <h2>The affine ODE</h2>
 *
 * <p>For a short rate with drift {@code c - a r} and variance {@code v0 + v1 r}, let {@code b_T}
 * and {@code b_S} be the bonds' (negative) coefficients of {@code r}. The drift of {@code exp(f + g
 * r) P(T)/P(S)} must vanish under the measure of {@code T}. In time that runs back from the fixing,
 * where {@code f = g = 0}, that gives
 *
 * <pre>
 * f' = c g + v0 q,      g' = -a g + v1 q,      q = (b_T - b_S)² + (2 b_T - b_S) g + g² / 2.
 * </pre>
 */
@NullMarked
package org.arrears.pricing;

import org.jspecify.annotations.NullMarked;
