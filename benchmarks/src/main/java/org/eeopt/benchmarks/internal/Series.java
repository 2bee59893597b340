package org.eeopt.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.benchmarks.internal.workloads.SolverVariants;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective.Kind;
import org.eeopt.files.internal.Names;
import org.eeopt.monotonic.internal.search.Technique;

/** One solver on one family of problems, at steps of rising difficulty. */
record Series(String suite, Workload workload, Kind objective, boolean constrained, String solver, List<Step> steps) {
    static final String SCALING = "scaling";
    static final String TOLERANCES = "tolerances";
    static final String ABLATION = "ablation";
    static final String BEAM_LINKS = "beams-links";
    static final String BEAM_ANTENNAS = "beams-antennas";

    /** Loose enough that the first-order methods reach a few links. */
    private static final double LOOSE = 1e-2;

    private static final List<Integer> SIZES = List.of(2, 3, 4, 6, 8, 12, 16, 20, 32, 64, 128);
    private static final List<Workload> GENERATED = List.of(Workload.RAYLEIGH, Workload.MIMO, Workload.LTE);

    /** A number of links, the antennas of each beam or 0 if no beams are chosen, and a relative tolerance. */
    record Step(int links, int antennas, double tolerance) {
        Step(int links, double tolerance) {
            this(links, 0, tolerance);
        }
    }

    /** Returns how many times the usual limit a solve may take. */
    long patience() {
        return switch (suite) {
            case ABLATION -> 2;
            case BEAM_LINKS, BEAM_ANTENNAS -> 15;
            default -> 1;
        };
    }

    /** Returns the name that a filter matches, such as scaling/rayleigh/gee/mmp. */
    String name() {
        String problem = objective.label() + (constrained ? "+constraints" : "");
        return String.join("/", suite, Names.label(workload), problem, solver);
    }

    /** Returns every series, given the links of the user's stack, or 0 if there is none. */
    static List<Series> all(int stackLinks) {
        List<Series> all = new ArrayList<>();
        for (Workload workload : List.of(Workload.RAYLEIGH, Workload.STACK, Workload.MIMO, Workload.LTE)) {
            List<Step> steps = SIZES.stream()
                    .filter(links -> workload != Workload.STACK || links <= stackLinks)
                    .map(links -> new Step(links, LOOSE))
                    .toList();
            boolean faded = workload == Workload.RAYLEIGH || workload == Workload.STACK;
            for (Kind objective : faded ? List.of(Kind.GEE, Kind.SUM_RATE) : List.of(Kind.GEE)) {
                SolverVariants.ALL.forEach(
                        solver -> all.add(new Series(SCALING, workload, objective, false, solver, steps)));
            }
        }
        GENERATED.forEach(workload -> addObjectives(all, workload));
        for (String solver : SolverVariants.ALL.subList(0, 3)) {
            all.add(tolerances(Workload.RAYLEIGH, 3, solver));
        }
        all.add(tolerances(Workload.MIMO, 8, "certified"));
        all.add(tolerances(Workload.LTE, 8, "certified"));
        addAblation(all, Workload.RAYLEIGH, Kind.GEE, 32);
        addAblation(all, Workload.RAYLEIGH, Kind.SUM_RATE, 12);
        addAblation(all, Workload.MIMO_STRONG, Kind.GEE, 8);
        addAblation(all, Workload.LTE_STRONG, Kind.GEE, 5);
        all.add(beams(BEAM_LINKS, Stream.of(2, 3, 4, 5, 6, 8, 10).map(links -> new Step(links, 4, 1e-3))));
        all.add(beams(BEAM_ANTENNAS, Stream.of(2, 4, 8, 16, 64, 256).map(antennas -> new Step(3, antennas, 1e-3))));
        all.removeIf(series -> series.steps.isEmpty());
        return all;
    }

    private static Series beams(String suite, Stream<Step> steps) {
        return new Series(suite, Workload.DOWNLINK, Kind.GEE, false, "certified", steps.toList());
    }

    private static void addObjectives(List<Series> all, Workload workload) {
        for (Kind objective : Kind.values()) {
            // Without constraints, the least power is zero.
            for (boolean constrained : objective.isMinimized() ? List.of(true) : List.of(false, true)) {
                for (String solver : List.of("certified", "sequential")) {
                    all.add(new Series(
                            "objectives", workload, objective, constrained, solver, List.of(new Step(4, 1e-4))));
                }
            }
        }
    }

    private static Series tolerances(Workload workload, int links, String solver) {
        List<Step> steps = List.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8).stream()
                .map(tolerance -> new Step(links, tolerance))
                .toList();
        return new Series(TOLERANCES, workload, Kind.GEE, false, solver, steps);
    }

    private static void addAblation(List<Series> all, Workload workload, Kind objective, int links) {
        List<Step> steps = List.of(new Step(links, 1e-4));
        all.add(new Series(ABLATION, workload, objective, false, "certified", steps));
        for (Technique part : Technique.OF_THE_PRICED_TREE) {
            all.add(new Series(ABLATION, workload, objective, false, SolverVariants.without(part), steps));
        }
    }
}
