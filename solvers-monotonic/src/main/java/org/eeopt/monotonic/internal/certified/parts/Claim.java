package org.eeopt.monotonic.internal.certified.parts;

import java.util.Comparator;
import java.util.List;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;

/**
 * What has been proved of one part. For a sum, its objective is at most g. For GEE, it is solved with a circuit power
 * Ψ_p of our choice, so its rates add up to at most g (t + Ψ_p), where t in [0, span] is what its amplifiers consume.
 *
 * @param bound g, which is −∞ if the part has no feasible point
 * @param idle Ψ_p
 */
record Claim(double bound, double idle, double span) {
    static final Claim NONE = new Claim(Double.POSITIVE_INFINITY, 0, 0);

    /**
     * Returns the bound on a problem that follows from a claim for each part of a partition. For GEE it is the maximum
     * of Σ g_p (t_p + Ψ_p) / (Σ t_p + Ψ) over all t, at which the parts with the highest g consume all that they can,
     * and the others nothing. No term is negative, so the problem's roundoff covers the sums.
     */
    static double combine(List<Claim> claims, ScaledProblem whole) {
        if (claims.stream().anyMatch(claim -> claim.bound == Double.NEGATIVE_INFINITY)) {
            return Double.NEGATIVE_INFINITY;
        } else if (!claims.stream().allMatch(claim -> claim.bound < Double.MAX_VALUE)) {
            return Double.POSITIVE_INFINITY;
        } else if (!whole.isAffine(Combination.RATIO_OF_SUMS)) {
            return claims.stream().mapToDouble(Claim::bound).sum() * (1 + whole.roundoff());
        }
        double rates =
                claims.stream().mapToDouble(claim -> claim.bound * claim.idle).sum();
        double watts = whole.idlePower();
        double most = rates / watts;
        for (Claim claim : claims.stream()
                .sorted(Comparator.comparingDouble(claim -> -claim.bound))
                .toList()) {
            rates += claim.bound * claim.span;
            watts += claim.span;
            most = Math.max(most, rates / watts);
        }
        return Double.isNaN(most) ? Double.POSITIVE_INFINITY : most * (1 + whole.roundoff());
    }
}
