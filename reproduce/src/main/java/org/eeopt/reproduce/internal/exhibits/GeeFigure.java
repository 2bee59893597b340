package org.eeopt.reproduce.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.Table.Row;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.charts.internal.Chart;
import org.eeopt.charts.internal.Pen;
import org.eeopt.charts.internal.Plot;
import org.eeopt.core.FullPowerSolver;
import org.eeopt.core.Objective;
import org.eeopt.core.Solver;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.sequential.SequentialSolver;

/**
 * Figs. 5–7: the mean GEE against Pmax, at the global optimum and for three other ways to choose the powers.
 *
 * @param number the figure's number
 * @param links K
 */
public record GeeFigure(int number, int links) implements Exhibit {
    private static final int STEP_DB = 2;
    private static final List<Curve> CURVES = List.of(
            new Curve("monotonic", "Monotonic", Pen.FIRST),
            new Curve("sequential", "Sequential", Pen.SECOND),
            new Curve(Policy.SUM_RATE.column, Policy.SUM_RATE.label, Pen.THIRD),
            new Curve(Policy.FULL_POWER.column, Policy.FULL_POWER.label, Pen.FOURTH));

    private record Curve(String column, String label, Pen pen) {}

    @Override
    public String name() {
        return "fig" + number;
    }

    /** Returns every drop's outcomes. Each value is a GEE, whatever the method maximized. */
    public PowerSweep sweep(Setup setup) {
        return PowerSweep.run(setup, name(), links, STEP_DB, methods(setup));
    }

    /** Returns the same without the sequential method's GEE, which the thresholds do not need. */
    public PowerSweep policies(Setup setup) {
        List<Method> needed = methods(setup).stream()
                .filter(method -> !method.name().equals("sequential"))
                .toList();
        return PowerSweep.run(setup, "thresholds", links, STEP_DB, needed);
    }

    private static List<Method> methods(Setup setup) {
        Solver sequential = new SequentialSolver();
        return List.of(
                new Method("monotonic", setup.certified()),
                new Method("sequential", sequential),
                new Method(Policy.SUM_RATE.column, sequential, Objective.Kind.SUM_RATE),
                new Method(Policy.FULL_POWER.column, new FullPowerSolver()));
    }

    @Override
    public Table compute(Setup setup) {
        PowerSweep sweep = sweep(setup);
        List<Row> rows = new ArrayList<>();
        for (int step = 0; step < sweep.levels().size(); step++) {
            double bound =
                    sweep.results().estimate("monotonic", step, Outcome::bound).mean();
            rows.add(sweep.summary(step, Outcome::value).put("monotonic_bound", bound));
        }
        return Table.of(rows);
    }

    @Override
    public Optional<Chart> chart(Table data) {
        double[] pmax = data.numbers(PowerSweep.PMAX);
        Plot plot = new Plot("𝑃ₘₐₓ [dBW]", "Mean GEE [Mbit/J]", Plot.Legend.BELOW).fromZero();
        if (Policy.LINKS.contains(links)) {
            thresholds(plot, data, Policy.FULL_POWER, Pen.FOURTH);
            thresholds(plot, data, Policy.SUM_RATE, Pen.THIRD);
        }
        for (Curve curve : CURVES) {
            plot.band(curve.pen, pmax, Exhibit.mega(data, curve.column), Exhibit.mega(data, curve.column + "_ci95"));
        }
        for (Curve curve : CURVES) {
            plot.curve(curve.label, curve.pen, pmax, Exhibit.mega(data, curve.column));
        }
        String drops = data.text("drops");
        String note =
                "Massive MIMO uplink, " + (drops.equals("1") ? "one drop" : drops + " drops; shaded: 95% intervals");
        return Optional.of(
                Chart.captioned(plot, "Fig. " + number + ". GEE against the power limit, K = " + links, note));
    }

    private static void thresholds(Plot plot, Table data, Policy policy, Pen pen) {
        double[] optimum = data.numbers("monotonic");
        double[] own = data.numbers(policy.column);
        double ours =
                Policy.threshold(data.numbers(PowerSweep.PMAX), step -> 1 - own[step] / optimum[step], Policy.VISIBLE);
        String name = policy == Policy.SUM_RATE ? "Sum rate" : policy.label;
        plot.upright(name + ", ours", pen.thin(false), ours).upright(name + ", paper", pen.thin(true), policy.paperDbw);
    }
}
