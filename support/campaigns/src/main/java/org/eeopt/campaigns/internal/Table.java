package org.eeopt.campaigns.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/**
 * An immutable table that holds the very text of its CSV file, so that whatever is made from it can also be made from
 * the file alone. Numbers have nine significant digits, written alike in every locale. An empty cell is an unknown
 * number.
 */
public final class Table {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final MathContext DIGITS = new MathContext(9);

    private final List<String> columns;
    private final List<List<String>> rows;

    private Table(List<String> columns, List<List<String>> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** One row under construction. Its columns stand in the order in which they were first put. */
    public static final class Row {
        private final Map<String, String> cells = new LinkedHashMap<>();

        /** Creates an empty row. */
        public Row() {}

        /** Sets a cell to this text. */
        public Row put(String column, String text) {
            cells.put(column, text);
            return this;
        }

        /** Sets a cell to this whole number, with all its digits. */
        public Row put(String column, long count) {
            return put(column, Long.toString(count));
        }

        /** Sets a cell to this number, or leaves it empty if the number is not finite. */
        public Row put(String column, double number) {
            if (!Double.isFinite(number)) {
                return put(column, "");
            }
            BigDecimal rounded = new BigDecimal(number).round(DIGITS).stripTrailingZeros();
            return put(column, Math.abs(number) < 1 ? rounded.toString() : rounded.toPlainString());
        }
    }

    /** Returns the table of these rows. Its columns are all that any row has, in the order of their first use. */
    public static Table of(List<Row> rows) {
        List<String> columns = rows.stream()
                .flatMap(row -> row.cells.keySet().stream())
                .distinct()
                .toList();
        return new Table(
                columns,
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> row.cells.getOrDefault(column, ""))
                                .toList())
                        .toList());
    }

    /** Reads a file that {@link #write} wrote. */
    public static Table read(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file);
                CSVParser parser = CSV.parse(reader)) {
            List<List<String>> lines = parser.stream().map(CSVRecord::toList).toList();
            if (lines.isEmpty()) {
                throw new IOException(file + " is empty");
            }
            for (int i = 1; i < lines.size(); i++) {
                if (lines.get(i).size() != lines.get(0).size()) {
                    throw new IOException(file + ": row " + i + " does not have one cell for each column");
                }
            }
            return new Table(lines.get(0), lines.subList(1, lines.size()));
        } catch (UncheckedIOException e) {
            throw new IOException(file + " is not CSV: " + e.getMessage(), e);
        }
    }

    /** Writes the table as CSV, with a header. */
    public void write(Path file) throws IOException {
        try (CSVPrinter printer = new CSVPrinter(Files.newBufferedWriter(file), CSV)) {
            printer.printRecord(columns);
            printer.printRecords(rows);
        }
    }

    /** Returns the columns' names. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns a column's cells. */
    public List<String> texts(String column) {
        int index = indexOf(column);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** Returns a column's numbers, with NaN for an empty cell. */
    public double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }

    /** Returns a new row with the cells of one of this table's. */
    public Row row(int index) {
        Row row = new Row();
        for (int column = 0; column < columns.size(); column++) {
            row.put(columns.get(column), rows.get(index).get(column));
        }
        return row;
    }

    /** Returns a cell of the first row. */
    public String text(String column) {
        return texts(column).get(0);
    }

    /** Returns a number of the first row, or NaN for an empty cell. */
    public double number(String column) {
        return numbers(column)[0];
    }

    /** Returns the rows whose cell in a column is this text. */
    public Table where(String column, String text) {
        int index = indexOf(column);
        List<List<String>> kept = new ArrayList<>(rows);
        kept.removeIf(row -> !row.get(index).equals(text));
        return new Table(columns, kept);
    }

    /** Returns one table for each distinct text in a column, in the order of first appearance. */
    public List<Table> groups(String column) {
        return texts(column).stream()
                .distinct()
                .map(text -> where(column, text))
                .toList();
    }

    private int indexOf(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("there is no column " + column + " among " + columns);
        }
        return index;
    }
}
