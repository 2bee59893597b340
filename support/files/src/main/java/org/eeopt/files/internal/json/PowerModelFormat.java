package org.eeopt.files.internal.json;

import java.util.List;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.PowerLawModel;
import org.eeopt.core.PowerModel;
import org.eeopt.core.TabulatedPowerModel;
import org.eeopt.core.internal.PerLink;
import org.eeopt.files.internal.JsonOutput;
import org.eeopt.files.internal.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields that say what the links consume. */
final class PowerModelFormat {
    private static final List<String> AFFINE = List.of("amplifierInefficiency", "circuitPower");

    private PowerModelFormat() {}

    /** Returns the problem's power model, if it has one. */
    static @Nullable PowerModel decode(JsonValue root, int links) {
        JsonValue field = root.optional("powerModel");
        if (field == null) {
            return affine(root, links);
        }
        return field.type(List.of("powerLaw", "table")).equals("table")
                ? table(root, field)
                : powerLaw(root, field, links);
    }

    private static @Nullable AffinePowerModel affine(JsonValue root, int links) {
        double[] inefficiency = root.factors("amplifierInefficiency", links);
        JsonValue circuitPower = root.optional("circuitPower");
        return circuitPower == null ? null : PowerModel.affine(inefficiency, circuitPower.numbers(Quantity.POWER));
    }

    private static PowerModel powerLaw(JsonValue root, JsonValue field, int links) {
        field.allowOnly(List.of("type", "referencePower", "exponent"));
        AffinePowerModel affine = affine(root, links);
        if (affine == null) {
            throw new InvalidProblemException("circuitPower", "is required by the power model powerLaw");
        }
        return PowerModel.powerLaw(
                affine,
                positive(field.required("referencePower"), Quantity.POWER, links),
                positive(field.required("exponent"), Quantity.NUMBER, links));
    }

    private static double[] positive(JsonValue field, Quantity quantity, int links) {
        return PerLink.positive(field.path(), field.numbers(quantity)).toArray(links);
    }

    private static PowerModel table(JsonValue root, JsonValue field) {
        field.allowOnly(List.of("type", "transmit", "consumed"));
        for (String name : AFFINE) {
            if (root.optional(name) != null) {
                throw new InvalidProblemException(
                        name, "cannot be given with a power table, whose consumed powers already include it");
            }
        }
        double[] transmit = field.required("transmit").numbers(Quantity.POWER);
        double[] consumed = field.required("consumed").numbers(Quantity.POWER);
        return FieldErrors.within(field, () -> PowerModel.table(transmit, consumed));
    }

    static void encode(PowerModel model, int links, Fields problem) {
        if (model instanceof AffinePowerModel affine) {
            problem.perLink("amplifierInefficiency", affine::amplifierInefficiency)
                    .perLink("circuitPower", affine::circuitPower);
        } else if (model instanceof PowerLawModel law) {
            encode(law.affine(), links, problem);
            Fields field = new Fields(links)
                    .put("type", "powerLaw")
                    .perLink("referencePower", law::referencePower)
                    .perLink("exponent", law::exponent);
            problem.put("powerModel", field.map());
        } else if (model instanceof TabulatedPowerModel table) {
            double[] transmit = table.transmitPowers();
            Fields field = new Fields(links)
                    .put("type", "table")
                    .put("transmit", JsonOutput.numbers(transmit.length, n -> transmit[n]))
                    .put("consumed", JsonOutput.numbers(transmit.length, n -> table.consumed(0, transmit[n])));
            problem.put("powerModel", field.map());
        } else {
            throw new InvalidProblemException(
                    "powerModel", "is Java code, which a problem file cannot hold. PowerModel.table can sample it");
        }
    }
}
