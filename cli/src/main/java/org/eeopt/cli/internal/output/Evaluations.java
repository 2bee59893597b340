package org.eeopt.cli.internal.output;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.cli.internal.answers.Figure;
import org.eeopt.cli.internal.answers.Judgement;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.jspecify.annotations.Nullable;

/** Prints what the evaluate command found. */
public final class Evaluations {
    private final RowPrinter rows;
    private final PrintWriter out;
    private final boolean table;
    private final boolean several;

    public Evaluations(Format format, PrintWriter out, boolean several) {
        this.out = out;
        this.several = several;
        this.table = format == Format.TABLE;
        String columns = "problem status feasible value optimum bound gap gapBound violations message"
                + (table ? "" : " logValue logOptimum logBound sinrs");
        this.rows = new RowPrinter(format, out, columns.split(" ", -1));
    }

    /** Keeps a bad problem's place in a batch. */
    public void failed(long number, String message) {
        if (several) {
            rows.add(number, Status.FAILED.label(), null, null, null, null, null, null, null, message);
        }
    }

    public void add(long number, double[] powers, List<ComplexVector> beams, Solution optimum, Gap gap) {
        Problem problem = optimum.problem();
        Judgement judged = Judgement.of(powers, beams, optimum);
        List<String> broken = judged.broken();
        Figure value = judged.value();
        Figure best = judged.best();
        Figure bound = judged.bound();
        List<Double> sinrs = judged.sinrs();
        if (table && !several) {
            details(optimum, value, broken, gap);
            if (sinrs != null) {
                fact(
                        "SINRs (dB)",
                        String.join(" ", sinrs.stream().map(Tables::decibels).toList()));
            }
            return;
        }
        rows.add(
                number,
                optimum.status().label(),
                broken.isEmpty(),
                cell(value, RoundingMode.HALF_UP),
                cell(best, RoundingMode.HALF_UP),
                cell(bound, problem.objective().kind().isMinimized() ? RoundingMode.FLOOR : RoundingMode.CEILING),
                gap.toValue(),
                gap.toBound(),
                table ? (broken.isEmpty() ? null : String.join("; ", broken)) : broken,
                optimum.message().orElse(null),
                value.finiteLog(),
                best == null ? null : best.finiteLog(),
                bound == null ? null : bound.finiteLog(),
                sinrs);
    }

    private @Nullable Object cell(@Nullable Figure figure, RoundingMode rounding) {
        if (figure == null) {
            return null;
        }
        return table ? figure.text(rounding) : figure.plain();
    }

    private void details(Solution optimum, Figure value, List<String> broken, Gap gap) {
        Objective.Kind kind = optimum.problem().objective().kind();
        String unit = Tables.unit(kind);
        fact("objective", kind.label());
        fact("powers", broken.isEmpty() ? "feasible" : "infeasible, so they have no gap");
        broken.forEach(name -> fact("broken", name));
        fact("value", value.text(RoundingMode.HALF_UP) + unit);
        fact("status", optimum.status().label() + Tables.gloss(optimum.status()));
        optimum.message().ifPresent(message -> fact("message", message));
        if (optimum.hasPoint()) {
            fact(optimum.status() == Status.OPTIMAL ? "optimum" : "best found", Tables.value(optimum) + unit);
        }
        if (optimum.hasBound()) {
            fact("bound", Tables.bound(optimum) + unit);
        }
        if (Double.isFinite(gap.toValue())) {
            fact("gap", percent(gap.toValue(), RoundingMode.HALF_UP));
        }
        if (Double.isFinite(gap.toBound())) {
            fact("guarantee", "the gap is at most " + percent(gap.toBound(), RoundingMode.CEILING));
        }
    }

    private static String percent(double share, RoundingMode rounding) {
        return new Figure(100 * share, Double.NaN).text(rounding) + "%";
    }

    private void fact(String name, String text) {
        out.print(String.format(Locale.ROOT, "%-10s  %s", name, text) + "\n");
    }
}
