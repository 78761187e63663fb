package org.sinew.spark.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ShelfTest {
    private static final long SIZE = 1000;
    private static final int IDLE = 3;

    /** A negative step releases what was taken longest ago. */
    @Property(seed = "1", tries = 200)
    void itKeepsWhatIsInUseAndLittleMore(@ForAll List<@IntRange(min = -9, max = 9) Integer> steps) throws IOException {
        Set<String> made = new HashSet<>();
        Deque<String> taken = new ArrayDeque<>();
        Shelf<String> shelf = new Shelf<>(IDLE * (SIZE + Shelf.OVERHEAD_BYTES), made::remove);
        for (int step : steps) {
            int before = made.size();
            if (step >= 0) {
                String key = "file " + step;
                taken.add(shelf.take(key, () -> {
                    assertThat(made.add(key)).as("made once while it is kept").isTrue();
                    return new Shelf.Item<>(key, SIZE);
                }));
            } else if (!taken.isEmpty()) {
                shelf.release(taken.remove());
            }
            int most = Set.copyOf(taken).size() + IDLE;
            assertThat(made.containsAll(taken)).isTrue();
            assertThat(made.size()).isBetween(Math.min(before, most), most);
        }
    }

    @Test
    void whatCouldNotBeMadeIsTriedAgain() throws IOException {
        Shelf<String> shelf = new Shelf<>(0, value -> {});
        assertThatIOException()
                .isThrownBy(() -> shelf.take("key", () -> {
                    throw new IOException();
                }));
        assertThat(shelf.take("key", () -> new Shelf.Item<>("value", 1))).isEqualTo("value");
    }
}
