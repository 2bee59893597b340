package org.eeopt.monotonic.internal.certified.beams;

import java.util.Arrays;
import java.util.List;
import org.eeopt.numerics.internal.Numerics;

/**
 * An upper bound on what a box of interference levels can gain over a level t of the objective.
 *
 * <p>A feasible point that reaches t meets rows of the form Σ α_k R_k − Σ β_k x_k + c ≥ 0: the budgets, and the
 * {@link BeamModel.Goal goals}. Weigh the rows by any θ ≥ 0, and add Σ λ_k (z_k − Σ_i x_i |h_kiᴴb_i|²), which is zero
 * at the point's own interference z. With a = Σ θ α and q = Σ θ β, the sum falls apart by link: each
 * {@link Transmitter} pays at least I for a unit of signal, and each {@link Receiver} then earns at most T(z_k). So
 *
 * <pre>D = Σ θ c + Σ_k max(T_k(l_k), T_k(u_k))</pre>
 *
 * <p>bounds the weighted sum at every feasible point with l ≤ z ≤ u. A point that scores s &gt; t makes that sum at
 * least (s − t) Σ θ · idle over the goals, so s ≤ t + D / Σ θ · idle. This holds for all λ, θ ≥ 0, however they were
 * found. The least D errs only by a chord in each z_k, which is second order in the box's width.
 *
 * <p>The multipliers are one array: λ, then the budgets' θ, then the goals'. A box is the K lower ends and then the K
 * upper. Derivatives are those of the smoothed D, by relative changes of the multipliers.
 */
final class Lagrangian {
    private final BeamModel model;
    private final int links;
    private final int firstGoal;
    private final List<BeamModel.Goal> goals;
    private final double roundoff;
    private final Transmitter[] transmitters;
    private final Receiver[] receivers;
    private final double[][] alpha;
    private final double[][] beta;
    private final double[] constant;
    private final double[] powerPrices;
    private final double[] box;
    private final double[][] curvature;
    private final double[] worths;
    private final double[] parts;
    private final double[] shares;
    private final double[] scratch;
    private double level;
    private double bound;
    private double idle;

    Lagrangian(BeamModel model) {
        this.model = model;
        links = model.size();
        List<double[]> budgets = model.budgets();
        goals = model.goals();
        firstGoal = links + budgets.size();
        int size = firstGoal + goals.size();
        roundoff = model.roundoff();
        transmitters = new Transmitter[links];
        Arrays.setAll(transmitters, k -> new Transmitter(model.basis(k), k, links));
        receivers = new Receiver[links];
        Arrays.setAll(receivers, k -> new Receiver(roundoff));
        alpha = new double[size][links];
        beta = new double[size][links];
        constant = new double[size];
        for (int r = links; r < firstGoal; r++) {
            beta[r] = budgets.get(r - links);
            constant[r] = 1;
        }
        for (int r = firstGoal; r < size; r++) {
            alpha[r] = goals.get(r - firstGoal).weights();
        }
        powerPrices = new double[links];
        box = new double[2 * links];
        curvature = new double[links][links];
        worths = new double[size];
        parts = new double[size];
        shares = new double[size];
        scratch = new double[size];
    }

    /** Returns the number of multipliers. */
    int size() {
        return constant.length;
    }

    /** Returns where the goals' multipliers start. */
    int firstGoal() {
        return firstGoal;
    }

    Transmitter transmitter(int link) {
        return transmitters[link];
    }

    Receiver receiver(int link) {
        return receivers[link];
    }

    /**
     * Sets t and the box, from the start of an array. There it also cuts off the levels at which a link cannot have the
     * rate that it needs.
     *
     * @return false if nothing is left
     */
    boolean pose(double[] ends, double t) {
        for (int k = 0; k < links; k++) {
            double target = receivers[k].require(model.leastRate(k, t, ends[k]));
            double most = target > 0 ? model.mostSignal(k) / target - 1 : Double.POSITIVE_INFINITY;
            if (most < ends[k]) {
                return false;
            }
            // A wider interval is valid too, and an end at zero would leave λ without a minimum.
            ends[links + k] = Math.max(Math.min(ends[links + k], most), Numerics.EPSILON);
        }
        System.arraycopy(ends, 0, box, 0, box.length);
        level = t;
        for (int r = firstGoal; r < constant.length; r++) {
            BeamModel.Goal goal = goals.get(r - firstGoal);
            constant[r] = -t * goal.idle();
            for (int k = 0; k < links; k++) {
                beta[r][k] = goal.costs()[k] + t * goal.slopes()[k];
            }
        }
        return true;
    }

    /** Computes D at positive multipliers, and returns its smoothed form with a barrier on each. */
    double evaluate(double[] theta, double epsilon) {
        double smooth = 0;
        bound = 0;
        idle = 0;
        for (int r = 0; r < theta.length; r++) {
            double term = theta[r] * constant[r];
            smooth += term - epsilon * Math.log(theta[r]);
            bound += term + roundoff * Math.abs(term);
            idle += r < firstGoal ? 0 : theta[r] * goals.get(r - firstGoal).idle();
        }
        for (int k = 0; k < links; k++) {
            double worth = 0;
            powerPrices[k] = 0;
            for (int r = links; r < theta.length; r++) {
                worth += theta[r] * alpha[r][k];
                powerPrices[k] += theta[r] * beta[r][k];
            }
            transmitters[k].pay(theta, powerPrices[k]);
            receivers[k].price(worth, theta[k], transmitters[k].leastPrice());
            bound += term(k);
            smooth += receivers[k].smooth(box[k], box[links + k], transmitters[k].price(), epsilon);
        }
        // An overflow proves nothing.
        bound = Double.isFinite(bound) ? bound : Double.POSITIVE_INFINITY;
        return smooth;
    }

    /** Returns a link's part of D. */
    double term(int link) {
        return Math.max(receivers[link].most(box[link]), receivers[link].most(box[links + link]));
    }

    /** Returns D, rounded up. If it is not positive, no point of the box scores above t. */
    double bound() {
        return bound;
    }

    /** Returns the bound on the score that follows from a positive D. */
    double scoreBound() {
        double excess = bound / idle;
        return level + excess + roundoff * (Math.abs(level) + excess);
    }

    /** Returns the least of the goals' rows at the receivers' mixes. Where those are feasible, no D is lower. */
    double margin() {
        double least = Double.POSITIVE_INFINITY;
        for (int r = firstGoal; r < constant.length; r++) {
            double row = constant[r];
            for (int k = 0; k < links; k++) {
                row += alpha[r][k] * receivers[k].rate() - beta[r][k] * power(k);
            }
            least = Math.min(least, row);
        }
        return least;
    }

    /** Returns the power x that gives a link the mean signal of its mix. */
    double power(int link) {
        Transmitter sender = transmitters[link];
        return receivers[link].signal() * sender.price() * sender.share(link) / powerPrices[link];
    }

    /** Sets the gradient, and the Hessian's lower triangle by rows, at the multipliers that were evaluated last. */
    void differentiate(double[] theta, double epsilon, double[] gradient, double[] hessian) {
        Arrays.fill(hessian, 0);
        for (int r = 0; r < theta.length; r++) {
            gradient[r] = theta[r] * constant[r] - epsilon;
            hessian[r * theta.length + r] = epsilon;
        }
        for (int k = 0; k < links; k++) {
            for (int r = 0; r < theta.length; r++) {
                worths[r] = theta[r] * alpha[r][k];
                parts[r] = r >= links ? theta[r] * beta[r][k] / powerPrices[k] : r == k ? 0 : 1;
                shares[r] = parts[r] * transmitters[k].share(r < links ? r : k);
            }
            addLink(k, theta[k], epsilon, gradient, hessian);
        }
    }

    private void addLink(int k, double lambda, double epsilon, double[] gradient, double[] hessian) {
        Receiver.End low = receivers[k].low;
        Receiver.End high = receivers[k].high;
        double rate = receivers[k].rate();
        double paid = low.time * low.paid + high.time * high.paid;
        int size = gradient.length;
        transmitters[k].curvature(curvature);
        for (int r = 0; r < size; r++) {
            gradient[r] += rate * worths[r] - paid * shares[r];
            double[] row = curvature[r < links ? r : k];
            for (int s = 0; s <= r && parts[r] != 0; s++) {
                hessian[r * size + s] += paid * parts[r] * parts[s] * row[s < links ? s : k];
            }
        }
        gradient[k] += lambda * receivers[k].interference();
        addSquare(low.time * low.give, 1 / (1 + low.extra), low.price, k, 0, hessian);
        addSquare(high.time * high.give, 1 / (1 + high.extra), high.price, k, 0, hessian);
        double give = 1 / (epsilon / low.time / low.time + epsilon / high.time / high.time);
        double reward = lambda * (low.interference - high.interference);
        addSquare(give, low.rate - high.rate, low.paid - high.paid, k, reward, hessian);
    }

    /** Adds weight · v vᵀ, where v is rate · worths − paid · shares, and the reward at the link's own λ. */
    private void addSquare(double weight, double rate, double paid, int link, double reward, double[] hessian) {
        int size = scratch.length;
        for (int r = 0; r < size; r++) {
            scratch[r] = r == link ? reward : rate * worths[r] - paid * shares[r];
            double factor = weight * scratch[r];
            for (int s = 0; s <= r && factor != 0; s++) {
                hessian[r * size + s] += factor * scratch[s];
            }
        }
    }
}
