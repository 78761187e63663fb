package org.sinew.export;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.config.Condition;
import org.sinew.config.Ligament;
import org.sinew.config.Limit;
import org.sinew.config.Model;
import org.sinew.config.SiUnits;
import org.sinew.config.Spring;
import org.sinew.config.diagnostic.Wording;

/** Writes ligaments, springs and limits as elastic tendons, and the constraints on points and lengths. */
final class MjcfForces {
    private final Original original;
    private final Ledger ledger;
    private final Mjcf mjcf;
    private final MjcfTendons tendons;

    MjcfForces(Original original, Mjcf mjcf, MjcfTendons tendons) {
        this.original = original;
        this.mjcf = mjcf;
        this.tendons = tendons;
        ledger = original.ledger;
    }

    void write() {
        Model model = original.model;
        model.ligaments().forEach(this::ligament);
        for (Spring spring : model.springs()) {
            tendons.add(spring, spring.measure()).ifPresent(tendon -> {
                elastic(tendon, spring.stiffness(), spring.rest(), spring.rest());
                tendon.element()
                        .set(
                                "damping",
                                spring.damping() * Math.pow(tendon.measure().factor(), 2));
            });
        }
        model.limits().forEach(this::limit);
        Set<Condition> done = new HashSet<>();
        original.stances.couplings.values().forEach(coupling -> done.add(coupling.constraint()));
        for (Tether tether : Tether.allOf(model)) {
            tether.pin(original.stances).ifPresent(pin -> {
                String name = original.names.fresh(Names.Space.CONSTRAINT, tether.name());
                mjcf.addEquality("connect", name)
                        .set("site1", mjcf.site(name + "_point", tether.point()))
                        .set("site2", mjcf.site(name + "_pin", pin));
                tether.constraints().forEach(ledger::hold);
                done.addAll(tether.constraints());
            });
        }
        model.constraints().stream()
                .filter(constraint -> !done.contains(constraint))
                .forEach(this::constraint);
    }

    /** It has no force while the measure is from {@code low} to {@code high}. */
    private static void elastic(MjcfTendons.Tendon tendon, double stiffness, double low, double high) {
        Term measure = tendon.measure();
        // MuJoCo reads a length of -1 as the tendon's own.
        double end = measure.partAt(low) == -1 ? -1 + 1e-12 : measure.partAt(low);
        Span slack = new Span(end, end).holding(low == high ? end : measure.partAt(high));
        tendon.element()
                .set("stiffness", stiffness * measure.factor() * measure.factor())
                .set("springlength", slack.low(), slack.high());
    }

    /** The straight part of its law, down to no force. */
    private void ligament(Ligament ligament) {
        double slack = original.stances.slackLength(ligament);
        elastic(
                tendons.add(ligament, ligament.length()).orElseThrow(),
                ligament.stiffness() / slack,
                0,
                slack * (1 + ligament.linearStrain()));
        double toe = ligament.stiffness() * ligament.linearStrain() / 4;
        if (toe > 0) {
            ledger.approximate(
                    ligament,
                    "a tendon has no toe, so it is too weak below twice its `linear_strain`",
                    "by up to " + Wording.quantity(toe, SiUnits.FORCE));
        }
        ledger.approximateIf(
                Stream.of(ligament.damping(), ligament.dissipation()).anyMatch(loss -> loss != null && loss != 0),
                ligament,
                "a tendon's damping would act while it is slack, so it has none");
    }

    private void limit(Limit limit) {
        boolean even = limit.lowerStiffness() == limit.upperStiffness();
        tendons.add(limit, limit.measure()).ifPresent(tendon -> {
            elastic(tendon, limit.lowerStiffness(), limit.lower(), even ? limit.upper() : Mjcf.UNBOUNDED);
            if (!even) {
                tendons.add(
                                limit,
                                limit.measure(),
                                () -> original.names.fresh(Names.Space.FORCE, limit.name() + "_upper"))
                        .ifPresent(upper -> elastic(upper, limit.upperStiffness(), -Mjcf.UNBOUNDED, limit.upper()));
            }
            ledger.approximateIf(
                    limit.transition() != 0 || limit.damping() != 0 || limit.growth() != null,
                    limit,
                    "it is a linear spring beyond its range, with no transition, growth or damping");
        });
    }

    /** MuJoCo holds a tendon's change since the start. */
    private void constraint(Condition constraint) {
        tendons.add(
                        constraint,
                        Sum.errorOf(constraint).formula(),
                        () -> original.names.fresh(Names.Space.FORCE, constraint.name()))
                .ifPresent(tendon -> mjcf.addEquality("tendon", original.hold(Names.Space.CONSTRAINT, constraint))
                        .set("tendon1", tendon.element().name())
                        .set("polycoef", tendon.measure().partAt(0) - tendon.start(), 0, 0, 0, 0));
    }
}
