package org.sinew.dsl.generator;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Condition;
import org.sinew.config.FdkSettings;
import org.sinew.config.Filter;
import org.sinew.config.Model;
import org.sinew.config.Recruitment;
import org.sinew.config.Study;
import org.sinew.config.TimeRange;
import org.sinew.config.Track;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.dsl.validation.Choices;
import org.sinew.model.Criterion;
import org.sinew.model.Drive;
import org.sinew.model.Expression;
import org.sinew.model.MarkerWeight;

/** Turns a study, with its model, into the configuration's records. */
final class StudyGenerator {
    private static final double VOLUME_WEIGHTED_POWER = 2;

    private final Evaluator values;
    private final TypeChecker types;
    private final Sources sources;

    StudyGenerator(Evaluator values, TypeChecker types, Sources sources) {
        this.values = values;
        this.types = types;
        this.sources = sources;
    }

    Study generate(org.sinew.model.Study study) {
        ModelGenerator parts = new ModelGenerator(Visibility.partsAround(study), values, types, sources);
        Model model = parts.generate(study.getModel());
        return new Study(
                study.getName(),
                sources.of(study),
                Study.Kind.valueOf(study.getKind().name()),
                model,
                study.getTime() == null ? null : time(study.getTime()),
                study.getDrives().stream().flatMap(this::drive).toList(),
                study.getTracks().stream()
                        .map(track -> track(track, parts.filter(track)))
                        .toList(),
                study.getRecruitment() == null ? Recruitment.DEFAULT : recruitment(study.getRecruitment()),
                new FdkSettings(
                        study.getFdkSolver() == null
                                ? FdkSettings.DEFAULT.solver()
                                : Choices.named(FdkSettings.Solver.class, study.getFdkSolver())
                                        .orElseThrow(),
                        values.number(study.getFdkTolerance(), FdkSettings.DEFAULT.tolerance())));
    }

    private TimeRange time(org.sinew.model.TimeRange time) {
        return new TimeRange(
                values.number(time.getStart()), values.number(time.getEnd()), values.number(time.getStep()));
    }

    private Stream<Condition> drive(Drive drive) {
        Expression measure = drive.getMeasure();
        return new Measures(values, types)
                .conditions(Nodes.text(measure), sources.of(measure), measure, drive.getValue());
    }

    private Track track(org.sinew.model.Track track, @Nullable Filter filter) {
        return new Track(
                sources.of(track, track.getFile()),
                values.file(track.getFile()),
                track.getUnit() == null
                        ? null
                        : ModelGenerator.unit(track.getUnit()).toSi(1),
                filter,
                track.getWeights().stream().map(this::weight).toList());
    }

    private Track.Weight weight(MarkerWeight weight) {
        return new Track.Weight(
                Evaluator.named(weight.getMarker()).getName(),
                sources.of(weight, weight.getMarker()),
                values.formula(weight.getValue()));
    }

    private Recruitment recruitment(Criterion written) {
        Recruitment.Criterion criterion =
                Choices.named(Recruitment.Criterion.class, written.getKind()).orElseThrow();
        double usual = criterion == Recruitment.Criterion.VOLUME_WEIGHTED
                ? VOLUME_WEIGHTED_POWER
                : Recruitment.DEFAULT.power();
        return new Recruitment(criterion, values.number(written.getPower(), usual));
    }
}
