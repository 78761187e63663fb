package org.sinew.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
    @Test
    void resultsComeInOrderThoughALaterJobEndsFirstAndFewWait() {
        CompletableFuture<Integer> thirdStarted = new CompletableFuture<>();
        AtomicInteger started = new AtomicInteger();
        List<Integer> received = new ArrayList<>();
        InOrder.run(
                1000,
                2,
                job -> {
                    started.incrementAndGet();
                    if (job == 2) {
                        thirdStarted.complete(0);
                    }
                    return job == 0 ? thirdStarted.join() : job;
                },
                result -> {
                    received.add(result);
                    assertThat(started.get() - received.size()).isLessThan(20);
                });
        assertThat(received).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void anExceptionReachesTheCallerAsItIs() {
        assertThatThrownBy(() -> InOrder.run(9, 2, job -> 1 / (job - 4), result -> {}))
                .isInstanceOf(ArithmeticException.class);
    }
}
