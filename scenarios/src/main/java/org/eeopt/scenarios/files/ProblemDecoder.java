package org.eeopt.scenarios.files;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.PerLink;
import org.eeopt.scenarios.internal.Names;
import org.eeopt.scenarios.internal.Quantity;

/** Turns a JSON object into a valid problem. The rules on values are core's, and this adds those of the format. */
final class ProblemDecoder {
    private static final List<String> FIELDS = List.of(
            "objective",
            "weights",
            "gains",
            "selfInterference",
            "channels",
            "selfChannels",
            "noise",
            "bandwidth",
            "maxPower",
            "amplifierInefficiency",
            "circuitPower",
            "constraints");
    private static final List<String> UNSUPPORTED_OBJECTIVES = List.of("wsee", "wpee", "min-power");

    private ProblemDecoder() {}

    static Problem decode(JsonValue root, Consumer<String> warnings) {
        refuseUnsupported(root);
        root.allowOnly(FIELDS);
        Objective.Kind kind = kind(root.required("objective"));
        Network network = NetworkDecoder.decode(root);
        double[] weights = perLink(root, "weights", network.links());
        double[] inefficiency = perLink(root, "amplifierInefficiency", network.links());
        Problem problem = Problem.maximize(kind.isWeighted() ? Objective.of(kind, weights) : Objective.of(kind))
                .over(network)
                .withMaxPower(root.required("maxPower").numbers(Quantity.POWER));
        JsonValue circuitPower = root.optional("circuitPower");
        if (circuitPower != null) {
            problem = problem.withPowerModel(PowerModel.affine(inefficiency, circuitPower.numbers(Quantity.POWER)));
        }
        problem.validate();
        if (!kind.isWeighted() && root.optional("weights") != null) {
            warnings.accept("weights: ignored, since the objective " + kind.label() + " has none");
        }
        return problem;
    }

    private static void refuseUnsupported(JsonValue root) {
        if (root.optional("transmitChannels") != null) {
            throw new InvalidProblemException("transmitChannels", "is not supported. Give gains or channels");
        }
        JsonValue constraints = root.optional("constraints");
        if (constraints != null && !(constraints.isList() && constraints.items().isEmpty())) {
            throw constraints.error(
                    "are not supported, so this must be an empty list. Only maxPower limits the powers");
        }
    }

    private static Objective.Kind kind(JsonValue objective) {
        String name = objective.string().strip().toLowerCase(Locale.ROOT);
        if (UNSUPPORTED_OBJECTIVES.contains(name)) {
            throw objective.error(name + " is not supported. Use gee, wmee or sum-rate");
        }
        return Names.choose("objective", objective.string(), List.of(Objective.Kind.values()), Objective.Kind::label);
    }

    /** Reads a field whose default is 1, and checks it even if this objective has no use for it. */
    private static double[] perLink(JsonValue root, String name, int links) {
        JsonValue field = root.optional(name);
        double[] values = field == null ? new double[] {1} : field.numbers(Quantity.NUMBER);
        return PerLink.nonNegative(name, values).toArray(links);
    }
}
