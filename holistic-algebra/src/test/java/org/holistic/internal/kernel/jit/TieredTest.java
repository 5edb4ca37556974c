package org.holistic.internal.kernel.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TieredTest {
    @Test
    void theOtherFormIsGeneratedOnlyOnceThePatienceIsSpent() throws InterruptedException {
        CountDownLatch generated = new CountDownLatch(1);
        Tiered<String> forms = new Tiered<>(
                "plain",
                () -> {
                    generated.countDown();
                    return "generated";
                },
                () -> (form, size) -> {},
                8,
                100);
        assertThat(forms.forWork(100)).isEqualTo("plain");
        assertThat(generated.getCount()).isOne();
        assertThat(forms.forWork(1)).isEqualTo("plain");
        assertThat(generated.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
