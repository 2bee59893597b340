package org.eeopt.core;

import java.util.Arrays;
import org.eeopt.core.internal.PerLink;
import org.eeopt.core.internal.RateField;
import org.eeopt.core.internal.SinrGaps;

/** What turns each link's SINR γ into its rate over B: prelog · log₂(1 + min(γ, cap) / gap). */
record RateCurve(PerLink gaps, PerLink caps, PerLink prelogs) {
    static final RateCurve CAPACITY =
            new RateCurve(SinrGaps.checked(1), checkedCaps(RateField.NO_CAP), PerLink.positive("prelog", 1));

    /** Prelogs stay within this factor of 1, since solvers multiply the weights by them. */
    private static final double WIDEST_PRELOG = 1e15;

    RateCurve fit(int links) {
        gaps.fit(links);
        caps.fit(links);
        prelogs.fit(links);
        return this;
    }

    RateCurve withGaps(double... ratios) {
        return new RateCurve(SinrGaps.checked(ratios), caps, prelogs);
    }

    RateCurve withCaps(double... ratios) {
        return new RateCurve(gaps, checkedCaps(ratios), prelogs);
    }

    RateCurve withPrelogs(double... factors) {
        PerLink checked = PerLink.positive("prelog", factors);
        for (int k = 0; k < factors.length; k++) {
            if (factors[k] > WIDEST_PRELOG || factors[k] < 1 / WIDEST_PRELOG) {
                throw new InvalidProblemException(
                        name("prelog", factors, k), "must lie between 1e-15 and 1e15, but is " + factors[k]);
            }
        }
        return new RateCurve(gaps, caps, checked);
    }

    double cap(int link) {
        return caps.get(link) < RateField.NO_CAP ? caps.get(link) : Double.POSITIVE_INFINITY;
    }

    private static PerLink checkedCaps(double... ratios) {
        for (int k = 0; k < ratios.length; k++) {
            if (!(ratios[k] > 0)) {
                throw new InvalidProblemException(
                        name("maxSinr", ratios, k),
                        "must be positive, but is " + ratios[k] + ". It is a plain ratio, so 0 dB is 1");
            }
        }
        return PerLink.positive(
                "maxSinr",
                Arrays.stream(ratios)
                        .map(cap -> Math.min(cap, RateField.NO_CAP))
                        .toArray());
    }

    private static String name(String field, double[] values, int link) {
        return values.length == 1 ? field : field + "[" + link + "]";
    }
}
