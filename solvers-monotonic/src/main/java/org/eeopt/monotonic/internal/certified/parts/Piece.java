package org.eeopt.monotonic.internal.certified.parts;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.jspecify.annotations.Nullable;

/** A part in a {@link Split}: its best point, what is proved of it, and what its next search is asked to prove. */
final class Piece {
    final Part part;

    /** Its best point, once it has one. */
    double @Nullable [] point;

    /** The objective there, or for GEE the sum of the rates. */
    double gain;

    /** For GEE, what its amplifiers consume there. */
    double watts;

    /** The threshold of its next search, as a function of that search's best value. */
    DoubleUnaryOperator rule = value -> value;

    /** For GEE, the circuit power of its next search. */
    double idle;

    private final boolean ratio;
    private volatile Claim claim = Claim.NONE;
    private volatile @Nullable Supplier<Claim> underWay;

    Piece(ScaledProblem whole, int[] links) {
        part = new Part(whole, links);
        ratio = whole.isAffine(Combination.RATIO_OF_SUMS);
    }

    int size() {
        return part.links.length;
    }

    /** Returns what is proved, by the search under way too. Any thread may ask. */
    Claim claim() {
        Supplier<Claim> running = underWay;
        return running == null ? claim : running.get();
    }

    /** Returns the gain less the watts at this price. */
    double surplus(double price) {
        return gain - price * watts;
    }

    /**
     * Searches from the best point, and keeps the result if it has more surplus at this price.
     *
     * @param searches creates the search for the part's problem
     * @return whether that search ended by itself
     */
    boolean solve(Function<ScaledProblem, Search> searches, double price) {
        ScaledProblem problem = ratio ? part.withIdlePower(idle) : part.alone();
        Score score = new Score(problem);
        Search search = searches.apply(problem);
        DoubleUnaryOperator asked = rule;
        Incumbent best = new Incumbent(
                size(), value -> Math.max(asked.applyAsDouble(value), score.threshold(value, new Tolerance(0, 0))));
        search.offer(point, best);
        double[] full = part.each(k -> 1);
        Claim before = claim;
        double span = amplifiers(problem, full);
        DoubleFunction<Claim> proved = bound ->
                ratio ? new Claim(bound, problem.idlePower(), span) : new Claim(Math.min(bound, before.bound()), 0, 0);
        underWay = () -> proved.apply(best.boundSoFar());
        search.run(best);
        claim = proved.apply(best.bound());
        underWay = null;

        double[] found = best.point();
        if (found != null) {
            double drawn = amplifiers(problem, found);
            double earned = ratio ? best.value() * (drawn + problem.idlePower()) : best.value();
            if (point == null || earned - price * drawn > surplus(price)) {
                point = found;
                gain = earned;
                watts = drawn;
            }
        }
        return search.budget().reason() == null;
    }

    private double amplifiers(ScaledProblem problem, double[] x) {
        return ratio
                ? IntStream.range(0, x.length)
                        .mapToDouble(k -> problem.cost(k, 0) * x[k])
                        .sum()
                : 0;
    }

    /** Returns the piece that holds this one's links and another's, with both their points. */
    Piece join(Piece other, ScaledProblem whole) {
        Piece both = new Piece(
                whole,
                IntStream.concat(Arrays.stream(part.links), Arrays.stream(other.part.links))
                        .toArray());
        both.point = DoubleStream.concat(
                        Arrays.stream(Objects.requireNonNull(point)),
                        Arrays.stream(Objects.requireNonNull(other.point)))
                .toArray();
        both.gain = gain + other.gain;
        both.watts = watts + other.watts;
        return both;
    }
}
