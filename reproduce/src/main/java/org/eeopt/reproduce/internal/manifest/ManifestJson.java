package org.eeopt.reproduce.internal.manifest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eeopt.files.internal.Draft;

/** Reads and writes the manifest and parameter files. Errors name the file, on one line. */
final class ManifestJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private ManifestJson() {}

    /** Reads a file that holds one object. */
    static JsonNode read(Path file) throws IOException {
        JsonNode root = read(file, JsonNode.class);
        if (!root.isObject()) {
            throw new IOException(file + " must hold a JSON object");
        }
        return root;
    }

    static <T> T read(Path file, Class<T> type) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new IOException("there is no file " + file);
        }
        try {
            return MAPPER.readValue(Files.readAllBytes(file), type);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new IOException(file + line + ": " + e.getOriginalMessage().replaceAll("\\s+", " "), e);
        }
    }

    /** Replaces a file in one step, so that an interrupted run leaves the old one or the new one. */
    static void write(Path file, Object value) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        String text = MAPPER.writer(
                        new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter))
                .writeValueAsString(value);
        Draft.write(file, draft -> Files.writeString(draft, text + "\n"));
    }
}
