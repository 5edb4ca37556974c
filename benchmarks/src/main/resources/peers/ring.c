/* The smooth closure of i u_t = -u_xx/2 - |u|^2 u on a ring of N elements of width 1, with quartic splines. */
#include <string.h>

#include "tables.h"

#define SIZE (2 * N)

/* The mass is FILTER times its own reverse. Each recursion starts this far back, where its start is forgotten. */
#define RUN_UP 76

static double padded[2][N + 8], cubic[2][POINTS][N + 8], force[2][N];

static void recurse(int first, int direction, const double (*from)[N], double (*to)[N]) {
  double a[2] = {0}, b[2] = {0}, c[2] = {0}, d[2] = {0};
  for (int pass = 0; pass < 2; pass++) {
    int j = first + (pass ? 0 : direction * (N - RUN_UP));
    for (int left = pass ? N : RUN_UP; left > 0; left--, j += direction)
      for (int r = 0; r < 2; r++) {
        double older = from[r][j] / FILTER[0] - FILTER[4] / FILTER[0] * d[r] - FILTER[3] / FILTER[0] * c[r];
        double value = __builtin_fma(-FILTER[1] / FILTER[0], a[r], __builtin_fma(-FILTER[2] / FILTER[0], b[r], older));
        d[r] = c[r], c[r] = b[r], b[r] = a[r], to[r][j] = a[r] = value;
      }
  }
}

static void rates(const double *restrict u, double *restrict out) {
  for (int r = 0; r < 2; r++) {
    memcpy(padded[r], u + r * N + N - 4, 4 * sizeof(double));
    memcpy(padded[r] + 4, u + r * N, N * sizeof(double));
    memcpy(padded[r] + N + 4, u + r * N, 4 * sizeof(double));
  }
  for (int from = 0; from < N; from += 128) {
    int count = N - from < 128 ? N - from : 128;
    for (int e = 0; e < count + 4; e++)
#pragma GCC unroll 16
      for (int q = 0; q < POINTS; q++) {
        double re = 0, im = 0;
#pragma GCC unroll 5
        for (int a = 0; a < 5; a++) re += VALUE[q][a] * padded[0][from + e + a], im += VALUE[q][a] * padded[1][from + e + a];
        double square = re * re + im * im;
        cubic[0][q][e] = -square * im;
        cubic[1][q][e] = square * re;
      }
    for (int r = 0; r < 2; r++)
      for (int j = 0; j < count; j++) {
        double total = 0;
#pragma GCC unroll 9
        for (int k = 0; k < 9; k++) total += (r ? -0.5 : 0.5) * STIFFNESS[k] * padded[1 - r][from + j + k];
#pragma GCC unroll 16
        for (int q = 0; q < POINTS; q++)
#pragma GCC unroll 5
          for (int a = 0; a < 5; a++) total += WEIGHT[q] * VALUE[q][a] * cubic[r][q][j + 4 - a];
        out[r * N + from + j] = total;
      }
  }
  recurse(0, 1, (const double(*)[N])out, force);
  recurse(N - 1, -1, force, (double(*)[N])out);
}

#include "splines.h"
