package org.eeopt.monotonic;

import java.util.Optional;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.fractional.SubproblemSolver;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.PerLink;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.certified.beams.BeamSearch;
import org.eeopt.monotonic.internal.certified.beams.DualSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.monotonic.log.SearchListener;

/**
 * The default global solver. It proves the same optimum as the paper's monotonic method, with far less work: by branch
 * and bound with second-order bounds, or without branching where the problem's structure allows. Its methods are
 * described in {@code docs/methods/certified.md}, which names the class that holds each proof.
 */
public final class CertifiedSolver extends GlobalSolver<CertifiedSolver> {
    private final Tuning tuning;

    /** Creates the solver, with a relative tolerance of 1e-4 and no limits. */
    public CertifiedSolver() {
        this(Settings.DEFAULT, Tuning.DEFAULT);
    }

    private CertifiedSolver(Settings settings, Tuning tuning) {
        super(settings);
        this.tuning = tuning;
    }

    /**
     * Returns this solver with up to this many threads for each solve. The guarantee is the same. With one thread, the
     * default, a solve is deterministic. With more, the point and the node count may differ from run to run, within the
     * tolerance.
     */
    public CertifiedSolver withThreads(int threads) {
        Checks.positive("threads", threads);
        return new CertifiedSolver(settings, new Tuning(threads, tuning.off(), tuning.start(), tuning.listener()));
    }

    /**
     * Returns this solver with a first point, in W, per link, such as a heuristic's answer. A power outside its limits
     * is moved to them, and one between power levels goes to the nearest. If the point is then feasible, no answer is
     * worse, even under a limit. Otherwise it is ignored. With a choice of beams, it is taken with matched ones.
     */
    public CertifiedSolver withStart(double... watts) {
        PerLink start = PerLink.nonNegative("start", watts);
        return new CertifiedSolver(settings, new Tuning(tuning.threads(), tuning.off(), start, tuning.listener()));
    }

    /** Returns this solver with a listener for each {@link #solve}, in place of any earlier one. */
    public CertifiedSolver withListener(SearchListener listener) {
        return new CertifiedSolver(settings, new Tuning(tuning.threads(), tuning.off(), tuning.start(), listener));
    }

    @Override
    CertifiedSolver with(Settings other) {
        return new CertifiedSolver(other, tuning);
    }

    @Override
    public String name() {
        return "certified";
    }

    @Override
    public Solution solve(Problem problem) {
        if (BeamProblems.hasChoice(problem)) {
            Optional<DualSearch> dual = DualSearch.of(problem.validate(), settings.tolerance());
            if (dual.isPresent()) {
                return dual.get().solve(name(), settings, tuning);
            }
            BeamSearch.admit(problem, name());
            if (Feature.PRELOG.isIn(problem)) {
                return BeamProblems.withoutPrelogs(problem, this);
            }
            if (problem.powerLevels().length > 0) {
                throw new UnsupportedProblemException(
                        name(),
                        "it cannot keep to powerLevels while it chooses the beams of "
                                + BeamProblems.field(problem.network()) + "." + " Fix the beams, or allow any power");
            }
            Feature.refuse(problem, name() + ", with a choice of beams,");
            return new BeamSearch(problem, settings, tuning).solve(name());
        }
        if (problem.network() instanceof BeamformingNetwork) {
            return BeamProblems.asPowerControl(problem, this);
        }
        admit(problem);
        return new CertifiedSearch(name(), problem, settings, tuning).solve();
    }

    /**
     * Returns a global solver for Dinkelbach's subproblem (25) of an unconstrained GEE problem in the paper's model,
     * for any λ ≥ 0. F(λ) tends to zero, so a relative gap alone would never close. Each subproblem therefore stops at
     * a gap of max(absolute tolerance, tolerance · λ) times the power consumed when silent, or tolerance · |F(λ)| if
     * that is larger. Each has the limits to itself. Power levels, minimum powers and a cap that can bind are refused.
     */
    public SubproblemSolver subproblems(Problem problem) {
        admit(problem);
        Feature.refuse(problem, name() + ", for Dinkelbach's subproblems,", Feature.PRELOG);
        new CertifiedSearch(name(), problem, settings, tuning).requireSubproblems();
        return lambda -> new CertifiedSearch(name(), problem, settings, tuning)
                .solveSubproblem(Checks.nonNegative("lambda", lambda));
    }
}
