package org.eeopt.core.internal;

import java.util.List;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;

/** The problems that certificates cover. */
public final class CertificateScope {
    private static final List<Kind> OBJECTIVES = List.of(Kind.GEE, Kind.SUM_RATE);

    private CertificateScope() {}

    /** Throws an {@link InvalidProblemException} that names what a certificate cannot cover, if anything. */
    public static void require(Problem problem) {
        Kind kind = problem.objective().kind();
        if (!OBJECTIVES.contains(kind)) {
            throw new InvalidProblemException(
                    "objective",
                    "certificates cover " + Admission.labels(OBJECTIVES, "and") + ", but not " + kind.label());
        }
        if (!(problem.network() instanceof ScalarNetwork)) {
            throw new InvalidProblemException(
                    "network",
                    "certificates cover gains, with any self-interference, but not channel vectors or samples");
        }
        for (Feature feature : Feature.values()) {
            if (feature != Feature.LEVELS && feature.isIn(problem)) {
                throw new InvalidProblemException(feature.field(), "certificates do not cover it");
            }
        }
        if (RateField.MAX_SINR.isSet(problem.network())) {
            throw new InvalidProblemException("maxSinr", "certificates do not cover it");
        }
        for (Inequality inequality : Inequality.of(problem)) {
            if (!inequality.isLinkRateOrLinear()) {
                throw new InvalidProblemException(
                        inequality.name(), "certificates cover only links' minimums, and limits on sums of powers");
            }
        }
        if (kind.isEfficiency() && !(problem.powerModel() instanceof AffinePowerModel)) {
            throw new InvalidProblemException("powerModel", "certificates cover only the affine model");
        }
    }
}
