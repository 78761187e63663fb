package org.sinew.export;

import java.util.Arrays;
import java.util.Objects;
import org.sinew.config.Activation;
import org.sinew.config.MillardShape;
import org.sinew.config.Muscle;
import org.sinew.config.MuscleTendon;
import org.sinew.config.ThelenShape;

/** Writes muscles, as near to each kind as OpenSim's own rules allow. */
final class OsimMuscles {
    /** Of Thelen's muscle, and of Millard's without damping. */
    private static final double LEAST_ACTIVITY = 0.01;

    /** These stand for a rigid tendon, one of no length and an activation with no lag, where OpenSim would divide by zero. */
    private static final double LEAST_STRAIN = 1e-4;

    private static final double LEAST_TENDON = 1e-6;
    private static final double LEAST_LAG = 1e-4;

    private static final double USUAL_LOW_STIFFNESS = 0.2;

    private final Original original;
    private final Ledger ledger;
    private final OsimPaths paths;

    OsimMuscles(Original original, OsimPaths paths) {
        this.original = original;
        this.paths = paths;
        ledger = original.ledger;
    }

    void write(Muscle muscle) {
        MuscleTendon unit = muscle.muscleTendon();
        ledger.approximateIf(muscle.volume() != null, muscle, "OpenSim has no volume");
        if (unit == null) {
            paths.addForce("PathActuator", muscle, muscle.length())
                    .put("min_control", muscle.lowestActivity())
                    .put("max_control", muscle.highestActivity())
                    .put("optimal_force", muscle.strength());
            ledger.approximateIf(
                    !muscle.activationTimes().equals(Activation.INSTANT),
                    muscle,
                    "a path actuator has no lag of activation");
            return;
        }
        String type =
                switch (unit.kind()) {
                    case HILL, MILLARD -> "Millard2012EquilibriumMuscle";
                    case THELEN -> "Thelen2003Muscle";
                    case THELEN_DEPRECATED -> "Thelen2003Muscle_Deprecated";
                };
        Xml written = paths.addForce(type, muscle, muscle.length())
                .put("max_control", muscle.highestActivity())
                .put("max_isometric_force", muscle.strength())
                .put("optimal_fiber_length", unit.fibreLength())
                .put(
                        "tendon_slack_length",
                        atLeast(
                                LEAST_TENDON,
                                original.stances.tendonLength(muscle, unit),
                                muscle,
                                "OpenSim needs a tendon, so it has 0.001 mm"))
                .put("pennation_angle_at_optimal", unit.pennation())
                .put("max_contraction_velocity", unit.maxSpeed() / unit.fibreLength());
        if (unit.kind() == MuscleTendon.Kind.THELEN || unit.kind() == MuscleTendon.Kind.THELEN_DEPRECATED) {
            thelen(muscle, unit, written);
        } else {
            millard(muscle, unit, written);
        }
    }

    private double atLeast(double least, double value, Muscle muscle, String reason) {
        ledger.approximateIf(value < least, muscle, reason);
        return Math.max(least, value);
    }

    private void lags(Muscle muscle, Xml written) {
        String reason = "OpenSim needs a lag of activation, so it has 0.1 ms";
        written.put(
                        "activation_time_constant",
                        atLeast(LEAST_LAG, muscle.activationTimes().rise(), muscle, reason))
                .put(
                        "deactivation_time_constant",
                        atLeast(LEAST_LAG, muscle.activationTimes().fall(), muscle, reason));
    }

    /** What the two modern classes share. */
    private void fibres(Muscle muscle, MuscleTendon unit, double leastActivity, Xml written) {
        double lowest =
                atLeast(leastActivity, muscle.lowestActivity(), muscle, "OpenSim needs an activity of at least 0.01");
        written.put("min_control", lowest)
                .put("minimum_activation", Math.min(lowest, LEAST_ACTIVITY))
                .put("default_fiber_length", unit.fibreLength());
        if (unit.maxPennation() != null) {
            written.put("maximum_pennation_angle", unit.maxPennation());
        }
    }

    private void thelen(Muscle muscle, MuscleTendon unit, Xml written) {
        ThelenShape shape = Objects.requireNonNullElse(unit.thelen(), ThelenShape.DEFAULT);
        lags(muscle, written);
        written.put(
                        "FmaxTendonStrain",
                        atLeast(
                                LEAST_STRAIN,
                                unit.tendonStrain(),
                                muscle,
                                "Thelen's tendon cannot be rigid in OpenSim, so its strain is 0.01 %"))
                .put("FmaxMuscleStrain", unit.passiveStrain())
                .put("KshapeActive", shape.activeWidth())
                .put("KshapePassive", shape.passiveShape())
                .put("Af", shape.curvature())
                .put("Flen", shape.eccentricForce());
        if (unit.kind() == MuscleTendon.Kind.THELEN) {
            fibres(muscle, unit, LEAST_ACTIVITY, written);
            written.put("fv_linear_extrap_threshold", shape.linearBeyond());
        } else {
            double speed = unit.maxSpeed() / unit.fibreLength();
            written.put("min_control", muscle.lowestActivity())
                    .put("Vmax", speed)
                    .put("Vmax0", speed / 2);
            ledger.approximateIf(
                    unit.maxPennation() != null || shape.linearBeyond() != ThelenShape.DEFAULT.linearBeyond(),
                    muscle,
                    "OpenSim's deprecated muscle has no `max_pennation` or `linear_beyond`");
        }
    }

    private void millard(Muscle muscle, MuscleTendon unit, Xml written) {
        MillardShape shape = Objects.requireNonNullElse(unit.millard(), MillardShape.DEFAULT);
        ledger.approximateIf(
                unit.kind() == MuscleTendon.Kind.HILL,
                muscle,
                "OpenSim lacks the curves of a `hill` muscle, so it has Millard's, with its own lengths and strains");
        boolean rigid = unit.tendonStrain() == 0;
        boolean singular = shape.damping() < 0.001 && !rigid;
        fibres(muscle, unit, singular ? LEAST_ACTIVITY : 0, written);
        if (muscle.activationTimes().equals(Activation.INSTANT)) {
            written.put("ignore_activation_dynamics", true);
        } else {
            lags(muscle, written);
        }
        written.put("ignore_tendon_compliance", rigid).put("fiber_damping", shape.damping());
        MillardShape.Active active = shape.active();
        MillardShape.Velocity velocity = shape.velocity();
        double[] ends = {active.floor(), velocity.concentricEndSlope(), velocity.eccentricEndSlope()};
        ledger.approximateIf(
                singular ? active.floor() == 0 : Arrays.stream(ends).anyMatch(end -> end != 0),
                muscle,
                "OpenSim has a floor and end slopes if, and only if, the tendon is elastic and the fibres have no damping");
        written.add("ActiveForceLengthCurve", "ActiveForceLengthCurve")
                .put("min_norm_active_fiber_length", active.shortest())
                .put("transition_norm_fiber_length", active.transition())
                .put("max_norm_active_fiber_length", active.longest())
                .put("shallow_ascending_slope", active.shallowSlope())
                .put("minimum_value", singular && active.floor() == 0 ? 0.001 : active.floor());
        written.add("ForceVelocityCurve", "ForceVelocityCurve")
                .put("concentric_slope_at_vmax", velocity.concentricEndSlope())
                .put("concentric_slope_near_vmax", velocity.concentricSlope())
                .put("isometric_slope", velocity.isometricSlope())
                .put("eccentric_slope_at_vmax", velocity.eccentricEndSlope())
                .put("eccentric_slope_near_vmax", velocity.eccentricSlope())
                .put("max_eccentric_velocity_force_multiplier", velocity.eccentricForce())
                .put("concentric_curviness", velocity.concentricCurviness())
                .put("eccentric_curviness", velocity.eccentricCurviness());
        MillardShape.Passive passive = shape.passive();
        Xml parallel = written.add("FiberForceLengthCurve", "FiberForceLengthCurve")
                .put("strain_at_zero_force", passive.slackStrain())
                .put("strain_at_one_norm_force", unit.passiveStrain());
        // OpenSim takes all three of a curve's optional properties, or none.
        double range = unit.passiveStrain() - passive.slackStrain();
        // Its usual stiffness at low force is more than it allows in a curve that rises this slowly.
        boolean gentle = USUAL_LOW_STIFFNESS * range >= 1;
        if (gentle || passive.stiffness() != null || passive.lowStiffness() != null || passive.curviness() != null) {
            parallel.put(
                            "stiffness_at_low_force",
                            Objects.requireNonNullElse(
                                    passive.lowStiffness(), gentle ? 0.5 / range : USUAL_LOW_STIFFNESS))
                    .put("stiffness_at_one_norm_force", Objects.requireNonNullElse(passive.stiffness(), 2 / range))
                    .put("curviness", Objects.requireNonNullElse(passive.curviness(), 0.75));
        }
        if (!rigid) {
            MillardShape.Tendon tendon = shape.tendon();
            Xml series = written.add("TendonForceLengthCurve", "TendonForceLengthCurve")
                    .put("strain_at_one_norm_force", unit.tendonStrain());
            if (!tendon.equals(MillardShape.Tendon.DEFAULT)) {
                series.put(
                                "stiffness_at_one_norm_force",
                                Objects.requireNonNullElse(tendon.stiffness(), 1.375 / unit.tendonStrain()))
                        .put("norm_force_at_toe_end", Objects.requireNonNullElse(tendon.toeForce(), 2.0 / 3))
                        .put("curviness", Objects.requireNonNullElse(tendon.curviness(), 0.5));
            }
        }
    }
}
