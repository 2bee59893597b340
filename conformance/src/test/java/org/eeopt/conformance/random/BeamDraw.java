package org.eeopt.conformance.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.Objective.Kind;

/** Turns a random problem with a choice of beams into one of fair rates or SINRs, or into one station's downlink. */
record BeamDraw(Quarry quarry, Point planted) {
    static BeamDraw of(Dice dice) {
        Generator drawn;
        do {
            drawn = new Generator(dice.fork(), new Features(new double[0], dice.oneIn(2), false));
        } while (drawn.quarry.air().model() != Air.Model.BEAMS
                || drawn.quarry.links() == 1
                || drawn.quarry.air().antennas() == 1);
        Quarry quarry = dice.oneIn(4) ? fair(drawn.quarry, dice) : station(drawn, dice);
        return new BeamDraw(dice.oneIn(4) ? drawn.withMinSinr(quarry) : quarry, drawn.planted);
    }

    private static Quarry fair(Quarry q, Dice dice) {
        Kind objective = dice.pick(Kind.MAX_MIN_RATE, Kind.MAX_MIN_SINR);
        return restated(q, objective, q.air(), q.maxPower(), q.drain()).with(q.rules());
    }

    /** Two in three have the total power as their only limit, so that duality mostly holds. */
    private static Quarry station(Generator drawn, Dice dice) {
        Quarry q = drawn.quarry;
        Air air = q.air()
                .with(
                        (s, k, i) -> q.air().channels()[s][k][i == q.links() ? i : k],
                        q.air().noise());
        boolean dual = !dice.oneIn(3);
        double total = Vectors.sum(drawn.planted.powers()) * (1 + dice.decades(-3, 1));
        Kind objective = dual && dice.oneIn(4)
                ? dice.pick(Kind.RATE_PRODUCT, Kind.SINR_PRODUCT)
                : dice.pick(q.objective(), q.objective(), Kind.MAX_MIN_RATE, Kind.MAX_MIN_SINR);
        double[] maxPower = dual ? Dice.fill(q.links(), () -> total * dice.pick(1.0, 1.0, 1.5)) : q.maxPower();
        Drain drain = q.drain();
        if (dual && !dice.oneIn(4)) {
            Arrays.fill(drain.slope(), drain.slope()[0]);
        }
        Quarry free = restated(q, objective, air, maxPower, drain);
        List<Rule> rules =
                new ArrayList<>(objective.isMinimized() || dice.oneIn(2) ? drawn.rules(free, true) : List.of());
        rules.removeIf(rule -> dual && rule.isBudget());
        rules.add(dice.below(rules.size() + 1), new Rule(Rule.Kind.TOTAL_POWER, maxPower, maxPower, total));
        return free.with(rules);
    }

    private static Quarry restated(Quarry q, Kind objective, Air air, double[] maxPower, Drain drain) {
        return new Quarry(objective, q.weights(), air, maxPower, drain, List.of(), q.levels(), q.minPower());
    }
}
