package org.eeopt.cli.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.eeopt.campaigns.internal.journal.Journal;
import org.eeopt.campaigns.internal.journal.JournalReader;
import org.eeopt.cli.internal.console.IoConsumer;

/**
 * The journal of a batch's answers, in the order in which they ended. Each line starts with its job's key and its
 * problem's index, so an answer of another job is never taken, even where no lock keeps two runs apart.
 */
final class KeptAnswers implements Closeable {
    /** The answers that are put in order at a time, which bounds the memory. */
    private static final int RANGE = 50_000;

    private static final int LONGEST_LINE = 1 << 30;

    private final Path file;
    private final String prefix;
    private final Journal journal;
    private volatile boolean appended;

    KeptAnswers(Path file, String key) throws IOException {
        this.file = file;
        prefix = key + ":";
        journal = new Journal(file);
    }

    /** Keeps an answer. Any thread may call it. */
    void append(KeptAnswer answer) throws IOException {
        List<String> fields = new ArrayList<>(List.of(prefix + answer.index()));
        fields.addAll(answer.fields());
        journal.append(fields);
        appended = true;
    }

    /** Returns whether this run has kept an answer. */
    boolean hasAppended() {
        return appended;
    }

    /** Reads the latest answer to each problem that has one, in the input's order. */
    void inOrder(IoConsumer<KeptAnswer> reader) throws IOException {
        if (Files.size(file) == 0) {
            return;
        }
        JournalReader lines = new JournalReader(file, LONGEST_LINE);
        Map<Long, LongSummaryStatistics> offsets = new TreeMap<>();
        lines.each(line -> {
            long index = index(line);
            if (index >= 0) {
                offsets.computeIfAbsent(index / RANGE, range -> new LongSummaryStatistics())
                        .accept(line.offset());
            }
        });
        for (Map.Entry<Long, LongSummaryStatistics> range : offsets.entrySet()) {
            long first = range.getKey() * RANGE;
            lines.between(range.getValue().getMin(), range.getValue().getMax())
                    .inOrder(RANGE, line -> index(line) - first, line -> {
                        String[] fields = line.fields();
                        reader.accept(KeptAnswer.of(index(line), Arrays.copyOfRange(fields, 1, fields.length)));
                    });
        }
    }

    /** Returns −1 for a line of another job. */
    private long index(JournalReader.Line line) {
        String first = line.first();
        return first.startsWith(prefix) ? Long.parseLong(first, prefix.length(), first.length(), 10) : -1;
    }

    @Override
    public void close() throws IOException {
        journal.close();
    }
}
