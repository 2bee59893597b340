package org.eeopt.campaigns.internal.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.core.Status;
import org.jspecify.annotations.Nullable;

/**
 * A record as the fields of a journal's line. Every double reads back exactly.
 *
 * <p>In format 1, {@code records/N.tsv} holds the solves of problems 50,000 N and up, appended as they end. A line's
 * fields are separated by tabs: the CRC-32 of the rest of the line, the solve, status, value, log value, bound, log
 * bound, sum rate, iterations, nodes, seconds, powers and message. A line whose checksum is wrong counts as missing.
 * The status {@code retry} is a failure for want of memory.
 *
 * <p>With P points and S solvers, drop d at point p is problem d·P + p, and its solve by solver s is (d·P + p)·S + s.
 * Statistics are summed in the order of these numbers, so the order of work does not matter.
 */
final class RecordLine {
    private static final int FIELDS = 12;
    private static final String RETRY = "retry";
    private static final Map<String, Status> STATUSES =
            Arrays.stream(Status.values()).collect(Collectors.toMap(Status::label, status -> status));

    private RecordLine() {}

    static List<String> encode(SolveRecord record) {
        List<Object> fields = List.of(
                record.solve(),
                record.retry() && record.status() == Status.FAILED
                        ? RETRY
                        : record.status().label(),
                record.value(),
                record.logValue(),
                record.bound(),
                record.logBound(),
                record.sumRate(),
                record.iterations(),
                record.nodes(),
                record.seconds(),
                Cells.text(record.powers()),
                record.message());
        return fields.stream().map(String::valueOf).toList();
    }

    /** Returns the record in these fields, or null if they are not one. */
    static @Nullable SolveRecord decode(String[] field) {
        if (field.length != FIELDS) {
            return null;
        }
        boolean retry = field[1].equals(RETRY);
        Status status = retry ? Status.FAILED : STATUSES.get(field[1]);
        try {
            return status == null
                    ? null
                    : new SolveRecord(
                            Long.parseLong(field[0]),
                            status,
                            retry || SolveRecord.isAtMemoryLimit(status, field[11]),
                            Double.parseDouble(field[2]),
                            Double.parseDouble(field[3]),
                            Double.parseDouble(field[4]),
                            Double.parseDouble(field[5]),
                            Double.parseDouble(field[6]),
                            Long.parseLong(field[7]),
                            Long.parseLong(field[8]),
                            Double.parseDouble(field[9]),
                            field[10].isEmpty()
                                    ? List.of()
                                    : Arrays.stream(field[10].split(" ", -1))
                                            .map(Double::valueOf)
                                            .toList(),
                            field[11]);
        } catch (NumberFormatException notARecord) {
            return null;
        }
    }
}
