package org.eeopt.cluster.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Temporary copies of channel files, for Spark to serve. Spark knows a file by its base name alone and reads that as
 * part of a URI, so each copy gets a plain name of its own, with the same extension.
 */
final class Shipment implements Closeable {
    private final List<Path> copies = new ArrayList<>();

    /** Gives Spark a copy of each file, and returns each copy's name under the file's key. */
    Map<String, String> send(Map<String, Path> files, Consumer<String> addFile) throws IOException {
        Map<String, String> names = new HashMap<>();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            String name = String.valueOf(file.getValue().getFileName());
            String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
            Path copy = Files.createTempFile("eeopt-", extension.replaceAll("[^A-Za-z0-9.]", "_"));
            copies.add(copy);
            try (var out = Files.newOutputStream(copy)) {
                Files.copy(file.getValue(), out);
            }
            addFile.accept(copy.toUri().toString());
            names.put(file.getKey(), String.valueOf(copy.getFileName()));
        }
        return names;
    }

    @Override
    public void close() throws IOException {
        for (Path copy : copies) {
            Files.deleteIfExists(copy);
        }
    }
}
