package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Formula;
import org.eeopt.monotonic.internal.certified.linear.Repair;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.numerics.internal.Numerics;

/**
 * Bounds a {@link Region} of the ratios of the powers, by a linear program in their logarithms.
 *
 * <p>Where interference drowns the noise, the optimum is a ridge along which all powers scale together. Where a faint
 * link's consumption is all in proportion to its power, it is a plateau. Either can be many decades long, and so takes
 * thousands of boxes of powers. Here both are straight, and every plane is exact along them.
 */
final class RatioRelaxation implements Relaxation {
    private static final int ROUNDS = 3;
    private static final double WORTH_ANOTHER_ROUND = 0.6;

    /** No finite objective has a logarithm beyond this. */
    private static final double FARTHEST_LEVEL = 2000;

    /** What the level's upper end keeps clear of the last bound, beside the gap. */
    private static final double HEADROOM = 10;

    private final Domain domain;
    private final Region region;
    private final List<LinkRate> rates;
    private final Level level;
    private final RegionProgram program;
    private final Splitter splitter;
    private final Repair repair;
    private final Incumbent incumbent;
    private final double[] floor;

    /**
     * Creates the relaxation of a problem that it {@link #covers}.
     *
     * @param floor a point that lies below every feasible one
     */
    RatioRelaxation(ScaledProblem problem, double[] floor, Incumbent incumbent, Budget budget) {
        this.incumbent = incumbent;
        this.floor = floor;
        domain = new Domain(problem);
        region = new Region(domain.size);
        rates = IntStream.range(0, domain.size)
                .mapToObj(k -> new LinkRate(domain, region, k))
                .toList();
        level = new Level(domain, region);
        program = new RegionProgram(domain, region, rates, level, budget);
        splitter = new Splitter(domain, region, rates, level, program);
        repair = new Repair(problem, domain.limits, problem.rateCuts(), incumbent, budget);
    }

    /** Returns whether a problem has the paper's SINR models or means of them, and only built-in constraints. */
    static boolean covers(ScaledProblem problem) {
        if (problem.kernels().isEmpty() || problem.original().powerLevels().length > 0) {
            return false;
        }
        Domain domain = new Domain(problem);
        return domain.limits.customs().isEmpty() && domain.isUsable();
    }

    @Override
    public double[] root() {
        region.clear();
        for (int k = 0; k < domain.size; k++) {
            int link = domain.link(k);
            region.narrow(k, Math.log(Math.max(domain.floors[k], floor[link])) - domain.blur, 0);
            region.narrow(region.rate(k), domain.limits.minRate(link) * (1 - 8 * Numerics.EPSILON), Double.MAX_VALUE);
            if (!level.usesEfficiencies()) {
                region.narrow(region.efficiency(k), 0, 0);
            }
        }
        region.narrow(region.level, -FARTHEST_LEVEL, FARTHEST_LEVEL);
        return region.node.clone();
    }

    @Override
    public double examine(double[] node) {
        System.arraycopy(node, 0, region.node, 0, node.length);
        double least = FARTHEST_LEVEL;
        for (int round = 0; round < ROUNDS; round++) {
            if (!enclose() || !region.narrow(region.level, level.of(incumbent.threshold()), FARTHEST_LEVEL)) {
                return CLOSED;
            }
            double bound = program.solve(incumbent.point());
            if (bound < region.low(region.level)) {
                return CLOSED;
            }
            splitter.assignBlame(bound - region.low(region.level));
            offerVertex();
            double kept = program.shrink();
            least = Math.min(least, bound);
            // A level that met its own upper end would leave every row without a multiplier.
            region.narrow(region.level, -FARTHEST_LEVEL, 2 * bound - region.low(region.level) + HEADROOM);
            if (kept < 0 || !region.close()) {
                return CLOSED;
            } else if (kept > WORTH_ANOTHER_ROUND) {
                break;
            }
        }
        System.arraycopy(region.node, 0, node, 0, node.length);
        return level.score(least);
    }

    /** Makes the ratios, the rates and the log-efficiencies agree, and returns whether anything is left. */
    private boolean enclose() {
        if (!region.close()) {
            return false;
        }
        for (int k = 0; k < domain.size; k++) {
            if (!rates.get(k).enclose() || (level.usesEfficiencies() && !encloseEfficiency(k))) {
                return false;
            }
            rates.get(k).confine();
        }
        return true;
    }

    private boolean encloseEfficiency(int k) {
        int rate = region.rate(k);
        int efficiency = region.efficiency(k);
        double margin = 8 * domain.blur;
        double least = Math.log(domain.watts(k, region.low(k) - domain.blur)) - margin;
        double most = Math.log(domain.watts(k, region.high(k) + domain.blur)) + margin;
        Formula formula = domain.problem.formula();
        return region.narrow(
                        efficiency,
                        Math.log(formula.earned(region.low(rate))) - most,
                        Math.log(formula.earned(region.high(rate))) - least)
                && region.narrow(
                        rate,
                        formula.nats(Math.exp(region.low(efficiency) + least)) * (1 - 4 * Numerics.EPSILON),
                        formula.nats(Math.exp(region.high(efficiency) + most)) * (1 + 4 * Numerics.EPSILON));
    }

    /** Offers the vertex, first with the links silent that it leaves at their floors. */
    private void offerVertex() {
        double[] x = domain.powers(program.point);
        double[] silenced = x.clone();
        for (int k = 0; k < domain.size; k++) {
            if (x[domain.link(k)] < 2 * domain.floors[k]) {
                silenced[domain.link(k)] = 0;
            }
        }
        if (!Arrays.equals(x, silenced)) {
            repair.offer(silenced, new double[x.length]);
        }
        repair.offer(x, new double[x.length]);
    }

    @Override
    public boolean split(double[] first, double[] second) {
        return splitter.split(first, second);
    }
}
