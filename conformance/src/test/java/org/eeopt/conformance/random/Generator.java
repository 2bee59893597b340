package org.eeopt.conformance.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.eeopt.conformance.random.Air.Model;
import org.eeopt.conformance.random.Drain.Shape;
import org.eeopt.core.Objective.Kind;

/** Draws one problem, badly scaled and degenerate on purpose, around a planted point. */
final class Generator {
    final Quarry quarry;

    /** Meets the constraints, often with almost nothing to spare, unless they were pushed past it. */
    final Point planted;

    private final Dice dice;
    private final Features features;
    private final Model model;
    private final int links;
    private final int antennas;
    private final double watt;

    /** Whether the links are alike, so that several local optima tie or almost tie. */
    private final boolean twins;

    /** How far twins differ. */
    private final double jitter;

    /** Whether some numbers are exactly zero. */
    private final boolean holes;

    /** Whether signals, weights, limits and consumption reach far beyond anything physical. */
    private final boolean extreme;

    /**
     * Draws the problem. With {@link Features#NONE} no feature draws a number, so a new one changes no such problem.
     */
    Generator(Dice dice, Features features) {
        this(dice, features, false);
    }

    /** Draws the problem, if fair mostly with a minimum or a product of rates or SINRs, and with minimum SINRs. */
    Generator(Dice dice, Features features, boolean fair) {
        this.dice = dice;
        this.features = features;
        boolean discrete = features.levels().length > 0;
        model = features.apart()
                ? Model.values()[dice.below(Model.BEAMS.ordinal())]
                : features.plain()
                        ? dice.pick(Model.GAINS, Model.GAINS, Model.SELF_INTERFERENCE)
                        : dice.oneIn(4)
                                ? dice.pick(Model.GAINS, Model.SELF_INTERFERENCE, Model.BEAMS)
                                : dice.pick(Model.values());
        links = discrete
                ? 1 + Math.max(dice.below(features.mostLinks()), dice.below(features.mostLinks()))
                : dice.pick(1, 2, 2, 2, 2, 3, 3, 3, 4, 5);
        // A choice of beams under power levels is refused.
        antennas = (model == Model.BEAMS && !(discrete && links > 1)) || model.hasReceiveArrays()
                ? dice.pick(1, 2, 2, 2, 3, 4)
                : 1;
        watt = dice.decades(-6, 6);
        twins = dice.oneIn(4);
        jitter = dice.oneIn(4) ? 0 : dice.decades(-5, -2);
        holes = dice.oneIn(4);
        extreme = dice.oneIn(4);
        boolean steered = model == Model.BEAMS && links > 1 && antennas > 1;
        Kind objective = features.apart()
                ? dice.pick(Kind.GEE, Kind.SUM_RATE, Kind.WSEE)
                : features.plain()
                        ? dice.pick(Kind.GEE, Kind.SUM_RATE)
                        : steered
                                ? dice.pick(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.MIN_POWER)
                                : dice.pick(Kind.GEE, Kind.WMEE, Kind.SUM_RATE, Kind.WSEE, Kind.WPEE, Kind.MIN_POWER);
        objective = fair && !steered && !dice.oneIn(4) ? fairness() : objective;
        double[] weights = holed(perLink(stretch(-6, 3), extreme && dice.oneIn(3) ? 6 : dice.pick(0.0, 0.5, 1.5)));
        if (Vectors.sum(weights) == 0) {
            weights[0] = 1;
        }
        double[] maxPower = holed(perLink(watt, dice.pick(0.0, 1.0, 3.0)));
        Quarry free = new Quarry(
                objective,
                weights,
                air(),
                maxPower,
                drain(objective, steered || features.plain() || features.apart()),
                List.of(),
                features.levels(),
                new double[links]);
        Point inside = Scout.anyPoint(free, dice, dice.pick(1.0, 1.0, 3.0, extreme ? 20.0 : 6.0));
        planted = discrete ? inside : new Point(holed(inside.powers()), inside.beams());
        Quarry drawn = !features.plain() && (objective.isMinimized() || dice.below(5) < 3)
                ? free.with(rules(free, steered))
                : free;
        quarry = fair && model.hasSinrs() && (dice.oneIn(3) || objective.compareTo(Kind.MIN_POWER) <= 0)
                ? withMinSinr(drawn)
                : drawn;
    }

    Quarry withMinSinr(Quarry drawn) {
        double[] least = drawn.air().sinrs(planted);
        double push = dice.oneIn(6) ? -1 : 1;
        double thinnest = dice.pick(-2.0, -2.0, -8.0);
        Arrays.setAll(least, k -> dice.oneIn(5) ? 0 : least[k] * Math.pow(1 + dice.decades(thinnest, 0.5), -push));
        List<Rule> rules = new ArrayList<>(drawn.rules());
        rules.add(new Rule(Rule.Kind.MIN_SINR, least, new double[links], 0));
        return drawn.with(rules);
    }

    /** Returns a problem of this generator with caps near the planted SINRs, prelogs or both, under new rules. */
    Quarry shaped(Quarry plain) {
        if (model == Model.OWN_CONCAVE || model == Model.OWN_INCREASING) {
            return plain;
        }
        boolean steered = model == Model.BEAMS && links > 1 && antennas > 1;
        boolean capped = !steered && !dice.oneIn(5);
        double[] rates = plain.air().rates(planted);
        double[] gaps = plain.air().curve().gaps();
        double[] caps = new double[links];
        for (int k = 0; k < links; k++) {
            double sinr =
                    gaps[k] * Math.expm1(rates[k] * Math.log(2) / plain.air().bandwidth());
            double cap = (sinr > 1e-100 ? sinr : 1) * (dice.oneIn(6) ? 1 : dice.decades(-1, 1.5));
            caps[k] = capped && !dice.oneIn(6) ? cap : Double.POSITIVE_INFINITY;
        }
        boolean equal = steered ? plain.objective() == Kind.GEE : capped && dice.oneIn(2);
        double[] prelogs = perLink(dice.decades(-1, 0.5), dice.pick(0.2, 1.0, extreme ? 6.0 : 1.0));
        Arrays.setAll(prelogs, k -> prelogs[equal ? 0 : k]);
        Quarry free = plain.on(plain.air().with(new Curve(gaps, caps, prelogs)));
        // The curve changes the rates, and so the other rules are drawn again. It changes no SINR.
        List<Rule> kept = new ArrayList<>(plain.rules());
        if (kept.removeIf(rule -> rule.kind() != Rule.Kind.MIN_SINR)) {
            kept.addAll(rules(free, steered));
        }
        return free.with(kept);
    }

    private Kind fairness() {
        return model.hasSinrs() && !dice.oneIn(4)
                ? dice.pick(Kind.MAX_MIN_SINR, Kind.SINR_PRODUCT)
                : dice.pick(Kind.MAX_MIN_RATE, Kind.RATE_PRODUCT);
    }

    /**
     * Returns the problem with minimum powers: none for some links, and for the others the planted power, a share of
     * it, or now and then the most that they may send. A choice of beams takes none.
     */
    Quarry lifted() {
        double[] watts = new double[links];
        boolean steered = model == Model.BEAMS && links > 1 && antennas > 1;
        double top = Arrays.stream(features.levels()).max().orElse(1);
        for (int k = 0; k < links && !steered; k++) {
            double share = dice.pick(0.0, 1.0, dice.decades(-0.5, 0), dice.decades(-2, 0), dice.decades(-9, 0));
            watts[k] = dice.oneIn(12) ? top * quarry.maxPower()[k] : share * planted.powers()[k];
        }
        return quarry.withMinPower(watts);
    }

    /** Returns 1, or for some extreme problems a factor within these decades. */
    private double stretch(double from, double to) {
        return extreme && dice.oneIn(2) ? dice.decades(from, to) : 1;
    }

    private double[] perLink(double centre, double range) {
        return Dice.fill(
                links, () -> centre * (twins ? 1 + jitter * dice.between(-1, 1) : dice.decades(-range, range)));
    }

    private double[] holed(double[] values) {
        return Arrays.stream(values).map(x -> holes && dice.oneIn(8) ? 0 : x).toArray();
    }

    private Air air() {
        double noise = dice.decades(-18, 2);
        double snr = dice.oneIn(3) ? dice.decades(-12, 10) : dice.decades(-1, 4);
        double loudness = stretch(-25, antennas > 1 ? 0 : 30);
        double cross = dice.oneIn(4) ? dice.decades(-6, 3) : dice.decades(-2, 0.5);
        boolean plain = model == Model.GAINS || model == Model.LMMSE || model == Model.BEAMS;
        double self = plain ? 0 : dice.decades(-4, 1);
        double range = twins ? 0 : Math.min(dice.pick(0.5, 0.5, 2.0, 6.0), 13 - Math.log10(snr * Math.max(1, cross)));
        double scatter = dice.oneIn(4) ? dice.pick(0.0, 1.0, 1.0) * dice.decades(-9, -1) : 10;
        double[] common = dice.direction(antennas);
        double[] own = dice.direction(antennas);
        double[][][][] channels = Air.table(model.hasSamples() ? 1 + dice.below(3) : 1, links, (s, k, i) -> {
            double gain = loudness
                    * stretch(-12, 0)
                    * snr
                    * noise
                    / watt
                    * (i == k ? 1 : i == links ? self : cross)
                    * dice.decades(-range, range);
            double[] direction =
                    Vectors.plus(twins && i == k ? own : common, twins ? jitter : scatter, dice.direction(antennas));
            boolean absent =
                    (holes && dice.oneIn(i == k ? 8 : 3)) || (features.apart() && i < links && (i + k) % 2 == 1);
            return Vectors.times(absent ? 0 : Math.sqrt(gain), twins ? direction : Vectors.unit(direction));
        });
        double[] gaps = Dice.fill(links, () -> features.gaps() && !dice.oneIn(5) ? dice.decades(-0.5, 2) : 1);
        return new Air(model, channels, perLink(noise, 0.5), dice.decades(-3, 9), watt, Curve.of(gaps));
    }

    private Drain drain(Kind objective, boolean affine) {
        Shape shape = affine || dice.oneIn(2) ? Shape.AFFINE : dice.pick(Shape.values());
        double[] slope = holed(perLink(dice.decades(0, 1), 0.5));
        double[] idle =
                perLink(stretch(-15, 15) * watt * (dice.oneIn(4) ? dice.decades(-9, 6) : dice.decades(-2, 1)), 1);
        if (shape == Shape.TABLE) {
            Arrays.fill(slope, slope[0]);
            Arrays.fill(idle, idle[0]);
        } else if (objective == Kind.GEE && holes) {
            Arrays.fill(idle, 1, 1 + dice.below(links), 0);
        }
        return new Drain(
                shape, slope, idle, perLink(dice.pick(0.5, 1.0, 2.0), dice.pick(0.0, extreme ? 0.7 : 0.2)), watt);
    }

    List<Rule> rules(Quarry free, boolean steered) {
        double[] rates = free.air().rates(planted);
        boolean pushed = dice.oneIn(6);
        boolean thin = dice.oneIn(4);
        DoubleSupplier ratio = () -> {
            double spare = 1 + (thin ? dice.decades(extreme ? -15 : -8, -2) : dice.decades(-2, 0.5));
            return pushed ? 1 / spare : spare;
        };
        List<Rule> rules = new ArrayList<>();
        for (int count = dice.pick(1, 1, 1, 2, 2, 3, 5); rules.size() < count; ) {
            Rule.Kind kind = dice.oneIn(rules.isEmpty() ? 3 : 9)
                    ? Rule.Kind.MIN_RATE
                    : steered
                            ? dice.pick(
                                    Rule.Kind.MIN_RATE,
                                    Rule.Kind.TOTAL_POWER,
                                    Rule.Kind.GROUP_POWER,
                                    Rule.Kind.INTERFERENCE)
                            : Rule.Kind.values()[dice.below(Rule.Kind.MIN_SINR.ordinal())];
            double[] a = holed(perLink(kind == Rule.Kind.INTERFERENCE ? dice.decades(-15, 0) : 1 / watt, 1));
            double[] b = holed(perLink(1 / watt, 1));
            if (kind == Rule.Kind.GROUP_POWER) {
                int member = dice.below(links);
                Arrays.setAll(a, k -> k == member || dice.oneIn(2) ? 1 : 0);
            }
            if (kind == Rule.Kind.MIN_RATE) {
                Arrays.setAll(a, k -> dice.oneIn(5) ? 0 : rates[k] / ratio.getAsDouble());
                rules.add(new Rule(kind, a, b, 0));
            } else {
                rules.add(new Rule(kind, a, b, 0).met(planted.powers(), rates, ratio.getAsDouble()));
            }
        }
        return rules;
    }
}
