package org.eeopt.scenarios.internal;

import java.util.List;
import java.util.Map;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.eeopt.scenarios.CellFreeScenario;
import org.eeopt.scenarios.D2dScenario;
import org.eeopt.scenarios.DownlinkScenario;
import org.eeopt.scenarios.GaussianScenario;
import org.eeopt.scenarios.GeometricScenario;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.MassiveMimoScenario;
import org.eeopt.scenarios.RayleighScenario;
import org.eeopt.scenarios.Scenario;

/** The scenarios that commands and campaign files can name. */
public final class BuiltInScenarios {
    private static final List<Map.Entry<String, Scenario>> ALL = List.of(
            Map.entry("lte", new LteScenario()),
            Map.entry("massive-mimo", new MassiveMimoScenario()),
            Map.entry("downlink", new DownlinkScenario()),
            Map.entry("rayleigh", new RayleighScenario()),
            Map.entry("gaussian", new GaussianScenario()),
            Map.entry("d2d", new D2dScenario()),
            Map.entry("geometric", new GeometricScenario()),
            Map.entry("cell-free", new CellFreeScenario()));

    /** The most channel coefficients in one drop, whose text may be built in memory. */
    private static final int MOST_COEFFICIENTS = 4_000_000;

    private BuiltInScenarios() {}

    /** Returns every scenario's name. */
    public static List<String> names() {
        return ALL.stream().map(Map.Entry::getKey).toList();
    }

    /** Returns the one spelling of a scenario's name, or throws an error that names the field. */
    public static String name(String field, String typed) {
        return Names.choose(field, typed, ALL, Map.Entry::getKey).getKey();
    }

    /** Returns a scenario with its defaults, or throws an error that names the field. */
    public static Scenario named(String field, String typed) {
        return Names.choose(field, typed, ALL, Map.Entry::getKey).getValue();
    }

    /** Refuses a scenario whose drops would not fit in memory. */
    public static void refuseHuge(String field, Scenario scenario) {
        Map<String, String> parameters = scenario.parameters();
        double links = Double.parseDouble(parameters.getOrDefault("links", "1"));
        // Massive MIMO averages its fading out, so its receive antennas draw no coefficients.
        double antennas = Double.parseDouble(parameters.getOrDefault("antennas", "1"));
        double transmit = Double.parseDouble(parameters.getOrDefault("transmitAntennas", "0"));
        double receive = transmit == 0 ? 1 : Double.parseDouble(parameters.getOrDefault("receiveAntennas", "1"));
        // Correlated shadowing needs a coefficient for each pair of access points.
        double square = Math.max(transmit, Double.parseDouble(parameters.getOrDefault("accessPoints", "0")));
        if (Math.max(links * Math.max(links, transmit) * receive * antennas, square * square) > MOST_COEFFICIENTS) {
            throw new InvalidProblemException(
                    field, "so many links or antennas need over " + MOST_COEFFICIENTS + " coefficients in a drop");
        }
    }
}
