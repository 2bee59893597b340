package org.eeopt.cli.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.files.internal.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Prints records that all have the same fields, as a table, as JSON lines or as CSV. */
public final class RowPrinter {
    private final Format format;
    private final List<String> columns;
    private final PrintWriter out;
    private boolean started;

    public RowPrinter(Format format, PrintWriter out, String... columns) {
        this.format = format;
        this.columns = List.of(columns);
        this.out = out;
    }

    /** Prints one record, after the header if it is the first. Null, NaN and missing last cells are left empty. */
    public void add(@Nullable Object... cells) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Object cell = i < cells.length ? cells[i] : null;
            fields.put(columns.get(i), cell instanceof Double number && !Double.isFinite(number) ? null : cell);
        }
        if (format == Format.JSON) {
            out.print(JsonOutput.text(fields) + "\n");
        } else {
            if (!started) {
                line(columns);
            }
            List<String> texts = new ArrayList<>();
            columns.forEach(name -> texts.add(text(fields.get(name))));
            line(texts);
        }
        started = true;
    }

    private void line(List<String> cells) {
        String line = format == Format.CSV
                ? CSVFormat.DEFAULT.format(cells.toArray())
                : cells.stream()
                        .map(cell -> String.format(Locale.ROOT, "%-13s", cell))
                        .collect(Collectors.joining(" "))
                        .stripTrailing();
        out.print(line + "\n");
    }

    private String text(@Nullable Object cell) {
        if (format == Format.CSV) {
            return Cells.text(cell);
        }
        if (cell instanceof Double number) {
            return number == 0 ? "0" : String.format(Locale.ROOT, "%.7g", number);
        }
        return cell == null ? "-" : cell.toString();
    }
}
