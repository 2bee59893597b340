import java.util.Locale;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.RayleighScenario;

/**
 * A solver of your own: the heuristic in which only the best link transmits, at full power. Run it with
 *
 * <pre>java -cp cli/target/eeopt.jar examples/BestLinkSolver.java</pre>
 */
public final class BestLinkSolver implements Solver {
    @Override
    public String name() {
        return "best-link";
    }

    @Override
    public Solution solve(Problem problem) {
        if (problem.validate().objective().kind().isMinimized()) {
            throw new UnsupportedProblemException(name(), "it only maximizes");
        }
        long start = System.nanoTime();
        double[] limits = problem.maxPower();
        Solution.Builder answer = Solution.builder(problem, name());
        double best = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < limits.length; k++) {
            double[] powers = new double[limits.length];
            powers[k] = limits[k];
            if (problem.violations(powers).isEmpty() && problem.value(powers) > best) {
                best = problem.value(powers);
                answer.powers(powers);
            }
        }
        answer.seconds((System.nanoTime() - start) * 1e-9);
        return best == Double.NEGATIVE_INFINITY
                ? answer.message("no link alone meets the constraints").build(Status.FAILED)
                : answer.build(Status.FEASIBLE);
    }

    /** Judges the heuristic against the optimum, on one random network. */
    public static void main(String[] args) {
        Problem problem = new RayleighScenario().withLinks(4).drop(1, 0);
        double share = new BestLinkSolver().solve(problem).value()
                / new CertifiedSolver().solve(problem).bound();
        System.out.printf(Locale.ROOT, "best-link reaches at least %.1f%% of the optimum%n", 100 * share);
    }
}
