/* The smooth closure of the Gray-Scott equations on a torus of N by N unit squares, with quartic splines. */
#include <string.h>

#include "tables.h"

#define SIZE (2 * N * N)
#define RUN_UP 76
#define FEED 0.03
#define KILL 0.092

static const double DIFFUSION[2] = {1, 0.5};

/* The five lines of coefficients that a row of elements reads and adds to, at the Gauss points along x. */
static double values[5][2][POINTS][N] __attribute__((aligned(64))), sums[5][2][POINTS][N] __attribute__((aligned(64)));
static double force[2][N][N] __attribute__((aligned(64))), turned[N][N] __attribute__((aligned(64))),
    half[N][N] __attribute__((aligned(64)));

static void expand(const double *u, int line) {
  double padded[N + 4];
  for (int f = 0; f < 2; f++) {
    memcpy(padded, u + (f * N + line % N) * N, N * sizeof(double));
    memcpy(padded + N, padded, 4 * sizeof(double));
    for (int q = 0; q < POINTS; q++)
      for (int i = 0; i < N; i++) {
        double total = 0;
        for (int a = 0; a < 5; a++) total += VALUE[q][a] * padded[i + a];
        values[line % 5][f][q][i] = total;
      }
  }
  memset(sums[line % 5], 0, sizeof sums[0]);
}

static void contract(int line) {
  double moments[5][N + 4];
  for (int f = 0; f < 2; f++) {
    for (int a = 0; a < 5; a++) {
      for (int i = 0; i < N; i++) {
        double total = 0;
        for (int q = 0; q < POINTS; q++) total += WEIGHT[q] * VALUE[q][a] * sums[line % 5][f][q][i];
        moments[a][4 + i] = total;
      }
      memcpy(moments[a], moments[a] + N, 4 * sizeof(double));
    }
    for (int i = 0; i < N; i++)
      for (int a = 0; a < 5; a++) force[f][line % N][i] += moments[a][4 + i - a];
  }
}

static void react(int row, int q) {
  const double *u[5], *v[5];
  double *du[5], *dv[5];
  for (int a = 0; a < 5; a++) {
    int slot = (row + a) % 5;
    u[a] = values[slot][0][q], v[a] = values[slot][1][q], du[a] = sums[slot][0][q], dv[a] = sums[slot][1][q];
  }
#pragma GCC ivdep
  for (int i = 0; i < N; i++) {
    double su[5] = {0}, sv[5] = {0};
#pragma GCC unroll 8
    for (int p = 0; p < POINTS; p++) {
      double x = 0, y = 0;
#pragma GCC unroll 5
      for (int a = 0; a < 5; a++) x += VALUE[p][a] * u[a][i], y += VALUE[p][a] * v[a][i];
      double fu = FEED * (1 - x) - x * y * y, fv = x * y * y - KILL * y;
#pragma GCC unroll 5
      for (int a = 0; a < 5; a++) su[a] += WEIGHT[p] * VALUE[p][a] * fu, sv[a] += WEIGHT[p] * VALUE[p][a] * fv;
    }
#pragma GCC unroll 5
    for (int a = 0; a < 5; a++) du[a][i] += su[a], dv[a][i] += sv[a];
  }
}

static void diffuse(const double (*u)[N], double scale, double (*result)[N]) {
  double stiff[N + 8], mass[N + 8];
  for (int j = 0; j < N; j++) {
    for (int i = 0; i < N; i++) {
      double s = 0, m = 0;
#pragma GCC unroll 9
      for (int k = 0; k < 9; k++) s += STIFFNESS[k] * u[(j + k + N - 4) % N][i], m += MASS[k] * u[(j + k + N - 4) % N][i];
      stiff[4 + i] = s, mass[4 + i] = m;
    }
    for (int k = 0; k < 4; k++) stiff[k] = stiff[N + k], mass[k] = mass[N + k], stiff[N + 4 + k] = stiff[4 + k], mass[N + 4 + k] = mass[4 + k];
    for (int i = 0; i < N; i++) {
      double total = 0;
#pragma GCC unroll 9
      for (int k = 0; k < 9; k++) total += MASS[k] * stiff[i + k] + STIFFNESS[k] * mass[i + k];
      result[j][i] = -scale * total;
    }
  }
}

/* The mass is FILTER times its own reverse. The recursion starts so far back that its start is forgotten. */
static void recurse(int direction, const double (*restrict from)[N], double (*to)[N]) {
  for (int k = 1; k <= 4; k++) memset(to[(2 * N + direction * (-RUN_UP - k)) % N], 0, sizeof to[0]);
  for (int n = -RUN_UP; n < N; n++) {
    int j = 2 * N + direction * n;
    const double *a = to[(j - direction) % N], *b = to[(j - 2 * direction) % N], *c = to[(j - 3 * direction) % N],
                 *d = to[(j - 4 * direction) % N];
#pragma GCC ivdep
    for (int i = 0; i < N; i++)
      to[j % N][i] = (from[j % N][i] - FILTER[1] * a[i] - FILTER[2] * b[i] - FILTER[3] * c[i] - FILTER[4] * d[i]) / FILTER[0];
  }
}

static void solve_and_turn(double (*restrict lines)[N], double (*restrict result)[N]) {
  recurse(1, lines, half);
  recurse(-1, half, lines);
  for (int j = 0; j < N; j += 8)
    for (int i = 0; i < N; i += 8)
      for (int a = 0; a < 8; a++)
        for (int b = 0; b < 8; b++) result[i + a][j + b] = lines[j + b][i + a];
}

static void rates(const double *restrict u, double *restrict out) {
  for (int f = 0; f < 2; f++) diffuse((const double(*)[N])(u + f * N * N), DIFFUSION[f], force[f]);
  for (int line = 0; line < 4; line++) expand(u, line);
  for (int row = 0; row < N; row++) {
    expand(u, row + 4);
    for (int q = 0; q < POINTS; q++) react(row, q);
    contract(row);
  }
  for (int line = N; line < N + 4; line++) contract(line);
  for (int f = 0; f < 2; f++) {
    solve_and_turn(force[f], turned);
    solve_and_turn(turned, (double(*)[N])(out + f * N * N));
  }
}

#include "splines.h"
