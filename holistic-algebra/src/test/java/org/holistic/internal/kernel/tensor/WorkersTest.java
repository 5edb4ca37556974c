package org.holistic.internal.kernel.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void everyIndexIsWorkedOnOnceInEachRound() {
        Workers workers = new Workers(3);
        int[] visits = new int[100];
        for (int round = 0; round < 200; round++) {
            workers.share(
                    visits.length,
                    (worker, from, to) -> IntStream.range(from, to).forEach(k -> visits[k]++));
        }
        assertThat(visits).containsOnly(200);
    }

    @Test
    void aFailureOfAnyShareReachesTheCaller() {
        assertThatThrownBy(() -> new Workers(2).share(10, (worker, from, to) -> {
                    if (worker == 1) {
                        throw new ArithmeticException("in the second share");
                    }
                }))
                .isInstanceOf(ArithmeticException.class);
    }
}
