package org.eeopt.monotonic.internal.certified.proof;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.CertificateScope;
import org.eeopt.core.internal.PerLink;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Prover;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem, and writes a partition that proves its bound to others.
 *
 * <p>The usual search finds the optimum, to half the tolerance. A {@link Prover} then covers the problem at a fixed
 * level. The certificate claims a little more than that level, which leaves room for a checker's own rounding.
 */
public final class CertificateSearch {
    private static final String SOLVER = "certified";
    private static final double LEVEL = 0.9;
    private static final double CLAIM = 0.999;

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
        return solve(problem, settings, Set.of(), lines);
    }

    /** The same, without the trees that some of {@code PRICED_TREE}, {@code LEVELS} and {@code CHORDS} name. */
    public static Solution solve(Problem problem, Settings settings, Set<Technique> off, Consumer<String> lines) {
        CertificateScope.require(problem.validate());
        return new CertificateSearch(problem, settings, lines).solve(off);
    }

    private Solution solve(Set<Technique> off) {
        Tolerance tolerance = settings.tolerance();
        Settings finer = new Settings(
                tolerance.relative() / 2, tolerance.absolute() / 2, settings.timeLimit(), settings.nodeLimit());
        Solution found = new CertifiedSearch(SOLVER, problem, finer, Tuning.DEFAULT).solve();
        if (!found.hasPoint()) {
            return found;
        }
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
            failure = cover(found, off, bound, (found.value() + LEVEL * gap) / scaled.rateUnit());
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

    /** Writes the certificate, and returns null, or else why it could not be finished. */
    private @Nullable String cover(Solution found, Set<Technique> off, double bound, double level) {
        Incumbent above = new Incumbent(problem.links(), level, value -> level);
        above.offer(found.value() / scaled.rateUnit(), scaled.shares(PerLink.gains("powers", found.powers())));
        Search search = new Search(List.of(), scaled, new Tuning(1, Set.of(Technique.LOCAL_SEARCH)), budget);
        Optional<Prover> prover =
                Provers.choose(search, off, above, found.method().orElse(""));
        if (prover.isEmpty()) {
            return budget.expired() ? budget.reason() : "no search that a checker can follow has ended";
        }
        text.begin(found, bound, settings.tolerance(), prover.get().format());
        prover.get().describe(text::line);
        String failure = new Cover(prover.get(), text).write(above, budget);
        if (failure == null) {
            text.end();
        }
        return failure;
    }
}
