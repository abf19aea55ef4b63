// The in-arrears Vasicek cap on pseudo-random paths, vectorised by hand as a yardstick.
// It steps exactly under the last payment's measure, and keeps each path in registers from start
// to end.
//
// Arguments: pseudo paths r0 mean_reversion long_run_mean volatility tenor periods strike
// Prints:    estimate standard_error seconds
#include "vectors.h"

static double duration(double a, double t) { return -expm1(-a * t) / a; }

static double log_bond(double r0, double a, double mean, double sigma, double t) {
  double b = duration(a, t);
  return (mean - sigma * sigma / (2 * a * a)) * (b - t) - sigma * sigma * b * b / (4 * a) - b * r0;
}

int main(int argc, char** argv) {
  if (argc != 10) return 2;
  long paths = atol(argv[2]) / (WAYS * LANES) * (WAYS * LANES);
  double r0 = atof(argv[3]), a = atof(argv[4]), mean = atof(argv[5]), sigma = atof(argv[6]);
  double tenor = atof(argv[7]), struck = 1 + tenor * atof(argv[9]);
  int periods = atoi(argv[8]);
  if (periods % 2 || periods > MOST_PERIODS) return 2;

  double growth[MOST_PERIODS], weight[MOST_PERIODS], slope[MOST_PERIODS];
  double g = duration(a, tenor), decay = exp(-a * tenor), shock = sigma * sqrt(duration(2 * a, tenor));
  for (int i = 0; i < periods; i++) {
    double t = (i + 1) * tenor, v = sigma * sigma * duration(2 * a, t), w = duration(a, periods * tenor - t);
    double bond = log_bond(r0, a, mean, sigma, t);
    growth[i] = exp(bond - log_bond(r0, a, mean, sigma, t + tenor) + g * v * (g / 2 - w));
    weight[i] = exp(bond - w * w * v / 2);
    slope[i] = w / 8;
  }

  Bits state[WAYS][2];
  seed_lanes(state);

  struct timespec start;
  clock_gettime(CLOCK_MONOTONIC, &start);
  Reals zero = {0}, sums = zero, squares = zero;
  for (long done = 0; done < paths; done += WAYS * LANES) {
    Reals rate[WAYS] = {0}, value[WAYS] = {0}, z[2][WAYS];
    for (int i = 0; i < periods; i++) {
      if (i % 2 == 0) {
#pragma GCC unroll 4
        for (int k = 0; k < WAYS; k++) normals(next(state[k]), &z[0][k], &z[1][k]);
      }
#pragma GCC unroll 4
      for (int k = 0; k < WAYS; k++) {
        rate[k] = decay * rate[k] + shock * z[i % 2][k];
        Reals w = small_exp(slope[i] * rate[k]);
        w *= w, w *= w, w *= w;
        value[k] += LARGER(growth[i] * small_exp(g * rate[k]) - struck, zero) * (weight[i] * w);
      }
    }
    for (int k = 0; k < WAYS; k++) sums += value[k], squares += value[k] * value[k];
  }
  report(sums, squares, paths, start);
}
