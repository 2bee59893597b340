package org.eeopt.campaigns.internal.folder;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.eeopt.campaigns.internal.Cells;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.core.Status;
import org.jspecify.annotations.Nullable;

/**
 * A record as one line of UTF-8: the CRC-32 of the rest in eight hexadecimal digits, and then its fields, each after a
 * tab. Every double reads back exactly.
 */
final class RecordLine {
    private static final int DIGITS = 8;
    private static final int FIELDS = 12;
    private static final String RETRY = "retry";
    private static final Map<String, Status> STATUSES =
            Arrays.stream(Status.values()).collect(Collectors.toMap(Status::label, status -> status));

    private RecordLine() {}

    /** Returns the line, with its line break. */
    static byte[] encode(SolveRecord record) {
        StringBuilder text = new StringBuilder("0".repeat(DIGITS));
        List<Object> fields = List.of(
                record.solve(),
                record.retry() ? RETRY : record.status().label(),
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
        fields.forEach(field -> text.append('\t').append(field));
        byte[] line = text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
        System.arraycopy(checksum(line, 0, line.length - 1), 0, line, 0, DIGITS);
        return line;
    }

    /** Returns the record in a line without its line break, or null if the line is not whole. */
    static @Nullable SolveRecord decode(byte[] bytes, int from, int to) {
        if (to - from <= DIGITS || !Arrays.equals(bytes, from, from + DIGITS, checksum(bytes, from, to), 0, DIGITS)) {
            return null;
        }
        int start = from + DIGITS + 1;
        String[] field = new String(bytes, start, to - start, StandardCharsets.UTF_8).split("\t", -1);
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
                            retry,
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

    private static byte[] checksum(byte[] bytes, int from, int to) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from + DIGITS, to - from - DIGITS);
        return HexFormat.of().toHexDigits((int) crc.getValue()).getBytes(StandardCharsets.US_ASCII);
    }
}
