// The quanto cap on pseudo-random paths of two short rates and FX, vectorised by hand. It keeps
// each path in registers from start to end.
//
// Arguments: paths, and then the scalar loop's coefficients: struck, growth_slope, the transition
//            and the shock (3 by 3 each), and each period's growth, weight and weight_slope
// Prints:    estimate standard_error seconds
#include "vectors.h"

int main(int argc, char** argv) {
  int periods = (argc - 22) / 3;
  if (periods < 2 || periods % 2 || periods > MOST_PERIODS) return 2;
  long paths = atol(*++argv) / (WAYS * LANES) * (WAYS * LANES);
  double struck = atof(*++argv), g = atof(*++argv), t[9], s[9];
  double growth[MOST_PERIODS], weight[MOST_PERIODS], slope[MOST_PERIODS];
  for (int i = 0; i < 9; i++) t[i] = atof(*++argv);
  for (int i = 0; i < 9; i++) s[i] = atof(*++argv);
  for (int i = 0; i < periods; i++) {
    growth[i] = exp(atof(*++argv));
    weight[i] = exp(atof(*++argv));
    slope[i] = atof(*++argv) / 32;
  }

  Bits state[WAYS][2];
  seed_lanes(state);
  struct timespec start;
  clock_gettime(CLOCK_MONOTONIC, &start);
  Reals zero = {0}, sums = zero, squares = zero;
  for (long done = 0; done < paths; done += WAYS * LANES) {
    Reals rate[WAYS] = {0}, foreign[WAYS] = {0}, fx[WAYS] = {0}, value[WAYS] = {0}, z[2][3][WAYS];
    for (int i = 0; i < periods; i++) {
      for (int j = 0; i % 2 == 0 && j < 3; j++) {
#pragma GCC unroll 4
        for (int k = 0; k < WAYS; k++) normals(next(state[k]), &z[0][j][k], &z[1][j][k]);
      }
#pragma GCC unroll 4
      for (int k = 0; k < WAYS; k++) {
        Reals first = z[i % 2][0][k], second = z[i % 2][1][k];
        fx[k] += t[6] * rate[k] + t[7] * foreign[k] + s[6] * first + s[7] * second + s[8] * z[i % 2][2][k];
        foreign[k] = t[4] * foreign[k] + s[3] * first + s[4] * second;
        rate[k] = t[0] * rate[k] + s[0] * first;
        Reals w = small_exp(slope[i] * rate[k] + fx[k] * (1. / 32));
        w *= w, w *= w, w *= w, w *= w, w *= w;
        value[k] += LARGER(growth[i] * small_exp(g * rate[k]) - struck, zero) * (weight[i] * w);
      }
    }
    for (int k = 0; k < WAYS; k++) sums += value[k], squares += value[k] * value[k];
  }
  report(sums, squares, paths, start);
}
