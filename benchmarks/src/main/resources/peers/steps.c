/* Classical Runge-Kutta on a ring, one fused loop a stage. The benchmark supplies N, ROWS, RADIUS, STEP, CHECKED and,
 * in stencil.h, the factored stencil. Prints the seconds for a step and a checksum after CHECKED steps. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define PAD 16
#define STRIDE ((N + 2*PAD + 7)/8*8 + 8)
#define IN(row, offset) in[(row)*STRIDE + i + (offset)]

static void wrap(double *u)
{
    for (int row = 0; row < ROWS; row++)
        for (int k = 0; k < RADIUS; k++) {
            u[row*STRIDE - 1 - k] = u[row*STRIDE + N - 1 - k];
            u[row*STRIDE + N + k] = u[row*STRIDE + k];
        }
}

#define OUT(row, k) next[(row)*STRIDE + i] = in[(row)*STRIDE + i] + STEP/2*(k); sum[(row)*STRIDE + i] = in[(row)*STRIDE + i] + STEP/6*(k)
static void first(const double *restrict in, double *restrict next, double *restrict sum)
{
    for (int i = 0; i < N; i++) {
#include "stencil.h"
    }
}

#undef OUT
#define OUT(row, k) next[(row)*STRIDE + i] = u[(row)*STRIDE + i] + reach*(k); sum[(row)*STRIDE + i] += STEP/3*(k)
static void middle(const double *restrict in, const double *restrict u, double reach, double *restrict next, double *restrict sum)
{
    for (int i = 0; i < N; i++) {
#include "stencil.h"
    }
}

#undef OUT
#define OUT(row, k) u[(row)*STRIDE + i] = sum[(row)*STRIDE + i] + STEP/6*(k)
static void last(const double *restrict in, const double *restrict sum, double *restrict u)
{
    for (int i = 0; i < N; i++) {
#include "stencil.h"
    }
}

static double *array(void)
{
    double *values = aligned_alloc(64, sizeof(double)*ROWS*STRIDE);
    for (long k = 0; k < (long) ROWS*STRIDE; k++) values[k] = 0;
    return values + PAD;
}

static double *u, *odd, *even, *sum;

static double steps(long count)
{
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (long step = 0; step < count; step++) {
        wrap(u);
        first(u, odd, sum);
        wrap(odd);
        middle(odd, u, STEP/2, even, sum);
        wrap(even);
        middle(even, u, STEP, odd, sum);
        wrap(odd);
        last(odd, sum, u);
    }
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (end.tv_sec - start.tv_sec + 1e-9*(end.tv_nsec - start.tv_nsec))/count;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

int main(void)
{
    u = array(), odd = array(), even = array(), sum = array();
    for (int row = 0; row < ROWS; row++)
        for (int i = 0; i < N; i++) u[row*STRIDE + i] = 0.5 + 0.25*sin(0.3*i + row);
    double seconds[15], checksum = 0, guess = steps(CHECKED);
    for (int row = 0; row < ROWS; row++)
        for (int i = 0; i < N; i++) checksum += u[row*STRIDE + i]*sin(0.3*i);
    for (int sample = 0; sample < 15; sample++) seconds[sample] = steps(1 + (long) (0.05/guess));
    qsort(seconds, 15, sizeof(double), compare);
    printf("%.17g %.17g\n", seconds[7], checksum);
    return 0;
}
