package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.engine.Simulations.slider;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.io.results.FrameStatus;

/** What forward dynamics says when it cannot work. */
class ForwardFaultsTest {
    private final Workbench workbench = RandomMechanism.workbench();

    @Test
    void aMotionThatRunsAwayEndsItsFramesWithAReason() {
        Results results = workbench.run(slider(
                "force f on rail.travel = 12 N * (rail.travel / 1 m)^2",
                "time = 0 s to 1.5 s step 0.3 s  start rail.travel = 1 m speed 2 m/s"));
        // x = 1 / (1 - t)².
        assertThat(results.column("rail.travel")[3]).isCloseTo(100, within(0.1));
        assertThat(results.statuses.subList(4, 6)).containsOnly(FrameStatus.NOT_CONVERGED);
        assertThat(results.summary.failures())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("`rail.travel`", "from 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "body ghost { mass = 0 } joint spin: revolute from block to ghost | | `spin.angle` can move without moving any mass",
                "constraint c: rail.travel = 0 | start rail.travel = 1 m | `rail.travel` is left 1",
                "constraint c: rail.travel = 0 | start rail.travel = 0 m speed 1 m/s | cannot start at its speed",
                "support floor on rail.travel { strength = 1 N } | | no force comes from `floor`",
                "reserve r on rail.travel { strength = 1 N } | start r = 0.5 | has no history",
                "reserve r on rail.travel { strength = 1 N } | controls \"x.csv\" | no control in `x.csv` has the name",
                "reserve r on rail.travel { strength = 1 N } | excite r = 1 / (rail.travel / 1 m) | `r` has no finite value",
                " | motion \"x.csv\"  repeat = 1 s to 3 s | only covers"
            })
    void aStudyThatCannotWorkIsToldWhy(@Nullable String parts, @Nullable String study, String message) {
        Simulations.recordTravel(workbench, t -> t);
        String text = slider(Objects.toString(parts, ""), "time = 0 s to 1 s step 1 s " + Objects.toString(study, ""));
        assertThat(workbench.check(text))
                .extracting(Diagnostic::message)
                .anySatisfy(found -> assertThat(found).contains(message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "accuracy = 0 | has an `accuracy` of 0",
                "start rail.travel = 5 deg | needs a length",
                "start rail.travel = 0 m  start rail.travel = 1 m | is started twice",
                "excite block = 1 | needs an actuator",
                "excite r = 1 N | needs a plain number",
                "servo r { stiffness = 1 N/m } | no recorded motion to follow",
                "servo r { stiffness = 1 N*m/rad } | a servo on `r` needs",
                "repeat = 0 s to 1 s | no recorded motion to `repeat`",
                "recruitment = min_max | has no `recruitment`",
                "contact c: ellipsoid_on_plane between block and ground { stiffness = 1 N/m } | needs an obstacle"
            })
    void aWrongLineIsNamed(String line, String message) {
        String text = slider("reserve r on rail.travel { strength = 1 N }", "time = 0 s to 1 s step 1 s " + line);
        assertThat(workbench.faultsOfText(text))
                .extracting(Diagnostic::message)
                .anySatisfy(found -> assertThat(found).contains(message));
    }

    @Test
    void otherStudiesRefuseItsLines() {
        String text = slider("", "time = 0 s to 1 s step 1 s  start rail.travel = 0 m  accuracy = 1e-3")
                .replace("forward", "inverse");
        assertThat(workbench.faultsOfText(text)).hasSize(2);
    }
}
