package org.eeopt.monotonic.internal.certified.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Solution;
import org.eeopt.monotonic.WildProblems;
import org.eeopt.monotonic.WildProblems.Model;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Technique;
import org.eeopt.monotonic.internal.search.Tuning;

/** Small problems, and their optima by trying every point. */
final class Enumeration {
    private static final double[][] LEVELS = {{0, 1}, {0, 1}, {0, 0.01, 0.3, 1}, {0.2, 1}, {0, 0.5}, {1e-4, 0.1, 0.7}};

    private Enumeration() {}

    /** Returns a sum-rate or GEE problem with strong interference, in which some links may be worthless. */
    static Problem continuous(WildProblems wild, Model model, int links) {
        Random random = wild.random();
        Problem problem = wild.problem(model, random.nextBoolean() ? Kind.SUM_RATE : Kind.GEE, links);
        ScalarNetwork given = (ScalarNetwork) problem.network();
        double louder = Math.pow(10, 1.5 * random.nextDouble());
        double[][] gains = new double[links][links];
        for (int k = 0; k < links; k++) {
            for (int i = 0; i < links; i++) {
                gains[k][i] = random.nextInt(20) == 0 ? 0 : given.gain(k, i) * (i == k ? 1 : louder);
            }
        }
        return problem.withNetwork(ScalarNetwork.of(
                        gains,
                        IntStream.range(0, links).mapToDouble(given::noise).toArray())
                .withBandwidth(given.bandwidth())
                .withSelfInterference(IntStream.range(0, links)
                        .mapToDouble(given::selfInterference)
                        .toArray()));
    }

    static Problem discrete(WildProblems wild, int mostLinks) {
        double[] levels = LEVELS[wild.random().nextInt(LEVELS.length)];
        int links = 1 + wild.random().nextInt(levels.length > 2 ? mostLinks / 2 + 1 : mostLinks);
        Model model = wild.random().nextBoolean() ? Model.PLAIN : Model.SELF_INTERFERENCE;
        return continuous(wild, model, links).withPowerLevels(levels);
    }

    /** Returns every choice of one index below each count. */
    static List<int[]> choices(int[] counts) {
        List<int[]> all = List.of(new int[counts.length]);
        for (int k = 0; k < counts.length; k++) {
            List<int[]> longer = new ArrayList<>();
            for (int[] choice : all) {
                for (int i = 0; i < counts[k]; i++) {
                    longer.add(choice.clone());
                    longer.get(longer.size() - 1)[k] = i;
                }
            }
            all = longer;
        }
        return all;
    }

    static double optimum(Problem problem) {
        double[] levels = problem.powerLevels();
        double[] limits = problem.maxPower();
        int[] counts = new int[limits.length];
        Arrays.fill(counts, levels.length);
        return choices(counts).stream()
                .map(choice -> IntStream.range(0, limits.length)
                        .mapToDouble(k -> levels[choice[k]] * limits[k])
                        .toArray())
                .filter(powers -> problem.violations(powers).isEmpty())
                .mapToDouble(problem::value)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    static Solution solve(Problem problem, double tolerance, long nodes, int threads, Technique... off) {
        Settings settings = new Settings(tolerance, 0, null, nodes);
        return new CertifiedSearch("certified", problem, settings, new Tuning(threads, Set.of(off))).solve();
    }
}
