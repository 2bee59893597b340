package org.eeopt.cli.internal.pipe;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The frames that answer one call after another. Any thread may use it. */
final class Replies {
    private final OutputStream out;
    private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    private boolean open;

    Replies(OutputStream out) {
        this.out = out;
    }

    synchronized void begin() {
        open = true;
    }

    /** Adds a network's answer, and sends those that wait once they are so many. */
    synchronized void add(Map<String, @Nullable Object> row, long most) {
        rows.add(row);
        if (rows.size() >= most) {
            sendRows(Map.of());
        }
    }

    /** Sends the answers that wait, even if none do: a caller that is blocked in a read may not notice Ctrl-C. */
    synchronized void pulse() {
        if (open) {
            sendRows(Map.of());
        }
    }

    /** Ends the call with the last answers, and with these fields beside them. */
    synchronized void end(Map<String, Object> ending) {
        open = false;
        sendRows(Map.of("end", ending));
    }

    /** Returns a writer whose text reaches the caller at each flush. */
    PrintWriter log() {
        StringWriter lines = new StringWriter() {
            @Override
            public void flush() {
                sendLog(toString());
                getBuffer().setLength(0);
            }
        };
        return new PrintWriter(lines, true);
    }

    private synchronized void sendLog(String text) {
        if (open) {
            send(Frame.of("log", text));
        }
    }

    private void sendRows(Map<String, Object> more) {
        send(Columns.of(rows, more));
        rows.clear();
    }

    private void send(Frame frame) {
        try {
            out.write(frame.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
