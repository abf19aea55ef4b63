// What the hand-vectorised yardsticks share: normals, the exponential, seeding and the report.
// The normals are Box and Muller's, wholly in SIMD, or with -DZIGGURAT drawn as Arrears draws them.
#include <immintrin.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#ifdef __AVX512F__
#define LANES 8
#define ROOT(x) _mm512_sqrt_pd(x)
#define LARGER(x, y) _mm512_max_pd(x, y)
#define ANY(x) _mm512_test_epi32_mask((__m512i)(x), (__m512i)(x))
#else
#define LANES 4
#define ROOT(x) _mm256_sqrt_pd(x)
#define LARGER(x, y) _mm256_max_pd(x, y)
#define ANY(x) _mm256_movemask_epi8((__m256i)(x))
#endif

// Independent vectors in flight, which hide each other's latency.
#define WAYS 4
#define MOST_PERIODS 1000
#define ONE 0x3ff0000000000000u

typedef double Reals __attribute__((vector_size(8 * LANES)));
typedef uint64_t Bits __attribute__((vector_size(8 * LANES)));

static inline Bits rotate(Bits x, int by) { return (x << by) | (x >> (64 - by)); }

static inline Bits next(Bits s[2]) {
  Bits out = rotate(s[0] + s[1], 17) + s[0], mixed = s[0] ^ s[1];
  s[0] = rotate(s[0], 49) ^ mixed ^ (mixed << 21), s[1] = rotate(mixed, 28);
  return out;
}

#ifdef ZIGGURAT
#include "ziggurat.h"
#else
// log(2^e m) = e log 2 + 2 atanh((m - 1) / (m + 1)), with m within a factor sqrt 2 of 1.
static inline Reals logarithm(Reals x) {
  const uint64_t root_half = 0x3fe6a09e667f3bcdu;
  Bits shifted = (Bits)x + (ONE - root_half);
  Reals e = (Reals)((shifted >> 52) | 0x4330000000000000u) - (0x1p52 + 1023);
  Reals m = (Reals)((shifted & ((1ull << 52) - 1)) + root_half), s = (m - 1) / (m + 1), q = s * s;
  Reals high = 2. / 9 + q * (2. / 11 + q * (2. / 13 + q * (2. / 15 + q * (2. / 17))));
  return e * M_LN2 + s * (2 + q * (2. / 3 + q * (2. / 5 + q * (2. / 7 + q * high))));
}

static inline void normals(Bits bits, Reals* first, Reals* second) {
  Reals radius = ROOT(-2 * logarithm((Reals)((bits >> 24 << 12) | ONE | 1u << 11) - 1));
  Reals x = (Reals)((bits << 40 >> 12) | ONE | 1u << 27) * (M_PI / 2) - 0.75 * M_PI, q = x * x;
  Reals high = 1. / 362880 + q * (-1. / 39916800 + q * (1. / 6227020800));
  Reals s = x * (1 + q * (-1. / 6 + q * (1. / 120 + q * (-1. / 5040 + q * high))));
  Reals sine = 2 * s * ROOT(1 - s * s), cosine = 1 - 2 * s * s;
  *first = radius * 2 * sine * cosine;
  *second = radius * (1 - 2 * sine * sine);
}
#endif

// Full accuracy up to 1/8.
static inline Reals small_exp(Reals y) {
  Reals high = 1. / 120 + y * (1. / 720 + y * (1. / 5040 + y * (1. / 40320 + y * (1. / 362880))));
  return 1 + y * (1 + y * (0.5 + y * (1. / 6 + y * (1. / 24 + y * high))));
}

static void seed_lanes(Bits state[WAYS][2]) {
  uint64_t seed = 1;
  for (int i = 0; i < WAYS * 2 * LANES; i++) {
    uint64_t z = seed += 0x9e3779b97f4a7c15u;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u, z = (z ^ z >> 27) * 0x94d049bb133111ebu;
    state[i / (2 * LANES)][i / LANES % 2][i % LANES] = z ^ z >> 31;
  }
}

// Prints the estimate, its standard error, and the seconds since the start.
static void report(Reals sums, Reals squares, long paths, struct timespec start) {
  struct timespec end;
  clock_gettime(CLOCK_MONOTONIC, &end);
  double sum = 0, square = 0;
  for (int lane = 0; lane < LANES; lane++) sum += sums[lane], square += squares[lane];
  printf("%.17g %.17g %.9g\n", sum / paths, sqrt((square - sum * sum / paths) / paths / (paths - 1)),
         end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9);
}
