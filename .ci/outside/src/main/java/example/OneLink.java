package example;

import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.CertifiedSolver;

/** Maximizes log2(1 + p) / (p + 1), whose optimum is 1 / (e ln 2). */
public final class OneLink {
    private OneLink() {}

    public static void main(String[] args) {
        Problem problem = Problem.maximize(Objective.gee())
                .over(ScalarNetwork.of(new double[][] {{1}}, 1))
                .withMaxPower(10)
                .withPowerModel(PowerModel.affine(1, 1));
        Solution best = new CertifiedSolver().withTolerance(1e-8).solve(problem);
        if (!(Math.abs(best.value() * Math.E * Math.log(2) - 1) < 1e-6)) {
            throw new IllegalStateException("not the optimum: " + best);
        }
        System.out.println(best.status() + " " + best.value());
    }
}
