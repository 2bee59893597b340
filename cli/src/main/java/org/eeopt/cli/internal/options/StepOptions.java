package org.eeopt.cli.internal.options;

import java.util.List;
import org.eeopt.campaigns.internal.sweep.SweepAxis;
import org.eeopt.campaigns.internal.sweep.SweptParameter;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a sweep varies, and over which values. */
public final class StepOptions {
    private static final int MOST_STEPS = 1000;

    @Option(
            names = "--vary",
            required = true,
            order = -2,
            paramLabel = "NAME",
            description = "max-power, circuit-power, amplifier-inefficiency, noise, bandwidth, min-rate, min-sum-rate,"
                    + " min-sinr, min-power, total-power, sinr-gap, max-sinr or prelog.")
    String name = "";

    @Option(names = "--values", order = -2, paramLabel = "LIST", description = "The values, as in 1mW,10mW,0.1W.")
    @Nullable
    String values;

    @Option(names = "--from", order = -2, paramLabel = "VALUE", description = "The start of a range, as in -30dBm.")
    @Nullable
    String from;

    @Option(
            names = "--to",
            order = -2,
            paramLabel = "VALUE",
            description = "Its end. If both are in dB, so are the steps.")
    @Nullable
    String to;

    @Option(
            names = "--points",
            order = -2,
            paramLabel = "N",
            description = "Values in the range, with its ends. Default: 11.")
    @Nullable
    String points;

    /** Returns the steps, after checking every flag. */
    public SweepAxis axis() {
        SweptParameter parameter = Names.choose("--vary", name, List.of(SweptParameter.values()), Names::label);
        if (values != null && from == null && to == null && points == null) {
            List<String> texts = List.of(values.split(",", -1));
            if (texts.size() > MOST_STEPS) {
                throw new InvalidProblemException("--values", "may hold at most " + MOST_STEPS + " values");
            }
            texts.forEach(text -> check(parameter, "--values", text));
            return SweepAxis.of(parameter, "--values", texts);
        }
        if (values != null || from == null || to == null) {
            throw new InvalidProblemException("--vary", "needs either --values, or --from and --to");
        }
        check(parameter, "--from", from);
        check(parameter, "--to", to);
        return SweepAxis.of(parameter, "--from", List.of(from, to))
                .spread(points(points == null ? "11" : points, MOST_STEPS));
    }

    /** Reads the flag --points. */
    public static int points(String text, int most) {
        long count = SolverOptions.count("--points", text);
        if (count < 2 || count > most) {
            throw new InvalidProblemException("--points", "must be from 2 to " + most + ", but is " + text);
        }
        return (int) count;
    }

    private static void check(SweptParameter parameter, String flag, String text) {
        double value =
                Checks.nonNegative(flag, parameter.quantity().amount(flag, text).value());
        if (parameter.changesNetwork()) {
            Checks.positive(flag, value);
        }
    }
}
