package org.sinew.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class GivenSweepTest {
    @Property(tries = 6, seed = "11")
    void eachRunHasItsOwnValuesWithTheLastLineFastest(
            @ForAll @Size(min = 1, max = 3) List<@IntRange(min = 0, max = 100) Integer> loads,
            @ForAll @Size(min = 1, max = 2) List<@IntRange(min = 501, max = 5000) Integer> powers) {
        try (ScratchFolder folder = new ScratchFolder()) {
            Options options = Options.defaults()
                    .sweep("load", loads.stream().map(load -> load + " N").toList())
                    .sweep("power", powers.stream().map(power -> power + " N").toList())
                    .summary("top", "max of lifter.activity");
            Result sweep = Sinew.run(Lever.in(folder.path, ""), options).get("lift");

            assertThat(sweep.table().rows()).isEqualTo(loads.size() * powers.size());
            for (int row = 0; row < sweep.table().rows(); row++) {
                double force = 5.0 * loads.get(row / powers.size());
                assertThat(Lever.peak(sweep.run(row + 1))).isCloseTo(force, within(1e-6));
                assertThat(sweep.table().numbers("top")[row])
                        .isCloseTo(force / powers.get(row % powers.size()), within(1e-9));
            }
        }
    }
}
