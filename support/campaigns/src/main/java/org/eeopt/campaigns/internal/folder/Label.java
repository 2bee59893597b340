package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eeopt.campaigns.internal.Checksums;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Draft;
import org.eeopt.files.internal.JsonOutput;
import org.eeopt.files.internal.json.JsonSyntax;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * The file that says whose records a folder holds. It keeps the campaign file's own text, so two campaigns are always
 * compared as one release reads both.
 *
 * @param campaign the campaign
 * @param checksums the SHA-256 of each of its channel files
 * @param drops the drops that the last run asked for
 * @param shard the part of the campaign
 */
record Label(Campaign campaign, List<String> checksums, long drops, Shard shard) {
    static final String FILE = "eeopt-campaign.json";
    private static final int FORMAT = 1;
    private static final long MOST_BYTES = 8_000_000;

    static Label of(Work work) throws IOException {
        List<String> checksums = new ArrayList<>();
        for (Path file : work.files().values()) {
            checksums.add(Checksums.sha256(file));
        }
        return new Label(work.campaign(), checksums, work.drops(), Shard.WHOLE);
    }

    Label with(Shard part) {
        return new Label(campaign, checksums, drops, part);
    }

    static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(FILE));
    }

    static Label read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        String place = file.toString();
        long size = Files.size(file);
        if (size == 0 || size > MOST_BYTES) {
            throw new ProblemFileException(place, "is damaged: it has " + size + " bytes");
        }
        JsonSyntax syntax = new JsonSyntax(place, 1, "label");
        JsonValue root = syntax.parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        try {
            long format = root.required("format").count(Long.MAX_VALUE);
            if (format != FORMAT) {
                throw root.required("format")
                        .error("is " + format + ", but this release reads only " + FORMAT + ". Use a newer eeopt");
            }
            return new Label(
                    Campaign.parse(
                            place + ", campaign", root.required("campaign").string()),
                    root.required("checksums").items().stream()
                            .map(JsonValue::string)
                            .toList(),
                    root.required("drops").count(Campaign.MOST_DROPS),
                    Shard.parse("shard", root.required("shard").string()));
        } catch (InvalidProblemException e) {
            throw syntax.locate(root, e);
        }
    }

    /** Writes the file, unless it already says the same. */
    void write(Path folder) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("drops", drops);
        fields.put("shard", shard.toString());
        fields.put("checksums", checksums);
        fields.put("campaign", campaign.text());
        byte[] bytes = (JsonOutput.text(fields) + "\n").getBytes(StandardCharsets.UTF_8);
        Path file = folder.resolve(FILE);
        if (!isIn(folder) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
            Draft.write(file, draft -> Files.write(draft, bytes));
        }
    }

    /** Returns words for what makes another label's campaign a different one, if anything does. */
    Optional<String> difference(Label other) {
        List<String> fields = new ArrayList<>(campaign.differences(other.campaign));
        if (!checksums.equals(other.checksums)) {
            fields.add("the channel file's content");
        }
        return fields.isEmpty() ? Optional.empty() : Optional.of("it differs in " + String.join(", ", fields));
    }

    long problems() {
        return campaign.numbering().problems(drops);
    }
}
