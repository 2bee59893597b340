package org.eeopt.cli.internal.console;

import java.io.IOException;

/** A step that takes one value, and may fail to read or write. */
@FunctionalInterface
public interface IoConsumer<T> {
    void accept(T value) throws IOException;
}
