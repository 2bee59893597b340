import static org.eeopt.core.Units.dBm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eeopt.core.Assumption;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.sequential.SequentialSolver;

/**
 * A model of your own: K sources, each of which reaches its destination through its own amplify-and-forward relay. Run
 * it with
 *
 * <pre>java -cp cli/target/eeopt.jar examples/RelayNetwork.java</pre>
 *
 * <p>The sources send in one time slot and the relays in the next, source k and relay k both with the power p_k. On
 * each hop, what the other links send counts as noise. With the signal S and the noise plus interference N of each hop,
 *
 * <pre>R_k = B/2 · log₂[(N₁ + S₁)(N₂ + S₂) / (N₁N₂ + S₁N₂ + S₂N₁)]</pre>
 *
 * <p>This follows from the SINR from end to end, γ₁γ₂ / (γ₁ + γ₂ + 1) with γ = S/N on each hop, and from the two slots.
 * q⁺ is the numerator's part, and q⁻ the denominator's. S and N are divided by σ², so that both halves are zero at zero
 * power. Then S₁ = a p_k and S₂ = b p_k, and each N is 1 plus a linear function of the other powers.
 *
 * <ul>
 *   <li>Both halves are increasing, as logarithms of polynomials with no negative coefficient.
 *   <li>q⁺ is concave, as a sum of logarithms of affine functions.
 *   <li>q⁻ is concave. Its argument is ab(xy + yz + zx), with x = N₁/a, y = N₂/b and z = p_k, all affine in the powers.
 *       With s = x + y + z, 2(xy + yz + zx) = s² − ‖(x, y, z)‖². The square root of that is concave on the cone s ≥
 *       ‖(x, y, z)‖, which contains all x, y, z ≥ 0, and so is its logarithm. If a or b is zero, the argument is a
 *       product of two affine functions.
 * </ul>
 *
 * <p>The last step needs S₁ and S₂ to be multiples of one power, so it does not carry over to relays with powers of
 * their own.
 */
public final class RelayNetwork implements Network {
    private final double[][] firstHop;
    private final double[][] secondHop;
    private final double noise;
    private final double bandwidth;

    /** Takes the power gains of each hop, with a row for each receiver, the noise in W and the bandwidth in Hz. */
    public RelayNetwork(double[][] firstHop, double[][] secondHop, double noise, double bandwidth) {
        this.firstHop = Arrays.stream(firstHop).map(double[]::clone).toArray(double[][]::new);
        this.secondHop = Arrays.stream(secondHop).map(double[]::clone).toArray(double[][]::new);
        this.noise = noise;
        this.bandwidth = bandwidth;
    }

    @Override
    public int links() {
        return firstHop.length;
    }

    @Override
    public double qPlus(int link, double[] powers) {
        Hop first = hop(firstHop, link, powers);
        Hop second = hop(secondHop, link, powers);
        return halfRate((first.n + first.s) * (second.n + second.s));
    }

    @Override
    public double qMinus(int link, double[] powers) {
        Hop first = hop(firstHop, link, powers);
        Hop second = hop(secondHop, link, powers);
        return halfRate(first.n * second.n + first.s * second.n + second.s * first.n);
    }

    /** Both halves are logarithms of polynomials with no negative coefficient, and both have concave square roots. */
    @Override
    public Set<Assumption> assumptions() {
        return Set.of(Assumption.INCREASING, Assumption.CONCAVE);
    }

    /** The signal, and the noise plus interference, in units of the noise. Both halves are then 0 at zero power. */
    private record Hop(double s, double n) {}

    private Hop hop(double[][] gains, int link, double[] powers) {
        double interference = 0;
        for (int i = 0; i < powers.length; i++) {
            interference += i == link ? 0 : gains[link][i] * powers[i];
        }
        return new Hop(gains[link][link] * powers[link] / noise, 1 + interference / noise);
    }

    private double halfRate(double ratio) {
        return bandwidth / 2 * Math.log(ratio) / Math.log(2);
    }

    /** Returns R_weak ≥ share · R_strong. Each q⁻ moves to the other side, so both sides keep the assumptions. */
    static Constraint fairShare(Network network, int weak, int strong, double share) {
        return Constraint.custom(
                "fairShare",
                ConstraintFunction.of(
                        p -> network.qPlus(weak, p) + share * network.qMinus(strong, p),
                        p -> network.qMinus(weak, p) + share * network.qPlus(strong, p),
                        Assumption.INCREASING,
                        Assumption.CONCAVE));
    }

    /** Returns the most efficient use of two relayed links, where the second must get 80% of the first one's rate. */
    public static Problem problem() {
        double[][] toRelays = {{9e-12, 2e-13}, {3e-13, 2e-12}};
        double[][] toDestinations = {{7e-12, 1e-13}, {2e-13, 3e-12}};
        Network network = new RelayNetwork(toRelays, toDestinations, 1.5e-15, 180e3);
        return Problem.maximize(Objective.gee())
                .over(network)
                .withMaxPower(dBm(10))
                .withPowerModel(PowerModel.affine(4, dBm(13)))
                .subjectTo(fairShare(network, 1, 0, 0.8));
    }

    /** Solves the problem with the global solver and with the local one. */
    public static void main(String[] args) {
        for (Solver solver : List.of(new CertifiedSolver(), new SequentialSolver())) {
            Solution best = solver.solve(problem());
            double[] powers = best.powers();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %s, %.3f Mbit/J at %.1f and %.1f mW%n",
                    solver.name(),
                    best.status().label(),
                    best.value() / 1e6,
                    powers[0] * 1e3,
                    powers[1] * 1e3);
        }
    }
}
