package org.eeopt.files.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.TabulatedPowerModel;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.SortedConstraints;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;

/** Turns a JSON object into a valid problem. The rules on values are core's, and this adds those of the format. */
final class ProblemDecoder {
    private static final List<String> FIELDS = Stream.of(
                    List.of("objective", "weights"),
                    NetworkDecoder.FIELDS,
                    List.of("minPower", "maxPower", "powerLevels"),
                    List.of("amplifierInefficiency", "circuitPower", "powerModel", "constraints"))
            .flatMap(List::stream)
            .toList();

    /** In bit/s/Hz. It takes an SINR of 190 dB. */
    private static final double UNHEARD_OF_RATE = 64;

    private ProblemDecoder() {}

    /** The labels say what messages call a field. */
    static Problem decode(JsonValue root, UnaryOperator<String> labels, Consumer<String> warnings) {
        try {
            return decode(root, warnings);
        } catch (InvalidProblemException e) {
            throw MissingFields.completed(e, root, labels);
        }
    }

    private static Problem decode(JsonValue root, Consumer<String> warnings) {
        root.allowOnly(FIELDS);
        Objective.Kind kind =
                Names.objective("objective", root.required("objective").string());
        Network network = NetworkDecoder.decode(root);
        double[] weights = root.factors("weights", network.links());
        Problem problem = Problem.optimize(kind.isWeighted() ? Objective.of(kind, weights) : Objective.of(kind))
                .over(network)
                .withPowerLevels(levels(root));
        JsonValue minPower = root.optional("minPower");
        if (minPower != null) {
            problem = problem.withMinPower(minPower.numbers(Quantity.POWER));
        }
        if (root.optional("maxPower") != null || !BeamProblems.isDownlink(network)) {
            problem = problem.withMaxPower(root.required("maxPower").numbers(Quantity.POWER));
        }
        JsonValue constraints = root.optional("constraints");
        if (constraints != null) {
            problem = problem.withConstraints(ConstraintFormat.decode(constraints));
        }
        PowerModel model = PowerModelFormat.decode(root, network.links());
        if (model != null) {
            problem = problem.withPowerModel(model);
        }
        String idle = model instanceof TabulatedPowerModel ? "powerModel.consumed[0]" : "circuitPower";
        FieldErrors.renamed("circuitPower", idle, problem::validate);
        if (!kind.isWeighted() && root.optional("weights") != null) {
            warnings.accept("weights: ignored, since the objective " + kind.label() + " has none");
        }
        if (root.optional("bandwidth") == null && leastRateOfALink(problem) > UNHEARD_OF_RATE) {
            warnings.accept("the bandwidth is 1 Hz unless you give it, which puts the minimum rates out of reach");
        }
        if (kind.isEfficiency() && isAnEfficiency(root.factors("amplifierInefficiency", network.links()))) {
            warnings.accept("amplifierInefficiency: is below 1. For an efficiency of 0.35, give 1/0.35");
        }
        Plausibility.doubt(problem).ifPresent(warnings);
        return problem;
    }

    /** An empty list is more likely a slip than a wish for any power, which has a word of its own. */
    private static double[] levels(JsonValue root) {
        JsonValue field = root.optional("powerLevels");
        if (field == null || (field.isString() && field.string().equals(FieldOverride.ANY_POWER))) {
            return new double[0];
        }
        if (field.items().isEmpty()) {
            throw field.error("is empty. Give shares of maxPower, such as [0, 1], or leave it out for any power");
        }
        return field.numbers(Quantity.RATIO);
    }

    /** Returns the rate that some link must reach. */
    private static double leastRateOfALink(Problem problem) {
        SortedConstraints sorted = SortedConstraints.of(Inequality.of(problem));
        return Arrays.stream(sorted.minRates(problem.links(), 1))
                .reduce(sorted.minSumRate() / problem.links(), Math::max);
    }

    private static boolean isAnEfficiency(double[] factors) {
        return Arrays.stream(factors).anyMatch(factor -> factor > 0 && factor < 1);
    }
}
