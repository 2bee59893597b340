package org.eeopt.conformance.random;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eeopt.checker.internal.Checker;
import org.eeopt.checker.internal.Lines;
import org.eeopt.checker.internal.Rejection;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.core.internal.CertificateScope;
import org.eeopt.monotonic.BrbSolver;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.monotonic.FixedBeamSolver;
import org.eeopt.monotonic.MmpSolver;
import org.eeopt.monotonic.PolyblockSolver;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.certified.proof.CertificateSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;
import org.eeopt.sequential.FractionalMethod;
import org.eeopt.sequential.SchedulingSolver;
import org.eeopt.sequential.SequentialSolver;
import org.eeopt.sequential.WmmseSolver;

/** A solver under a small work limit, and the tolerance that its {@code optimal} promises. */
record Entrant(String name, double tolerance, Function<Problem, Solution> solver) {
    static Entrant certified(Quarry quarry, Dice dice, long effort) {
        long nodes = effort * (quarry.isFirstOrder() ? 50 : 200);
        double tolerance = quarry.isFirstOrder() ? dice.pick(1e-1, 1e-2) : dice.pick(1e-2, 1e-4, 1e-4, 1e-6, 1e-8);
        return new Entrant(
                "certified",
                tolerance,
                new CertifiedSolver().withTolerance(tolerance).withNodeLimit(nodes)::solve);
    }

    /** Returns the others. The slow ones take a share of the problems, and a larger share where they can finish. */
    static List<Entrant> rivals(Quarry quarry, Dice dice, long effort) {
        List<Entrant> all = new ArrayList<>(baselines());
        double tolerance = dice.pick(1e-1, 1e-2, 1e-4);
        int share = quarry.links() <= 2 ? 6 : 20;
        if (dice.oneIn(share)) {
            BrbSolver brb = new BrbSolver().withTolerance(tolerance).withNodeLimit(effort * dice.pick(3, 30, 150));
            all.add(new Entrant("brb", tolerance, brb::solve));
        }
        if (dice.oneIn(share)) {
            // Its vertices multiply with each node, so on more links a few hundred nodes can take very long.
            long nodes = (quarry.links() <= 3 ? effort : 1) * dice.pick(3, 20, 60);
            PolyblockSolver polyblock =
                    new PolyblockSolver().withTolerance(tolerance).withNodeLimit(nodes);
            all.add(new Entrant("polyblock", tolerance, polyblock::solve));
        }
        if (dice.oneIn(3)) {
            MmpSolver mmp = new MmpSolver().withTolerance(tolerance).withNodeLimit(effort * dice.pick(3, 100, 500));
            all.add(new Entrant("mmp", tolerance, mmp::solve));
        }
        if (dice.oneIn(10)) {
            SequentialSolver sequential = new SequentialSolver()
                    .withFractionalMethod(dice.pick(FractionalMethod.values()))
                    .withStarts(dice.pick(1, 2, 3), dice.below(1000))
                    .withIterationLimit(10);
            all.add(new Entrant("sequential", 0, sequential::solve));
        }
        if (quarry.air().model() == Air.Model.BEAMS) {
            FixedBeamSolver fixed = new FixedBeamSolver(
                    dice.pick(FixedBeamSolver.Beams.values()), new CertifiedSolver().withNodeLimit(20));
            all.add(new Entrant(fixed.name(), 0, fixed::solve));
        } else if (quarry.isDiscrete()) {
            all.addAll(discrete(dice, effort));
            if (quarry.rules().isEmpty() && quarry.air().model().compareTo(Air.Model.WORST_CASE) <= 0) {
                all.add(without("level tree", Set.of(Technique.LOCAL_SEARCH), effort));
                all.add(without("suffixes", Set.of(Technique.LOCAL_SEARCH, Technique.LEVELS), effort));
            } else if (quarry.rules().stream().allMatch(Rule::isBudget)) {
                all.add(without("level tree under budgets", Set.of(Technique.LOCAL_SEARCH), effort));
            }
        } else if (quarry.rules().isEmpty()) {
            all.add(without(
                    "certified without local search",
                    EnumSet.of(Technique.LOCAL_SEARCH, dice.pick(Technique.values())),
                    effort));
            if (quarry.air().model().compareTo(Air.Model.WORST_CASE) <= 0) {
                all.add(without("grid or stations", Set.of(Technique.PRICED_TREE, Technique.LOCAL_SEARCH), effort));
                all.add(without(
                        "active sets",
                        Set.of(Technique.PRICED_TREE, Technique.LEVELS, Technique.LOCAL_SEARCH),
                        effort));
            }
        } else if (quarry.rules().stream().allMatch(Rule::isBudget) && !dice.oneIn(4)) {
            all.add(without(
                    "budgets without local search",
                    EnumSet.of(Technique.LOCAL_SEARCH, dice.pick(Technique.values())),
                    effort));
        } else if (dice.oneIn(3)) {
            all.add(new Entrant(
                    "certified, cut short", 1e-4, new CertifiedSolver().withNodeLimit(1 + dice.below(6))::solve));
        }
        if (quarry.air().model().compareTo(Air.Model.BEAMS) < 0
                && List.of(Kind.SUM_RATE, Kind.GEE, Kind.WSEE).contains(quarry.objective())) {
            all.add(without("parts", Set.of(Technique.WHOLE, Technique.LOCAL_SEARCH), 10 * effort));
        }
        if (!quarry.isDiscrete() && quarry.air().model().compareTo(Air.Model.ERGODIC_CHANNELS) <= 0 && dice.oneIn(3)) {
            all.add(without("ratios", Set.of(Technique.BOXES_BEFORE_RATIOS, Technique.LOCAL_SEARCH), effort));
        }
        if (quarry.air().model().compareTo(Air.Model.WORST_CASE) <= 0 && !quarry.isDiscrete()) {
            all.add(without("chords", Set.of(Technique.POWER_BOXES, Technique.LOCAL_SEARCH), effort));
        }
        all.add(proving("priced", Set.of(Technique.LEVELS, Technique.CHORDS), effort));
        all.add(proving("levels", Set.of(Technique.PRICED_TREE, Technique.CHORDS), effort));
        all.add(proving("chords", Set.of(Technique.PRICED_TREE, Technique.LEVELS), effort));
        return all;
    }

    private static List<Entrant> baselines() {
        List<Entrant> all = new ArrayList<>();
        all.add(new Entrant("full-power", 0, new FullPowerSolver()::solve));
        all.add(new Entrant("wmmse", 0, new WmmseSolver().withIterationLimit(50)::solve));
        all.add(new Entrant("wmmse-usual", 0, new WmmseSolver().withUsualStop()::solve));
        for (SchedulingSolver.Rule rule : SchedulingSolver.Rule.values()) {
            SchedulingSolver scheduler = new SchedulingSolver(rule);
            all.add(new Entrant(scheduler.name(), 0, scheduler::solve));
        }
        return all;
    }

    /** Returns one kind of certificate, whose bound counts once the checker has accepted it, as it must. */
    private static Entrant proving(String tree, Set<Technique> off, long effort) {
        Settings settings = new Settings(1e-4, 0, null, 600 * effort);
        return new Entrant("certificate by " + tree, 1e-4, problem -> {
            StringBuilder text = new StringBuilder();
            try {
                CertificateScope.require(problem);
            } catch (InvalidProblemException e) {
                throw new UnsupportedProblemException("certificate", e.getMessage());
            }
            Solution answer = CertificateSearch.solve(
                    problem, settings, off, line -> text.append(line).append('\n'));
            try {
                Lines lines = new Lines(new StringReader(text.toString()));
                if (answer.status() == Status.OPTIMAL) {
                    Checker.check(problem, lines.next(), lines);
                }
                return answer;
            } catch (IOException | Rejection e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Returns the searches over power levels, each with the parts switched off that would do its work for it. */
    private static List<Entrant> discrete(Dice dice, long effort) {
        return List.of(
                without(
                        "levels by first-order tests",
                        Set.of(Technique.LOCAL_SEARCH, Technique.LEVELS, Technique.SUFFIXES),
                        effort),
                without(
                        "levels by linear programs",
                        Set.of(Technique.LOCAL_SEARCH, Technique.LEVELS, Technique.SUFFIXES, Technique.ENUMERATION),
                        effort),
                new Entrant(
                        "certified, cut short", 1e-4, new CertifiedSolver().withNodeLimit(1 + dice.below(3))::solve));
    }

    /** A good first point hides a bound that is too low, since no bound is reported below the best value. */
    private static Entrant without(String name, Set<Technique> off, long effort) {
        Settings settings = new Settings(1e-5, 0, null, 40 * effort);
        return new Entrant(
                name, 1e-5, problem -> new CertifiedSearch(name, problem, settings, new Tuning(1, off)).solve());
    }
}
