package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Axis;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Quantity;
import org.sinew.config.Station;
import org.sinew.config.Vector3;

class ExpressionTest {
    private static final double TIME = 2;
    private static final double ANGLE = 0.5;
    private static final double[] POSITION = {3, 4, 12};

    /** In a made-up state, in which every point is at {@link #POSITION}. */
    private static double value(Formula formula) {
        if (formula instanceof Formula.Apply apply) {
            List<Formula> arguments = apply.arguments();
            assertThat(arguments).hasSize(apply.operation().arity());
            return apply.operation().apply(value(arguments.get(0)), value(arguments.get(arguments.size() - 1)));
        } else if (formula instanceof Formula.Position position) {
            return POSITION[position.axis().index()];
        } else if (formula instanceof Formula.Constant constant) {
            return constant.value();
        }
        return formula instanceof Formula.Time ? TIME : ANGLE;
    }

    private static Quantity measure(String expression) {
        return Texts.modelWith("measure result = " + expression).measures().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3                                   | 7      | 1
            10 - 4 - 3                                  | 3      | 1
            12 / 3 / 2                                  | 2      | 1
            -2^2                                        | -4     | 1
            2^3^2                                       | 512    | 1
            2^-1                                        | 0.5    | 1
            +.5e1 - -1.                                 | 6      | 1
            2 mm^2                                      | 2e-6   | m^2
            (2 mm)^2                                    | 4e-6   | m^2
            (8 m^3)^(1/3)                               | 2      | m
            3m/s*t                                      | 6      | m
            3 m/s^2*t^2                                 | 12     | m
            6 m / 2 s                                   | 3      | m/s
            5 s^-1 * t                                  | 10     | 1
            (3 * t) N/s                                 | 6      | N
            (t / 1 s) mm                                | 0.002  | m
            2 mm*min(3, 4, 1)                           | 0.002  | m
            2 min                                       | 120    | s
            4 %                                         | 0.04   | 1
            lever + 0                                   | 0.045  | m
            max(0, -lever)                              | 0      | m
            abs(-lever)                                 | 0.045  | m
            sqrt(9 m^2)                                 | 3      | m
            sin(30°) + cos(60 deg) + tan(pi / 4)        | 2      | 1
            sin(2 * pi * 0.5 Hz * t + 30 deg)           | 0.5    | 1
            (asin(0.5) + acos(0.5) + atan(1)) / 1 deg   | 135    | 1
            atan2(1 m, -1000 mm) / 1 deg                | 135    | 1
            log(exp(t / 1 s)) + tanh(log(2))            | 2.6    | 1
            2 * elbow.angle                             | 1      | rad
            norm(position(forearm.wrist))               | 13     | m
            dot(position(forearm), (1, 2, 3) N)         | 47     | N*m
            cross(position(forearm), (1, 2, 3)).x       | -12    | m
            cross(position(forearm), (1, 2, 3)).y       | 3      | m
            cross(position(forearm), (1, 2, 3)).z       | 2      | m
            (2 * (1, 2, 3) m - (1, 1, 1) m / 2).y       | 3.5    | m
            """)
    void evaluates(String expression, double expected, String unit) {
        Quantity measure = measure(expression);
        assertThat(value(measure.formula())).isCloseTo(expected, within(1e-12));
        assertThat(measure.unit()).isEqualTo(unit);
    }

    @Test
    void foldsConstants() {
        assertThat(measure("2 * (lever - lever + 50 mm) * t").formula())
                .isEqualTo(
                        new Formula.Apply(Operation.MULTIPLY, List.of(new Formula.Constant(0.1), new Formula.Time())));
    }

    @Test
    void aSpaceEndsAUnit() {
        List<Quantity> measures = Texts.modelWith("parameter s = 4  measure a = 2 m/s  measure b = 2 m / s")
                .measures();
        assertThat(measures).extracting(Quantity::unit).containsExactly("m/s", "m");
        assertThat(measures).extracting(measure -> value(measure.formula())).containsExactly(2.0, 0.5);
    }

    @Test
    void measuresOfThePoseKeepTheirFrames() {
        Placement grip = new Placement("forearm", new Vector3(0.3, 0, 0), new Vector3(0, 0, Math.PI / 2));
        Station origin = new Station("ground", new Vector3(0.02, 0.28, 0));
        assertThat(measure("position(ground.origin, forearm.grip).y").formula())
                .isEqualTo(new Formula.Position(origin, grip, Axis.Y));
        assertThat(measure("rotation(forearm.grip).z").formula())
                .isEqualTo(new Formula.Rotation(grip, Placement.of("ground"), Axis.Z));
        assertThat(measure("distance(ground.origin, forearm.grip)").formula())
                .isEqualTo(new Formula.Length(List.of(origin, grip.origin())));
        assertThat(measure("biceps.length").formula())
                .isEqualTo(new Formula.Length(List.of(origin, new Station("forearm", new Vector3(0.045, 0, 0)))));
    }

    @Test
    void aLongFourierSeriesFits() {
        String series = IntStream.rangeClosed(1, 100)
                .mapToObj(n -> "1 m * cos(2 * pi * " + n + " Hz * t)")
                .collect(Collectors.joining(" + "));
        assertThat(value(measure(series).formula())).isCloseTo(100, within(1e-9));
    }
}
