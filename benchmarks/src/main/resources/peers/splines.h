/* What the two smooth closures in C share: a timed loop of RK4 steps. Needs SIZE, STEP, CHECKED and rates(). */
#include <math.h>
#include <stdio.h>
#include <time.h>

static double state[SIZE] __attribute__((aligned(64))), stage[SIZE] __attribute__((aligned(64))),
    sum[SIZE] __attribute__((aligned(64))), slope[SIZE] __attribute__((aligned(64)));

static void step(void) {
  rates(state, slope);
  for (int k = 0; k < SIZE; k++) {
    sum[k] = state[k] + STEP / 6 * slope[k];
    stage[k] = state[k] + STEP / 2 * slope[k];
  }
  for (int middle = 0; middle < 2; middle++) {
    double ahead = middle ? STEP : STEP / 2;
    rates(stage, slope);
    for (int k = 0; k < SIZE; k++) {
      sum[k] += STEP / 3 * slope[k];
      stage[k] = state[k] + ahead * slope[k];
    }
  }
  rates(stage, slope);
  for (int k = 0; k < SIZE; k++) state[k] = sum[k] + STEP / 6 * slope[k];
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Prints the seconds for a step, and a checksum of the state after the first few. */
int main(void) {
  for (int k = 0; k < SIZE; k++) state[k] = 0.5 + 0.25 * sin(0.3 * k);
  for (int n = 0; n < CHECKED; n++) step();
  double checksum = 0;
  for (int k = 0; k < SIZE; k++) checksum += state[k] * sin(0.3 * k);
  double start = now();
  long count = 0;
  for (; now() - start < 1; count += 4)
    for (int n = 0; n < 4; n++) step();
  printf("%.17g %.17g\n", (now() - start) / count, checksum);
}
