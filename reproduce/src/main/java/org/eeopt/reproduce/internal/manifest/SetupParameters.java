package org.eeopt.reproduce.internal.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Names;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;

/** A setup as names and texts, which is how flags, parameter files and the manifest hold it. */
public final class SetupParameters {
    private static final String LTE = "lte.";
    private static final String MASSIVE_MIMO = "massiveMimo.";

    private SetupParameters() {}

    /** Returns every parameter, in a fixed order. {@link #apply} reads each back exactly. */
    public static Map<String, String> of(Setup setup) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("seed", Long.toString(setup.seed()));
        all.put("drops", Integer.toString(setup.drops()));
        all.put("shownDrop", Long.toString(setup.shownDrop()));
        all.put("nodeLimit", Long.toString(setup.nodeLimit()));
        for (SolverSetting setting : SolverSetting.values()) {
            all.put(setting.label, Double.toString(setup.get(setting)));
        }
        setup.lte().parameters().forEach((name, text) -> all.put(LTE + name, text));
        setup.massiveMimo().parameters().forEach((name, text) -> all.put(MASSIVE_MIMO + name, text));
        all.keySet().removeIf(SetupParameters::isLinks);
        return all;
    }

    /**
     * Returns a setup with these parameters changed.
     *
     * @throws InvalidProblemException if a name is unknown or a value does not suit it
     */
    public static Setup apply(Setup setup, Map<String, String> parameters) {
        Setup changed = setup;
        for (Map.Entry<String, String> entry : parameters.entrySet()) {
            changed = with(changed, entry.getKey().strip(), entry.getValue().strip());
        }
        return changed;
    }

    /** Reads a JSON object of parameters, or those with which a manifest's runs made these exhibits. */
    public static Map<String, String> read(Path file, List<String> exhibits) throws IOException {
        JsonNode root = ManifestJson.read(file);
        if (root.has("runs")) {
            return Manifest.read(file).parameters(exhibits);
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        flatten("", root, parameters);
        return parameters;
    }

    private static void flatten(String prefix, JsonNode object, Map<String, String> parameters) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = prefix + field.getKey();
            JsonNode value = field.getValue();
            if (value.isObject()) {
                flatten(name + ".", value, parameters);
            } else if (!value.isNumber() && !value.isTextual()) {
                throw new InvalidProblemException(name, "must be a number or a string");
            } else if (parameters.put(name, value.asText()) != null) {
                throw new InvalidProblemException(name, "is given twice");
            }
        }
    }

    private static Setup with(Setup setup, String name, String text) {
        if (isLinks(name)) {
            throw new InvalidProblemException(name, "cannot be set, since each figure has its own K");
        }
        for (SolverSetting setting : SolverSetting.values()) {
            if (setting.label.equals(name)) {
                return setup.with(setting, setting.parse(text));
            }
        }
        return switch (name) {
            case "seed" -> setup.withSeed(whole(name, text, Long.MIN_VALUE, Long.MAX_VALUE));
            case "drops" -> setup.withDrops((int) whole(name, text, 1, Integer.MAX_VALUE));
            case "shownDrop" -> setup.withShownDrop(whole(name, text, 0, Long.MAX_VALUE));
            case "nodeLimit" -> setup.withNodeLimit(whole(name, text, 1, Long.MAX_VALUE));
            default -> withScenario(setup, name, text);
        };
    }

    private static Setup withScenario(Setup setup, String name, String text) {
        Set<String> known = of(setup).keySet();
        if (!known.contains(name)) {
            throw new InvalidProblemException(name, "is not a parameter. " + Names.suggest(name, known));
        }
        String own = name.substring(name.indexOf('.') + 1);
        try {
            return name.startsWith(LTE)
                    ? setup.withLte(setup.lte().with(own, text))
                    : setup.withMassiveMimo(setup.massiveMimo().with(own, text));
        } catch (InvalidProblemException e) {
            throw Checks.within(name.substring(0, name.indexOf('.')), e);
        }
    }

    private static boolean isLinks(String name) {
        return name.equals(LTE + "links") || name.equals(MASSIVE_MIMO + "links");
    }

    private static long whole(String name, String text, long least, long most) {
        long value;
        try {
            value = new BigDecimal(text).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidProblemException(name, "must be a whole number, but is " + Names.quote(text));
        }
        if (value < least || value > most) {
            String limit = value < least ? "least " + least : "most " + most;
            throw new InvalidProblemException(name, "must be at " + limit + ", but is " + text);
        }
        return value;
    }
}
