package org.eeopt.reproduce.internal.exhibits;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.charts.internal.Chart;
import org.eeopt.reproduce.internal.setup.Setup;

/** One of the paper's figures, or its table. Whatever it shows is made from its data alone. */
public interface Exhibit {
    /** The end of the name of each column that counts the solves that hit a limit or failed. */
    String UNFINISHED = "unfinished";

    /** Returns the name of its files, which is also its name for {@code --only}. */
    String name();

    /** Computes its data. */
    Table compute(Setup setup);

    /** Writes its side files, if it has any, after its CSV file has been written. */
    default void extras(Table data, Setup setup, Path folder) throws IOException {}

    /** Returns its picture, if it has one. */
    default Optional<Chart> chart(Table data) {
        return Optional.empty();
    }

    /** Returns what it prints on the console. */
    default String text(Table data) {
        return "";
    }

    /** Returns the number of solves behind these data that hit a limit or failed. */
    static long unfinished(Table data) {
        return data.columns().stream()
                .filter(column -> column.endsWith(UNFINISHED))
                .flatMapToDouble(column -> Arrays.stream(data.numbers(column)))
                .mapToLong(Math::round)
                .sum();
    }

    /** Returns a column of efficiencies in Mbit/J. */
    static double[] mega(Table data, String column) {
        return Arrays.stream(data.numbers(column)).map(value -> value / 1e6).toArray();
    }
}
