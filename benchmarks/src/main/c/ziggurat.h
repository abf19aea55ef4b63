// Two normals from each 64 bits, by a ziggurat of 1,024 shares whose layers lie under the density.
#define SHARES 1024

typedef int32_t Words __attribute__((vector_size(8 * LANES)));
typedef int32_t Half __attribute__((vector_size(4 * LANES)));

static double edge[SHARES], height[SHARES], half_cell[SHARES], area_up_to[SHARES];
static int layers;

static double density(double x) { return exp(-x * x / 2); }

__attribute__((constructor)) static void stack_layers(void) {
  for (double x = 4, floor = 0;; floor = height[layers++]) {
    for (int i = 0; i < 50 && x > 0; i++) {
      double slope = density(x) * (1 - x * x) - floor;
      x = slope < 0 ? fmax(0, x - (x * (density(x) - floor) - sqrt(M_PI / 2) / SHARES) / slope) : 0;
    }
    edge[layers] = x, height[layers] = density(x), half_cell[layers] = x * 0x1p-22;
    area_up_to[layers] = layers ? area_up_to[layers - 1] + (edge[layers - 1] - x) * (density(x) - floor) : density(x) / x;
    if (x == 0) return;
  }
}

static double uniform(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (state >> 11) * 0x1p-53;
}

// The size of a draw from what the layers leave: the tail, or a sliver beside one of them.
__attribute__((noinline)) static double overhang(void) {
  for (;;) {
    double area = uniform() * area_up_to[layers], across = uniform(), up = uniform();
    int i = 0;
    for (int step = SHARES / 2; step; step /= 2) i += step * ((i + step <= layers) & (area_up_to[i + step - 1] < area));
    if (i == 0) {
      double excess = -log(1 - across) / edge[0];
      if (up < density(excess)) return edge[0] + excess;
    } else {
      double x = edge[i] + across * (edge[i - 1] - edge[i]);
      if (height[i - 1] + up * (height[i] - height[i - 1]) < density(x)) return x;
    }
  }
}

static inline void normals(Bits bits, Reals* first, Reals* second) {
  union { Words all; Half half[2]; int32_t one[2 * LANES]; } odd = {((Words)bits >> 9) | 1};
  union { Reals half[2]; double one[2 * LANES]; } z;
  Words share = (Words)bits & (SHARES - 1), outside = share >= layers;
  for (int h = 0; h < 2; h++) {
    Reals widths;
#pragma GCC unroll 8
    for (int i = 0; i < LANES; i++) widths[i] = half_cell[share[h * LANES + i]];
    z.half[h] = widths * __builtin_convertvector(odd.half[h], Reals);
  }
  *first = z.half[0], *second = z.half[1];
  if (__builtin_expect(ANY(outside), 0)) {
    for (int i = 0; i < 2 * LANES; i++) if (outside[i]) z.one[i] = copysign(overhang(), odd.one[i]);
    *first = z.half[0], *second = z.half[1];
  }
}
