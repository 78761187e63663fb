package org.sinew.mechanics.force;

import java.util.Objects;
import org.sinew.config.Ligament;

/** Andersen 2017, Eq. 15: slack, then quadratic up to twice {@code linearStrain}, then linear. */
public record LigamentLaw(double stiffness, double linearStrain, double slackLength) implements ForceLaw {
    /** Eq. 16 gives the slack length from the strain at {@code referenceLength}. */
    public static LigamentLaw of(Ligament ligament, double referenceLength) {
        Double given = ligament.slackLength();
        double slack =
                given != null ? given : referenceLength / (1 + Objects.requireNonNull(ligament.referenceStrain()));
        return new LigamentLaw(ligament.stiffness(), ligament.linearStrain(), slack);
    }

    public double strain(double length) {
        return length / slackLength - 1;
    }

    @Override
    public double force(double length, double rate) {
        double strain = strain(length);
        if (strain <= 0) {
            return 0;
        }
        return -stiffness * (strain < 2 * linearStrain ? strain * strain / (4 * linearStrain) : strain - linearStrain);
    }

    @Override
    public double slope(double length) {
        double strain = strain(length);
        return strain <= 0 ? 0 : -stiffness / slackLength * Math.min(1, strain / (2 * linearStrain));
    }
}
