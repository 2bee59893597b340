package org.eeopt.benchmarks.internal.targets;

import java.io.IOException;
import java.util.List;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.core.Objective.Kind;

/**
 * One speed target, and how it is measured.
 *
 * @param stackLinks the links that it needs of the public stack, or 0 if it needs no stack
 */
public record Target(String name, int stackLinks, Measurement measurement) {
    /** Measures, and reports to the card. */
    interface Measurement {
        void take(Scorecard card) throws IOException, InterruptedException;
    }

    /** Returns every target. */
    public static List<Target> all() {
        return List.of(
                new PublicRace(Kind.GEE, 8, 100, 1000, 0, 0).target(),
                new PublicRace(Kind.GEE, 10, 10, 10_000, 0, 35).target(),
                new PublicRace(Kind.SUM_RATE, 12, 100, 50, 50, 0).target(),
                new PublicRace(Kind.SUM_RATE, 16, 10, 200, 150, 0).target(),
                new PublicRace(Kind.SUM_RATE, 20, 10, 200, 0, 0).target(),
                generated("rayleigh/gee/100", Reach::rayleigh),
                generated("mimo/gee/8", card -> Reach.powerSweep(card, Workload.MIMO, Kind.GEE)),
                generated("mimo/sum-rate/8", card -> Reach.powerSweep(card, Workload.MIMO, Kind.SUM_RATE)),
                generated("mimo-strong/gee/8", card -> Reach.powerSweep(card, Workload.MIMO_STRONG, Kind.GEE)),
                generated(
                        "mimo-strong/sum-rate/8", card -> Reach.powerSweep(card, Workload.MIMO_STRONG, Kind.SUM_RATE)),
                generated("mimo/gee/16", Reach::largeMimo),
                generated("lte-strong/gee/8", Reach::strongLte),
                generated("rayleigh/wsee/8", Reach::wsee),
                generated("rayleigh/wmee/200", card -> Growth.tenfold(card, Workload.RAYLEIGH, Kind.WMEE, 200)),
                generated("rayleigh/wpee/200", card -> Growth.tenfold(card, Workload.RAYLEIGH, Kind.WPEE, 200)),
                generated("mimo/wmee/200", card -> Growth.tenfold(card, Workload.MIMO, Kind.WMEE, 200)),
                generated("mimo/wpee/200", card -> Growth.tenfold(card, Workload.MIMO, Kind.WPEE, 200)),
                generated("lte/wmee/50", card -> Growth.tenfold(card, Workload.LTE, Kind.WMEE, 50)),
                generated("sequential/rayleigh", card -> Growth.sequential(card, Workload.RAYLEIGH)),
                generated("sequential/mimo", card -> Growth.sequential(card, Workload.MIMO)),
                new Target("threads/solve", 20, Resources::oneSolve),
                generated("threads/batch", Resources::batch),
                new Target("memory", 20, Resources::memory),
                generated("reproduction", Resources::reproduction));
    }

    private static Target generated(String name, Measurement measurement) {
        return new Target(name, 0, measurement);
    }
}
