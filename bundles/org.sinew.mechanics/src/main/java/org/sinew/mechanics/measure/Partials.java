package org.sinew.mechanics.measure;

import org.sinew.config.Operation;

/** An operation's value f(a, b), with its first and second partial derivatives. */
final class Partials {
    double f;
    double fa;
    double fb;
    double faa;
    double fab;
    double fbb;

    void evaluate(Operation operation, double a, double b) {
        f = operation.apply(a, b);
        switch (operation) {
            case ADD -> set(1, 1, 0, 0, 0);
            case SUBTRACT -> set(1, -1, 0, 0, 0);
            case MULTIPLY -> set(b, a, 0, 1, 0);
            case DIVIDE -> set(1 / b, -f / b, 0, -1 / (b * b), 2 * f / (b * b));
            case POWER -> power(a, b);
            case ATAN2 -> {
                double r2 = a * a + b * b;
                set(b / r2, -a / r2, -2 * a * b / (r2 * r2), (a * a - b * b) / (r2 * r2), 2 * a * b / (r2 * r2));
            }
            case MIN, MAX -> set(f == a ? 1 : 0, f == a ? 0 : 1, 0, 0, 0);
            case NEGATE -> set(-1, 0);
            case SIN -> set(Math.cos(a), -f);
            case COS -> set(-Math.sin(a), -f);
            case TAN -> set(1 + f * f, 2 * f * (1 + f * f));
            case ASIN, ACOS -> {
                double slope = (operation == Operation.ASIN ? 1 : -1) / Math.sqrt(1 - a * a);
                set(slope, a * slope / (1 - a * a));
            }
            case ATAN -> set(1 / (1 + a * a), -2 * a / ((1 + a * a) * (1 + a * a)));
            case SQRT -> set(0.5 / f, -0.25 / (f * a));
            case EXP -> set(f, f);
            case LOG -> set(1 / a, -1 / (a * a));
            case TANH -> set(1 - f * f, -2 * f * (1 - f * f));
            case ABS -> set(a < 0 ? -1 : 1, 0);
        }
    }

    /** The terms in log a matter only if the exponent varies; a constant one never looks at them. */
    private void power(double a, double b) {
        double lower = b == 0 ? 0 : Math.pow(a, b - 1);
        double log = Math.log(a);
        set(
                b * lower,
                f * log,
                b == 0 || b == 1 ? 0 : b * (b - 1) * Math.pow(a, b - 2),
                lower * (1 + b * log),
                f * log * log);
    }

    private void set(double first, double second) {
        set(first, 0, second, 0, 0);
    }

    private void set(double byA, double byB, double byAa, double byAb, double byBb) {
        fa = byA;
        fb = byB;
        faa = byAa;
        fab = byAb;
        fbb = byBb;
    }
}
