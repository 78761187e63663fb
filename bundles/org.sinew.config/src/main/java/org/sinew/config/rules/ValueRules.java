package org.sinew.config.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Body;
import org.sinew.config.CycleRule;
import org.sinew.config.Element;
import org.sinew.config.Filter;
import org.sinew.config.Formula;
import org.sinew.config.Joint;
import org.sinew.config.Lab;
import org.sinew.config.Ligament;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.MuscleAnalysis;
import org.sinew.config.MuscleTendon;
import org.sinew.config.Recruitment;
import org.sinew.config.ReportPlan;
import org.sinew.config.SiUnits;
import org.sinew.config.Source;
import org.sinew.config.Spring;
import org.sinew.config.Study;
import org.sinew.config.TimeRange;
import org.sinew.config.Track;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;

/** Checks that the numbers of a model and of a study are physically possible. */
public final class ValueRules {
    /** Published inertias are rounded, so a thin plate may break the triangle inequality by this share. */
    private static final double INERTIA_ROUNDING = 1e-3;

    private static final int MAX_FILTER_ORDER = 8;

    private final Places places;
    private final Diagnostics diagnostics;

    public ValueRules(Places places, Diagnostics diagnostics) {
        this.places = places;
        this.diagnostics = diagnostics;
    }

    public void check(Model model) {
        model.bodies().forEach(this::checkBody);
        new ElasticRules(places, diagnostics).check(model);
        for (Joint joint : model.joints()) {
            if (joint.kind().hasOwnAxis() && joint.axis().norm() == 0) {
                bad(
                        joint.source(),
                        "axis",
                        "the axis of `" + joint.name() + "` has no direction",
                        "write one such as (0, 0, 1)");
            }
        }
        for (Muscle muscle : model.muscles()) {
            positive(muscle, "strength", muscle.strength());
            positive(muscle, "volume", muscle.volume());
            new MuscleRules(muscle, places, diagnostics).check();
            if (muscle.muscleTendon() != null) {
                checkMuscleTendon(muscle, muscle.muscleTendon());
            }
        }
        model.torqueGenerators().forEach(new TorqueRules(places, diagnostics)::check);
        new PathRules(places, diagnostics).check(model);
        new FrictionRules(places, diagnostics).check(model);
        model.ligaments().forEach(this::checkLigament);
        new JointRules(places, diagnostics).check(model);
        new ForwardRules(places, diagnostics).check(model);
        model.supports().forEach(support -> positive(support, "strength", support.strength()));
        model.reserves().forEach(reserve -> positive(reserve, "strength", reserve.strength()));
        model.contacts().forEach(contact -> new ContactRules(contact, places, diagnostics).check(model));
        model.surfaces().forEach(surface -> positive(surface, "scale", surface.scale()));
        for (Spring spring : model.springs()) {
            notNegative(spring, "stiffness", spring.stiffness());
            notNegative(spring, "damping", spring.damping());
        }
        model.tables().forEach(table -> checkFilter(table.source(), table.filter()));
        model.tables().forEach(table -> checkLab(table.source(), table.lab()));
    }

    void checkFolderName(Element study) {
        if (!study.name().matches("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]{0,199}")) {
            diagnostics.error(
                    Code.BAD_NAME,
                    study.source(),
                    "`" + study.name() + "` cannot name a " + (study instanceof ReportPlan ? "report" : "study")
                            + ", because it cannot name the folder of its results",
                    "leave out a leading dot and the characters / \\ : * ? \" < > |");
        }
    }

    public void check(Study study) {
        checkFolderName(study);
        checkTime(study);
        new ElasticRules(places, diagnostics).check(study);
        new JointRules(places, diagnostics).check(study);
        new ForwardRules(places, diagnostics).check(study);
        if (study.motion() != null) {
            checkFilter(study.motion().source(), study.motion().filter());
        }
        checkRecruitment(study);
        new TorqueRules(places, diagnostics).check(study);
        new FrictionRules(places, diagnostics).check(study);
        positive(study, "fdk_tolerance", study.fdk().tolerance());
        study.fdk().paths().forEach(path -> PassivePathRules.check(path, study, diagnostics));
        CycleRule cycles = study.cycles();
        if (cycles != null && !(cycles.swing() > 0 && cycles.swing() < 1)) {
            bad(
                    study.source(),
                    "cycle_swing",
                    "`cycle_swing` is a share of the column's range, so it must lie between 0 and 100 %",
                    "give a value such as `50 %`");
        }
        for (Track track : study.tracks()) {
            checkFilter(track.source(), track.filter());
            checkLab(track.source(), track.lab());
            if (track.defaultWeight() != null && track.defaultWeight() < 0) {
                bad(track.source(), "default_weight", "a weight cannot be negative", "give 0 or more");
            }
            if (track.scale() != null && track.scale() <= 0) {
                bad(track.source(), "scale", "the scale of a tracked file must be positive", "give a value above 0");
            }
            for (Track.Weight weight : track.weights()) {
                if (weight.value() instanceof Formula.Constant constant) {
                    notNegative(weight, "weight", constant.value());
                }
            }
        }
    }

    private void checkBody(Body body) {
        if (body.mass() < 0) {
            diagnostics.error(
                    Code.IMPOSSIBLE_MASS,
                    places.of(body.source(), "mass"),
                    "the mass of `" + body.name() + "` is negative",
                    "give a positive mass, or 0 for a massless link");
            return;
        }
        double[] moments = body.inertia().principalMoments();
        String listed = Arrays.stream(moments).mapToObj(Wording::number).collect(Collectors.joining(", ")) + " kg*m^2";
        String subject = "the inertia of `" + body.name() + "` is impossible: ";
        Source at = places.of(body.source(), "inertia");
        if (moments[0] < -1e-12 * Math.abs(moments[2])) {
            diagnostics.error(
                    Code.IMPOSSIBLE_INERTIA,
                    at,
                    subject + "a principal moment is negative (" + listed + ")",
                    "check the signs, and that the order is xx, yy, zz, xy, xz, yz");
        } else if (moments[0] + moments[1] < (1 - INERTIA_ROUNDING) * moments[2]
                && !Boolean.FALSE.equals(body.checkInertia())) {
            diagnostics.error(
                    Code.IMPOSSIBLE_INERTIA,
                    at,
                    subject + "its largest principal moment exceeds the sum of the other two (" + listed + ")",
                    "check each value and its unit; the inertia is about the centre of mass");
        } else if (body.mass() == 0 && moments[2] > 0) {
            diagnostics.error(
                    Code.IMPOSSIBLE_MASS,
                    places.of(body.source(), "mass"),
                    "`" + body.name() + "` has inertia but no mass",
                    "give it a mass, or an inertia of (0, 0, 0)");
        }
    }

    private void checkMuscleTendon(Muscle muscle, MuscleTendon unit) {
        // The default speed follows from the fibres' length.
        positive(
                muscle,
                unit.fibreLength() > 0 ? "max_speed" : "fibre_length",
                Math.min(unit.fibreLength(), unit.maxSpeed()));
        positive(muscle, "passive_strain", unit.passiveStrain());
        notNegative(muscle, "tendon_strain", unit.tendonStrain());
        suspectPercentage(muscle, "tendon_strain", unit.tendonStrain());
        if (unit.pennation() < 0 || unit.pennation() >= Math.PI / 2) {
            bad(
                    muscle.source(),
                    "pennation",
                    "the pennation of `" + muscle.name() + "` is " + Wording.quantity(unit.pennation(), SiUnits.ANGLE),
                    "give an angle from 0 to below 90 deg; most muscles have less than 30 deg");
        }
        if (unit.tendonLength() != null) {
            notNegative(muscle, "tendon_length", unit.tendonLength());
        }
        if (unit.tendonLength() != null && unit.calibration() != null) {
            diagnostics.error(
                    Code.REPEATED_PROPERTY,
                    places.of(muscle.source(), "calibration"),
                    "the muscle `" + muscle.name() + "` has both a `tendon_length` and a `calibration`",
                    "calibration finds the tendon's length, so remove one");
        }
    }

    private void checkLigament(Ligament ligament) {
        positive(ligament, "stiffness", ligament.stiffness());
        positive(ligament, "slack_length", ligament.slackLength());
        notNegative(ligament, "linear_strain", ligament.linearStrain());
        notNegative(ligament, "damping", Objects.requireNonNullElse(ligament.damping(), 0.0));
        notNegative(ligament, "dissipation", Objects.requireNonNullElse(ligament.dissipation(), 0.0));
        Double strain = ligament.referenceStrain();
        if (strain == null && ligament.slackLength() == null) {
            diagnostics.error(
                    Code.MISSING_PROPERTY,
                    ligament.source(),
                    "the ligament `" + ligament.name() + "` has neither a `slack_length` nor a `reference_strain`",
                    "give one; `reference_strain = 0` makes it just taut in the reference pose");
        } else if (strain != null && ligament.slackLength() != null) {
            diagnostics.error(
                    Code.REPEATED_PROPERTY,
                    places.of(ligament.source(), "reference_strain"),
                    "the ligament `" + ligament.name() + "` has both a `slack_length` and a `reference_strain`",
                    "each follows from the other, so remove one");
        } else if (strain != null && strain <= -1) {
            bad(
                    ligament.source(),
                    "reference_strain",
                    "the reference_strain of `" + ligament.name() + "` must be above -1",
                    "a strain is a fraction: write `-4 %` or `-0.04`");
        }
        suspectPercentage(ligament, "reference_strain", strain);
        suspectPercentage(ligament, "linear_strain", ligament.linearStrain());
    }

    private void suspectPercentage(Element element, String property, @Nullable Double strain) {
        if (strain != null && strain >= 1) {
            diagnostics.warning(
                    Code.SUSPECT_UNITS,
                    places.of(element.source(), property),
                    "the " + property + " of `" + element.name() + "` is " + Wording.number(100 * strain) + " %",
                    "a strain is a fraction: write `4 %` or `0.04`");
        }
    }

    private void checkLab(Source owner, @Nullable Lab lab) {
        if (lab != null && lab.longestGap() < 0) {
            bad(owner, "fill_gaps", "the length of a gap cannot be negative", "write one such as 100 ms");
        }
        if (lab != null && lab.threshold() < 0) {
            bad(owner, "threshold", "a plate's threshold cannot be negative", "20 N is usual");
        }
    }

    private void checkFilter(Source owner, @Nullable Filter filter) {
        if (filter != null && filter.cutoff() <= 0) {
            bad(owner, "lowpass", "the lowpass cut-off must be positive", "write one such as 6 Hz, or leave it out");
        }
        if (filter != null && (filter.order() < 1 || filter.order() > MAX_FILTER_ORDER)) {
            bad(owner, "order", "the filter's order must be from 1 to " + MAX_FILTER_ORDER, "2 is usual");
        }
    }

    private void checkTime(Study study) {
        TimeRange time = study.time();
        if (time == null) {
            boolean hasRows =
                    study.torqueFit() != null && study.torqueFit().firstColumn().isPresent();
            if (!hasRows
                    && study.kind() != Study.Kind.SCALING
                    && study.kind() != Study.Kind.MODAL
                    && study.tracks().isEmpty()
                    && study.motion() == null) {
                diagnostics.error(
                        Code.MISSING_PROPERTY,
                        study.source(),
                        "the study `" + study.name() + "` has no `time`",
                        "add a line such as `time = 0 s to 1 s step 10 ms`");
            }
        } else if (time.step() <= 0) {
            bad(study.source(), "time", "the time step must be positive", "write one such as `step 10 ms`");
        } else if (time.end() < time.start()) {
            bad(study.source(), "time", "the time range ends before it starts", "put the earlier time first");
        } else if (time.frames() > TimeRange.MAX_FRAMES) {
            bad(
                    study.source(),
                    "time",
                    InputLimit.FRAMES.exceededBy("the time range"),
                    "check the units, or take a longer step");
        } else if (time.frames() == 1 && time.end() > time.start()) {
            diagnostics.warning(
                    Code.SUSPECT_UNITS,
                    places.of(study.source(), "time"),
                    "the time step is longer than the range, so there is only one frame",
                    "check the unit of the step");
        }
    }

    private void checkRecruitment(Study study) {
        Recruitment recruitment = study.recruitment();
        if (recruitment.power() < 1) {
            bad(
                    study.source(),
                    "recruitment",
                    "the power of the recruitment criterion must be 1 or more",
                    "below 1 there is no single best sharing; 2 and 3 are usual");
        }
        MuscleAnalysis analysis = study.muscleAnalysis();
        if (analysis != null && study.recruits() && !analysis.activities().isEmpty()) {
            diagnostics.error(
                    Code.REPEATED_PROPERTY,
                    analysis.activities().get(0).source(),
                    "the study `" + study.name() + "` both gives activities and recruits muscles",
                    "remove the activities, or write `recruitment = none`");
        }
        List<String> unweighed = study.model().muscles().stream()
                .filter(muscle -> muscle.volume() == null)
                .map(Muscle::name)
                .toList();
        if (recruitment.criterion() == Recruitment.Criterion.VOLUME_WEIGHTED && !unweighed.isEmpty()) {
            diagnostics.error(
                    Code.MISSING_PROPERTY,
                    places.of(study.source(), "recruitment"),
                    "volume-weighted recruitment needs a `volume` for " + Wording.allOf(unweighed),
                    "give each muscle one, such as `volume = 40 cm^3`");
        }
    }

    private void positive(Element element, String property, @Nullable Double value) {
        if (value != null && value <= 0) {
            bad(
                    element.source(),
                    property,
                    "the " + property + " of `" + element.name() + "` must be positive",
                    "give a value above 0");
        }
    }

    private void notNegative(Element element, String property, double value) {
        if (value < 0) {
            bad(
                    element.source(),
                    property,
                    "the " + property + " of `" + element.name() + "` is negative",
                    "give 0 or more");
        }
    }

    private void bad(Source element, String property, String message, String help) {
        diagnostics.error(Code.BAD_VALUE, places.of(element, property), message, help);
    }
}
