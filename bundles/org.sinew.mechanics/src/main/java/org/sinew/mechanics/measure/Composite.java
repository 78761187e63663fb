package org.sinew.mechanics.measure;

import org.sinew.config.Operation;
import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;

/** An operation on one or two measures, differentiated by the chain rule. */
final class Composite implements Measure {
    private final Operation operation;
    private final Measure a;
    private final Measure b;
    private final Partials partials = new Partials();

    Composite(Operation operation, Measure a, Measure b) {
        this.operation = operation;
        this.a = a;
        this.b = b;
    }

    Composite(Operation operation, Measure a) {
        this(operation, a, new ConstantMeasure(0));
    }

    /** Zero wins over an infinite or undefined partial: what does not change contributes nothing. */
    private static double times(double x, double y) {
        return x == 0 || y == 0 ? 0 : x * y;
    }

    @Override
    public double update(Pose pose) {
        partials.evaluate(operation, a.update(pose), b.update(pose));
        return partials.f;
    }

    @Override
    public double rate(Motion motion) {
        return times(partials.fa, a.rate(motion)) + times(partials.fb, b.rate(motion));
    }

    @Override
    public void push(double force, Forces out) {
        if (force != 0) {
            a.push(force * partials.fa, out);
            b.push(force * partials.fb, out);
        }
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        if (force == 0) {
            return;
        }
        a.pushRate(motion, force * partials.fa, out);
        b.pushRate(motion, force * partials.fb, out);
        if (partials.faa != 0 || partials.fab != 0 || partials.fbb != 0) {
            double rateA = a.rate(motion);
            double rateB = b.rate(motion);
            a.push(force * (times(partials.faa, rateA) + times(partials.fab, rateB)), out);
            b.push(force * (times(partials.fab, rateA) + times(partials.fbb, rateB)), out);
        }
    }
}
