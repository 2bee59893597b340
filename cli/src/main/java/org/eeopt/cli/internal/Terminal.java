package org.eeopt.cli.internal;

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
    void error(String message) {
        err.println("eeopt: " + message);
        err.flush();
    }

    void warn(String message) {
        error("warning: " + message);
    }
}
