package org.eeopt.monotonic.internal.certified.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.CertificateScope;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.certified.priced.Additive;
import org.eeopt.monotonic.internal.certified.priced.PricedRelaxation;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem, and writes a partition of the power box that proves its bound to others.
 *
 * <p>The usual search finds the optimum, to half the tolerance. A second one then covers the box at a fixed level. It
 * leaves out the rules that drop a box without bounding it, and goes depth first, so that the tree is written as it is
 * walked. The certificate claims a little more than that level, which leaves room for a checker's own rounding.
 */
public final class CertificateSearch {
    private static final String SOLVER = "certified";
    private static final double LEVEL = 0.9;
    private static final double CLAIM = 0.999;
    private static final Set<Technique> UNPROVABLE =
            Set.of(Technique.STATIONARITY, Technique.FULL_POWER, Technique.LOCAL_SEARCH);

    private final Problem problem;
    private final Settings settings;
    private final Budget budget;
    private final ScaledProblem scaled;
    private final CertificateText text;

    private CertificateSearch(Problem problem, Settings settings, Consumer<String> lines) {
        this.problem = problem;
        this.settings = settings;
        budget = settings.startBudget();
        scaled = new ScaledProblem(problem);
        text = new CertificateText(lines, problem.links());
    }

    /**
     * Solves a problem. The lines make a certificate only if the answer is optimal. The limits cover both searches.
     *
     * @throws InvalidProblemException if certificates do not cover the problem
     */
    public static Solution solve(Problem problem, Settings settings, Consumer<String> lines) {
        CertificateScope.require(problem.validate());
        return new CertificateSearch(problem, settings, lines).solve();
    }

    private Solution solve() {
        Tolerance tolerance = settings.tolerance();
        Settings finer = new Settings(
                tolerance.relative() / 2, tolerance.absolute() / 2, settings.timeLimit(), settings.nodeLimit());
        Solution found = new CertifiedSearch(SOLVER, problem, finer, Tuning.DEFAULT).solve();
        budget.takeNodes(Math.max(1, found.nodes()));
        double gap = tolerance.gap(found.value());
        // A checker rounds the value down, and the bound must still be within the tolerance of that.
        double rounding = scaled.roundoff() * found.value();
        double bound = found.value() + Math.min(CLAIM * gap, gap - 4 * rounding);
        String failure = found.message().orElse(null);
        if (failure == null && gap < 256 * rounding) {
            failure = "the tolerance is finer than a checker's rounding errors allow";
        }
        if (failure == null) {
            text.begin(found, bound, tolerance);
            failure = cover((found.value() + LEVEL * gap) / scaled.rateUnit());
        }
        return Solution.builder(problem, SOLVER)
                .method(found.method().orElse(null))
                .powers(found.powers())
                .bound(failure == null ? bound : found.hasBound() ? found.bound() : Double.NaN)
                .iterations(found.iterations())
                .nodes(Math.max(found.nodes(), budget.nodes()))
                .seconds(budget.seconds())
                .message(failure == null ? null : "there is no certificate, since " + failure)
                .build(failure == null ? Status.OPTIMAL : Status.LIMIT);
    }

    /** Writes the partition, and returns null, or else why it could not be finished. */
    private @Nullable String cover(double level) {
        int links = problem.links();
        Incumbent above = new Incumbent(links, level, value -> level);
        PricedRelaxation relaxation =
                new PricedRelaxation(scaled.kernel(), Additive.of(scaled), above, UNPROVABLE, budget);
        double[] before = new double[2 * links];
        relaxation.onShrink(after -> {
            text.trim(before, after);
            System.arraycopy(after, 0, before, 0, before.length);
        });
        double[] root = new double[2 * links + 1];
        Arrays.fill(root, links, 2 * links, 1);
        root[2 * links] = Double.MAX_VALUE;
        ArrayDeque<double[]> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            if (!budget.takeNode()) {
                return budget.reason();
            }
            double[] node = open.pop();
            System.arraycopy(node, 0, before, 0, before.length);
            boolean closed = relaxation.examine(node) == Relaxation.CLOSED;
            double[] other = node.clone();
            if (above.bound() > level || above.value() > level || !(closed || relaxation.split(node, other))) {
                return "rounding errors keep a box from being bounded";
            } else if (closed) {
                text.box();
            } else {
                int link = Arrays.mismatch(node, other);
                text.split(link, Math.max(node[link], other[link]));
                open.push(node[link] < other[link] ? other : node);
                open.push(node[link] < other[link] ? node : other);
            }
        }
        text.end();
        return null;
    }
}
