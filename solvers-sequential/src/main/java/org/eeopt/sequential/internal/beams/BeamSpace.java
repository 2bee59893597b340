package org.eeopt.sequential.internal.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SinrGaps;
import org.eeopt.core.internal.SortedConstraints;
import org.eeopt.numerics.internal.ChannelBasis;
import org.eeopt.numerics.internal.Dense;

/**
 * The variables of a problem with beams, free of units. Each link in use has v = √(p / cap) · b in its
 * {@link BeamCoordinates}'s coordinates, and x joins them. The channels are scaled so that every noise is 1.
 *
 * <p>A link is left out, and stays off, if it can have no rate, or if its rate neither counts nor has a minimum.
 */
final class BeamSpace {
    final Problem problem;
    final Formula formula;
    final BeamformingNetwork network;

    /** The problem's index of each link in use. All other arrays here follow this one. */
    final int[] used;

    /** The most power in W that the limit and the linear constraints allow each link. */
    final double[] caps;

    /** The minimum rates in nat/s/Hz. */
    final double[] minRates;

    /** The linear constraints, each as Σ load_i ‖v_i‖² ≤ 1. */
    final List<double[]> loads;

    final BeamCoordinates[] transmitters;

    /** Where each link's coordinates begin in x, and then the length of x. */
    final int[] offsets;

    /** What folding the SINR gaps takes from the logarithm of a product. */
    private final double logFactor;

    BeamSpace(Problem stated) {
        problem = SinrGaps.folded(stated);
        logFactor = SinrGaps.logFactor(stated);
        network = (BeamformingNetwork) problem.network();
        formula = Formula.of(problem);
        SortedConstraints sorted = SortedConstraints.of(Inequality.of(problem));
        double[] most = sorted.reach(problem.maxPower(), 1);
        double[] least = sorted.minRates(most.length, network.bandwidth());
        Arrays.setAll(least, k -> least[k] * Math.log(2));
        Objective objective = problem.objective();
        used = IntStream.range(0, most.length)
                .filter(k -> Dense.norm(ChannelBasis.normalized(network, k, k, most[k])) > 0)
                .filter(k -> least[k] > 0 || (!formula.isMinimized() && objective.weight(k) > 0))
                .toArray();
        caps = Arrays.stream(used).mapToDouble(k -> most[k]).toArray();
        minRates = Arrays.stream(used).mapToDouble(k -> least[k]).toArray();
        loads = sorted.loads(most).stream()
                .map(row -> Arrays.stream(used).mapToDouble(k -> row[k]).toArray())
                .toList();
        transmitters = new BeamCoordinates[used.length];
        offsets = new int[used.length + 1];
        for (int i = 0; i < used.length; i++) {
            int from = used[i];
            transmitters[i] = new BeamCoordinates(
                    Arrays.stream(used)
                            .mapToObj(k -> ChannelBasis.normalized(network, k, from, most[from]))
                            .toArray(double[][]::new),
                    i);
            offsets[i + 1] = offsets[i] + transmitters[i].size();
        }
    }

    /** Returns the number of links in use. */
    int links() {
        return used.length;
    }

    boolean hasMinRates() {
        return Arrays.stream(minRates).anyMatch(rate -> rate > 0);
    }

    /** Returns whether every feasible point has the same value, as under WMEE when a link has no rate or no weight. */
    boolean isFlat() {
        return formula.isHeldAtZero(
                problem.links(), problem.objective()::weight, k -> Arrays.binarySearch(used, k) < 0);
    }

    /** Returns one link's part of a vector. */
    double[] part(double[] x, int link) {
        return Arrays.copyOfRange(x, offsets[link], offsets[link + 1]);
    }

    /** Returns the x of these beams, each in the phase that its own receiver sees as zero. */
    double[] join(IntFunction<double[]> beams) {
        return IntStream.range(0, links())
                .mapToObj(i -> transmitters[i].aligned(beams.apply(i)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Returns the power in W of each of the problem's links. */
    double[] watts(double[] x) {
        double[] watts = new double[problem.links()];
        for (int i = 0; i < links(); i++) {
            double[] v = part(x, i);
            watts[used[i]] = caps[i] * Math.min(1, Dense.dot(v, v));
        }
        return watts;
    }

    /** Returns a beam for each of the problem's links. One that is left out keeps the network's. */
    List<ComplexVector> beams(double[] x) {
        List<ComplexVector> beams = new ArrayList<>(network.beams());
        for (int i = 0; i < links(); i++) {
            beams.set(used[i], transmitters[i].beam(part(x, i)));
        }
        return beams;
    }

    /** Returns the objective as the problem computes it for a trace, or NaN if the point is not feasible. */
    double value(double[] x) {
        Problem fixed = problem.withBeams(beams(x));
        double[] watts = watts(x);
        return fixed.violations(watts).isEmpty() ? formula.traced(fixed, watts) + logFactor : Double.NaN;
    }
}
