/* Prints the core's peak in floating-point operations a second: independent fused multiply-adds on the widest vectors. */
#include <stdio.h>
#include <time.h>

#ifdef __AVX512F__
#define LANES 8
#else
#define LANES 4
#endif
typedef double vector __attribute__((vector_size(8*LANES)));

int main(int count, char **arguments)
{
    enum { CHAINS = 12, ROUNDS = 50000000 };
    vector chains[CHAINS], scale = (vector) {0} + 0.999/count;
    double best = 0, total = 0;
    for (int k = 0; k < CHAINS; k++) chains[k] = scale*(double) k;
    for (int trial = 0; trial < 5; trial++) {
        clock_t start = clock();
        for (int round = 0; round < ROUNDS; round++)
#pragma GCC unroll 12
            for (int k = 0; k < CHAINS; k++) chains[k] = chains[k]*scale + scale;
        double rate = 2.0*LANES*CHAINS*ROUNDS*CLOCKS_PER_SEC/(clock() - start);
        best = rate > best ? rate : best;
    }
    for (int k = 0; k < CHAINS; k++) total += chains[k][0];
    printf("%g %g\n", best, total);
    return 0;
}
