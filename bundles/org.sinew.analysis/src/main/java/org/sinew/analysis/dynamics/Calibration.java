package org.sinew.analysis.dynamics;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.sinew.analysis.kinematics.NamedPoses;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.MuscleTendon;
import org.sinew.config.Recruitment;
import org.sinew.config.SiUnits;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.force.Actuator;
import org.sinew.mechanics.force.MuscleTendonLaw;
import org.sinew.mechanics.measure.Measure;
import org.sinew.mechanics.measure.Measures;
import org.sinew.numerics.CornerCurve;

/** Makes the actuators of a model's muscles, and finds the tendon lengths that were not given. */
public final class Calibration {
    /** A tendon that is negative by less than this share of the fibres' length is one of no length, but for rounding. */
    private static final double ROUNDING = 1e-9;

    private final Measures measures;
    private final Pose reference;
    private final Map<String, Pose> poses = new HashMap<>();

    /** Throws a {@link DiagnosticException} if a named pose cannot be reached. */
    public Calibration(Model model, Tree tree, Measures measures) {
        this.measures = measures;
        reference = new Pose(tree);
        model.poses().forEach(pose -> poses.put(pose.name(), NamedPoses.assemble(pose, model, tree, measures)));
    }

    /** Throws a {@link DiagnosticException} if the fibres do not fit into the path, or their curves are not smooth. */
    Actuator actuatorOf(Muscle muscle, Recruitment.Physiology physiology) {
        Actuator actuator = Actuator.of(muscle, measures);
        MuscleTendon unit = muscle.muscleTendon();
        if (unit == null || physiology == Recruitment.Physiology.NONE) {
            return actuator;
        }
        return actuator.with(smooth(muscle, () -> new MuscleTendonLaw(unit, tendonLength(muscle, unit), physiology)));
    }

    /** As it is given, or else as it is found. Throws as {@link #actuatorOf} does. */
    public double tendonLength(Muscle muscle, MuscleTendon unit) {
        Double given = unit.tendonLength();
        return given != null ? given : smooth(muscle, () -> calibrate(muscle, unit, measures.length(muscle.length())));
    }

    private static <T> T smooth(Muscle muscle, Supplier<T> usingCurves) {
        try {
            return usingCurves.get();
        } catch (CornerCurve.NoCornerException e) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    muscle.source(),
                    "the parameters of `" + muscle.name() + "` give no smooth curve: " + e.getMessage(),
                    "bring the slopes and lengths of that curve nearer to their usual values");
        }
    }

    private double calibrate(Muscle muscle, MuscleTendon unit, Measure length) {
        String name = unit.calibration();
        double pathLength = length.update(name == null ? reference : Objects.requireNonNull(poses.get(name), name));
        double tendon = MuscleTendonLaw.calibratedTendon(unit, pathLength);
        if (tendon < -ROUNDING * unit.fibreLength()) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    muscle.source(),
                    "the fibres of `" + muscle.name() + "` take "
                            + Wording.quantity(unit.fibreLength() * Math.cos(unit.pennation()), SiUnits.LENGTH)
                            + ", but in " + (name == null ? "the reference pose" : "the pose `" + name + "`")
                            + " its whole path has only " + Wording.quantity(pathLength, SiUnits.LENGTH),
                    "shorten `fibre_length`, or name a `calibration` pose in which the muscle is longer");
        }
        return Math.max(0, tendon);
    }
}
