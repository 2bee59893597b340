package org.eeopt.campaigns.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Compares a stored table with one that was computed again. */
public final class TableComparison {
    /** Numbers a and b agree if |a − b| ≤ RELATIVE max(|a|, |b|) + ABSOLUTE. */
    private static final double RELATIVE = 1e-4;

    private static final double ABSOLUTE = 1e-9;
    private static final int MOST_LISTED = 10;

    private TableComparison() {}

    /** Returns the differences between two tables, one line each. */
    public static List<String> differences(Table stored, Table fresh) {
        if (!stored.columns().equals(fresh.columns())) {
            return List.of("columns: stored " + stored.columns() + ", recomputed " + fresh.columns());
        }
        if (stored.size() != fresh.size()) {
            return List.of("rows: stored " + stored.size() + ", recomputed " + fresh.size());
        }
        List<String> differences = new ArrayList<>();
        for (String column : stored.columns()) {
            List<String> before = stored.texts(column);
            List<String> now = fresh.texts(column);
            for (int i = 0; i < before.size(); i++) {
                if (!agree(before.get(i), now.get(i))) {
                    differences.add("row " + (i + 1) + ", " + column + ": stored '" + before.get(i) + "', recomputed '"
                            + now.get(i) + "'");
                }
            }
        }
        return differences;
    }

    /** Prints a check's first differences, and returns whether it found none. */
    public static boolean report(PrintWriter out, String subject, List<String> differences) {
        out.println(subject + (differences.isEmpty() ? ": ok" : ": differences: " + differences.size()));
        differences.stream().limit(MOST_LISTED).forEach(line -> out.println("  " + line));
        if (differences.size() > MOST_LISTED) {
            out.println("  and " + (differences.size() - MOST_LISTED) + " more");
        }
        out.flush();
        return differences.isEmpty();
    }

    private static boolean agree(String stored, String fresh) {
        if (stored.equals(fresh)) {
            return true;
        }
        try {
            double a = Double.parseDouble(stored);
            double b = Double.parseDouble(fresh);
            return Double.isFinite(a - b)
                    && Math.abs(a - b) <= RELATIVE * Math.max(Math.abs(a), Math.abs(b)) + ABSOLUTE;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
