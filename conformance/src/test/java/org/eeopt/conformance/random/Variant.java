package org.eeopt.conformance.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A problem whose answer is tied to another's, with the maps that carry points between the two.
 *
 * @param same whether it is the same problem in disguise; otherwise it is a relaxation
 */
record Variant(String name, boolean same, Quarry quarry, UnaryOperator<Point> forth, UnaryOperator<Point> back) {
    /** Returns a relaxation, or the problem in other units, in another order and rotated, all at once. */
    static Variant of(Quarry quarry, Dice dice) {
        // Higher limits move the levels, and so are no relaxation of a discrete problem.
        if (dice.oneIn(3) && !(quarry.isDiscrete() && quarry.rules().isEmpty())) {
            boolean raise =
                    !quarry.isDiscrete() && (quarry.rules().isEmpty() || quarry.needsDuality() || dice.oneIn(2));
            return raise ? raised(quarry, dice) : dropped(quarry, dice);
        }
        Variant units = inUnits(quarry, dice.decades(-15, 15), dice.decades(-15, 15), dice.decades(-15, 15));
        Variant ordered = units.then(reordered(units.quarry, dice));
        return ordered.then(rotated(ordered.quarry, dice));
    }

    private Variant then(Variant next) {
        return new Variant(
                name + ", " + next.name,
                true,
                next.quarry,
                point -> next.forth.apply(forth.apply(point)),
                point -> back.apply(next.back.apply(point)));
    }

    private static Variant raised(Quarry q, Dice dice) {
        double[] limits = Arrays.stream(q.maxPower())
                .map(limit -> limit * (1 + dice.decades(-4, 1)))
                .toArray();
        Quarry wider =
                new Quarry(q.objective(), q.weights(), q.air(), limits, q.drain(), q.rules(), q.levels(), q.minPower());
        return new Variant("higher limits", false, wider, point -> point, point -> point);
    }

    private static Variant dropped(Quarry q, Dice dice) {
        List<Rule> rules = new ArrayList<>(q.rules());
        rules.remove(dice.below(rules.size()));
        return new Variant("a constraint less", false, q.with(rules), point -> point, point -> point);
    }

    private static Variant inUnits(Quarry q, double power, double gain, double rate) {
        Air air = q.air();
        Air scaled = air.with(
                (s, k, i) -> Vectors.times(Math.sqrt(gain), air.channels()[s][k][i]),
                Vectors.times(power * gain, air.noise()));
        Drain drain = q.drain();
        Quarry other = new Quarry(
                q.objective(),
                q.weights(),
                new Air(
                        air.model(),
                        scaled.channels(),
                        scaled.noise(),
                        rate * air.bandwidth(),
                        power * air.knee(),
                        air.curve()),
                Vectors.times(power, q.maxPower()),
                new Drain(
                        drain.shape(),
                        drain.slope(),
                        Vectors.times(power, drain.idle()),
                        drain.exponent(),
                        power * drain.knee()),
                q.rules().stream().map(rule -> rule.inUnits(power, gain, rate)).toList(),
                q.levels(),
                Vectors.times(power, q.minPower()));
        return new Variant("other units", true, other, p -> scaled(p, power, other), p -> scaled(p, 1 / power, q));
    }

    private static Point scaled(Point point, double factor, Quarry target) {
        double[] powers = new double[target.links()];
        Arrays.setAll(powers, k -> Math.min(factor * point.powers()[k], target.maxPower()[k]));
        return new Point(powers, point.beams());
    }

    private static Variant reordered(Quarry q, Dice dice) {
        int links = q.links();
        int[] order = IntStream.rangeClosed(0, links).toArray();
        for (int k = 1; k < links; k++) {
            int other = dice.below(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        int[] inverse = new int[links];
        IntStream.range(0, links).forEach(k -> inverse[order[k]] = k);
        UnaryOperator<double[]> move = values -> Vectors.ordered(values, order);
        Air air = q.air();
        Drain drain = q.drain();
        Quarry other = new Quarry(
                q.objective(),
                move.apply(q.weights()),
                air.with((s, k, i) -> air.channels()[s][order[k]][order[i]], move.apply(air.noise()))
                        .with(air.curve().moved(move)),
                move.apply(q.maxPower()),
                new Drain(
                        drain.shape(),
                        move.apply(drain.slope()),
                        move.apply(drain.idle()),
                        move.apply(drain.exponent()),
                        drain.knee()),
                q.rules().stream()
                        .map(rule -> new Rule(rule.kind(), move.apply(rule.a()), move.apply(rule.b()), rule.level()))
                        .toList(),
                q.levels(),
                move.apply(q.minPower()));
        return new Variant("another order", true, other, p -> ordered(p, order), p -> ordered(p, inverse));
    }

    private static Point ordered(Point point, int[] order) {
        double[][] beams = new double[point.beams().length][];
        Arrays.setAll(beams, k -> point.beams()[order[k]]);
        return new Point(Vectors.ordered(point.powers(), order), beams);
    }

    /** Applies a random unitary reflection at each receiver, or at each transmitter if those have the antennas. */
    private static Variant rotated(Quarry q, Dice dice) {
        Air air = q.air();
        double[][] axes = new double[q.links() + 1][];
        // Turning each beam by itself makes a downlink a general network, which another method solves.
        Arrays.setAll(axes, k -> k > 0 && q.needsDuality() ? axes[0] : dice.direction(air.antennas()));
        Air turned = air.with(
                (s, k, i) -> Vectors.deflate(air.channels()[s][k][i], 2, axes[air.model() == Air.Model.BEAMS ? i : k]),
                air.noise());
        UnaryOperator<Point> turn = point -> {
            double[][] beams = new double[point.beams().length][];
            Arrays.setAll(beams, k -> Vectors.deflate(point.beams()[k], 2, axes[k]));
            return new Point(point.powers(), beams);
        };
        Quarry other = new Quarry(
                q.objective(), q.weights(), turned, q.maxPower(), q.drain(), q.rules(), q.levels(), q.minPower());
        return new Variant("rotated", true, other, turn, turn);
    }
}
