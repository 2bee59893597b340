package org.eeopt.monotonic.internal.paper;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SortedConstraints;

/** The box [0, corner] of powers to search, with what holds throughout it: limits on the rates and on their errors. */
final class Domain {
    final Problem problem;
    final Terms terms;
    final double[] origin;
    final double[] corner;
    /** For each link, a rate that it cannot exceed, which is exactly zero if it can have none. */
    final double[] rateLimits;
    /** For each link, the size that the rounding error of q⁺ and q⁻ follows. */
    final double[] sizes;

    /** Takes the power limits, lowered to a ceiling and to what each linear constraint leaves to a link alone. */
    Domain(Problem problem, List<Inequality> rows, double ceiling) {
        this.problem = problem;
        this.terms = new Terms(problem);
        this.origin = new double[problem.links()];
        double[] limits =
                Arrays.stream(problem.maxPower()).map(p -> Math.min(p, ceiling)).toArray();
        this.corner = SortedConstraints.of(rows).reach(limits, 1 + Math.ulp(1.0));
        this.sizes = new double[corner.length];
        this.rateLimits = new double[corner.length];
        Arrays.setAll(sizes, k -> size(k, origin));
        // A mean over many samples adds the error of its sum.
        double summing = Math.max(1, Terms.samples(problem.network()).size() / 16.0);
        for (int k = 0; k < corner.length; k++) {
            sizes[k] = (sizes[k] + size(k, corner) + factorization(k)) * summing;
            rateLimits[k] = rateLimit(k);
        }
    }

    /**
     * Returns 16 (K + 4) machine epsilons of a size. A value comes from a few sums of K terms, each good to about K
     * epsilons, and an increasing term is largest in size at the origin or at the corner.
     */
    double error(double size) {
        return 16 * (corner.length + 4) * Math.ulp(1.0) * size;
    }

    private double size(int link, double[] powers) {
        return Math.abs(terms.at(powers).plus()[link]) + Math.abs(terms.minus()[link]);
    }

    /** A log-determinant's error follows the square root of its matrix's condition number, and not its own size. */
    private double factorization(int link) {
        List<SinrNetwork> samples = Terms.samples(problem.network());
        double mean = 0;
        for (SinrNetwork sample : samples) {
            if (sample instanceof LmmseNetwork lmmse) {
                double interference = 0;
                for (int i = 0; i < corner.length; i++) {
                    interference +=
                            (i == link ? lmmse.selfChannel(link) : lmmse.channel(link, i)).normSquared() * corner[i];
                }
                double root = Math.sqrt(1 + interference / lmmse.noise(link));
                mean += lmmse.prelog(link) * lmmse.bandwidth() * lmmse.antennas() * root / samples.size();
            }
        }
        return mean;
    }

    /** An SINR is highest with its link alone at full power. Any other rate is at most q⁺(corner) − q⁻(0). */
    private double rateLimit(int link) {
        Network network = problem.network();
        double limit;
        if (Terms.samples(network).isEmpty()) {
            limit = Math.max(network.qPlus(link, corner) - network.qMinus(link, origin), network.rate(link, corner));
        } else {
            double[] alone = origin.clone();
            alone[link] = corner[link];
            limit = network.rate(link, alone);
        }
        return limit <= 0 ? 0 : limit + error(sizes[link]);
    }
}
