package org.eeopt.monotonic.internal.certified.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.Methods;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * Turns beams and powers into points for the incumbent, judged by the problem's own formulas. A point is the K scaled
 * powers, and then each beam's N real and N imaginary parts. An instance serves one thread.
 */
final class BeamPoints {
    private static final int POLISH_NODES = 64;
    private static final Tolerance POLISH = new Tolerance(1e-9, 0);

    private final BeamModel model;
    private final Incumbent incumbent;
    private final Score score;
    private final List<double[]> budgets;
    private final double[] x;
    private final double[] rates;

    BeamPoints(BeamModel model, Incumbent incumbent) {
        this.model = model;
        this.incumbent = incumbent;
        score = new Score(model.scaled());
        budgets = model.budgets();
        x = new double[model.network().links()];
        rates = new double[x.length];
    }

    /** Returns the length of a point. */
    static int length(BeamformingNetwork network) {
        return network.links() * (1 + 2 * network.antennas());
    }

    /** Returns the beams of a point. */
    static List<ComplexVector> beams(BeamformingNetwork network, double[] point) {
        int size = network.antennas();
        return IntStream.range(0, network.links())
                .map(k -> network.links() + 2 * size * k)
                .mapToObj(at -> ComplexVector.of(
                        Arrays.copyOfRange(point, at, at + size), Arrays.copyOfRange(point, at + size, at + 2 * size)))
                .toList();
    }

    /** Offers the cheapest beams of a Lagrangian, with the powers of its mixes scaled into the budgets. */
    void offer(Lagrangian dual) {
        int size = model.size();
        double[] powers = new double[size];
        Arrays.setAll(powers, k -> Math.min(1, dual.power(k)));
        double load = 1;
        for (int n = size; n < budgets.size(); n++) {
            load = Math.max(load, Dense.dot(budgets.get(n), powers));
        }
        for (int k = 0; k < size; k++) {
            double noise = load;
            for (int i = 0; i < size; i++) {
                noise += i == k ? 0 : powers[i] * dual.transmitter(i).gain(k);
            }
            x[model.link(k)] = powers[k] / load;
            rates[model.link(k)] =
                    Numerics.log1p(powers[k] * dual.transmitter(k).gain(k) / noise);
            if (!(rates[model.link(k)] >= model.minRate(k) * (1 - Constraint.TOLERANCE))) {
                return;
            }
        }
        if (score.of(x, rates) > incumbent.value()) {
            BeamformingNetwork steered = model.network().withBeams(beams(dual));
            offer(fixed(steered), x, steered.beams());
        }
    }

    /** Returns the cheapest beams of a Lagrangian. A link that has none keeps the network's. */
    List<ComplexVector> beams(Lagrangian dual) {
        List<ComplexVector> beams = new ArrayList<>(model.network().beams());
        for (int k = 0; k < model.size(); k++) {
            ComplexVector beam = model.basis(k).beam(dual.transmitter(k).beam());
            if (beam.normSquared() > 0 && Double.isFinite(beam.normSquared())) {
                beams.set(model.link(k), beam);
            }
        }
        return beams;
    }

    /** Offers these scaled powers, under the network's own beams. */
    void offer(double[] powers) {
        offer(model.scaled(), powers, model.network().beams());
    }

    /** Offers a point that was found for another objective. */
    void adopt(double[] point) {
        offer(Arrays.copyOf(point, x.length), beams(model.network(), point));
    }

    /** Offers scaled powers under these beams. Returns their score, or −∞ if they are not feasible. */
    double offer(double[] powers, List<ComplexVector> beams) {
        BeamformingNetwork steered = model.network().withBeams(beams);
        return offer(fixed(steered), powers, steered.beams());
    }

    /** Offers the best powers for these beams that a short search finds. */
    void polish(List<ComplexVector> beams, Budget budget) {
        BeamformingNetwork steered = model.network().withBeams(beams);
        ScaledProblem fixed = fixed(steered);
        Incumbent best = new Incumbent(x.length, value -> score.threshold(value, POLISH));
        Methods.search(fixed, Tuning.DEFAULT, budget.aside(POLISH_NODES)).run(best);
        double[] powers = best.point();
        if (powers != null) {
            offer(fixed, powers, steered.beams());
        }
    }

    private ScaledProblem fixed(BeamformingNetwork steered) {
        ScaledProblem scaled = model.scaled();
        return new ScaledProblem(scaled.original().withNetwork(steered.fixedBeams()), scaled.inequalities());
    }

    private double offer(ScaledProblem fixed, double[] powers, List<ComplexVector> beams) {
        if (!fixed.admits(powers)) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] nats = fixed.original().network().rates(fixed.powers(powers));
        Arrays.setAll(nats, k -> nats[k] / fixed.rateUnit());
        double[] point = Arrays.copyOf(powers, length(model.network()));
        int at = powers.length;
        for (ComplexVector beam : beams) {
            for (int n = 0; n < beam.size(); n++) {
                point[at + n] = beam.re(n);
                point[at + beam.size() + n] = beam.im(n);
            }
            at += 2 * beam.size();
        }
        double value = score.of(powers, nats);
        incumbent.offer(value, point);
        return value;
    }
}
