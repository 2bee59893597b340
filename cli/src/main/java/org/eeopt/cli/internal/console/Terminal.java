package org.eeopt.cli.internal.console;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * A command's streams.
 *
 * @param in standard input
 * @param out answers, and nothing else
 * @param err errors and warnings
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    public void error(String message) {
        // A message may quote a name from a damaged file.
        err.println("eeopt: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
        err.flush();
    }

    public void warn(String message) {
        error("warning: " + message);
    }
}
