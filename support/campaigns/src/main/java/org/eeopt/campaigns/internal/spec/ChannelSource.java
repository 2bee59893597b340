package org.eeopt.campaigns.internal.spec;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.stacks.ArrayNetworks;
import org.eeopt.files.internal.stacks.LinkArrays;
import org.eeopt.files.internal.stacks.LinkFile;
import org.eeopt.files.internal.stacks.NetworkWindow;
import org.eeopt.files.internal.stacks.StackForm;
import org.eeopt.files.internal.stacks.StackOptions;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** The networks of a channel file, of which drop d is number d. The parameters give the problem's other fields. */
final class ChannelSource implements Source {
    private static final String FILE = "file";
    private static final String LINKS = "links";
    private static final List<String> PARAMETERS = List.of(
            "noise",
            "maxPower",
            "circuitPower",
            "amplifierInefficiency",
            "powerModel",
            "bandwidth",
            "selfInterference");

    private final StackForm form;
    private final Map<String, ArrayPath> arrays = new LinkedHashMap<>();
    private final Map<String, String> choices = new HashMap<>();

    /** What a point's problems share. */
    private record Prepared(ProblemEntry blank, List<FieldOverride> fields, int links) {
        ProblemEntry drop(NetworkWindow window, LinkArrays perLink, int index) {
            String place = window.networks().place(index);
            return blank.with(place, perLink.fields(fields, index, links))
                    .with(place, window.at(index).fields(links));
        }
    }

    /** Reads FILE[:name], or an object with the file and its options. */
    ChannelSource(StackForm form, JsonValue field) {
        this.form = form;
        if (!field.isObject() && !field.isString()) {
            throw field.error("must be a file's path, or an object with file and its options");
        }
        if (field.isString()) {
            arrays.put(FILE, ArrayPath.read(field));
            return;
        }
        if (field.optional(LINKS) != null) {
            throw field.required(LINKS).error("belongs in parameters or in the grid");
        }
        List<String> allowed = new ArrayList<>(List.of(FILE));
        allowed.addAll(form.options());
        field.allowOnly(allowed);
        arrays.put(FILE, ArrayPath.read(field.required(FILE)));
        for (String option : form.options()) {
            JsonValue value = field.optional(option);
            if (value != null) {
                readOption(option, value);
            }
        }
    }

    private void readOption(String option, JsonValue value) {
        switch (option) {
            case "selfChannels", "highestGains" -> arrays.put(option, ArrayPath.read(value));
            case "stackLayout", "networksIn" -> choices.put(option, value.string());
            case "stackAxis" -> choices.put(option, value.isString() ? value.string() : "" + value.wholeNumber());
            default -> {
                if (value.bool()) {
                    choices.put(option, "true");
                }
            }
        }
    }

    /** A file may move, since its checksum stands for it. */
    @Override
    public Object identity() {
        Map<String, String> places = new HashMap<>();
        arrays.forEach((option, array) -> places.put(option, array.identity(files())));
        return List.of(form, places, choices);
    }

    @Override
    public String title() {
        return Objects.requireNonNull(arrays.get(FILE)).file().replaceFirst(".*[/\\\\]", "");
    }

    @Override
    public List<String> files() {
        return arrays.values().stream().map(ArrayPath::file).distinct().toList();
    }

    @Override
    public Networks open(String place, List<Point> points, Map<String, Path> files, Consumer<String> notes)
            throws IOException {
        NetworkWindow window = NetworkWindow.open(options(points, files));
        Closeable open = window;
        try {
            ArrayNetworks networks = window.networks();
            notes.accept("reading " + networks.description());
            List<Prepared> prepared = points.stream()
                    .map(point -> prepare(place, point, networks, files))
                    .toList();
            LinkArrays perLink = LinkArrays.open(
                    prepared.stream().flatMap(point -> point.fields.stream()).toList(),
                    networks.layout(choices.get("networksIn")),
                    notes);
            open = () -> {
                try (window) {
                    perLink.close();
                }
            };
            Consumer<String> warnings = warning -> notes.accept("warning: " + place + ": " + warning);
            for (Prepared point : prepared) {
                perLink.checkShared(point.blank, point.fields, networks, point.links, warnings);
                doubt(point.drop(window, perLink, 0), warnings);
            }
            return new Networks(
                    (drop, point) -> prepared.get(point)
                            .drop(window, perLink, Math.toIntExact(drop))
                            .problem(),
                    OptionalLong.of(networks.count()),
                    open);
        } catch (UncheckedIOException e) {
            open.close();
            throw e.getCause();
        } catch (IOException | RuntimeException e) {
            open.close();
            throw e;
        }
    }

    /** Gives the warnings that only a real network can raise. */
    private static void doubt(ProblemEntry first, Consumer<String> warnings) {
        try {
            first.problem(warnings);
        } catch (ProblemFileException recordedInItsTurn) {
            // A bad network fails only its own solves.
        }
    }

    private StackOptions options(List<Point> points, Map<String, Path> files) {
        Map<String, String> located = new HashMap<>();
        arrays.forEach((option, array) -> located.put(option, array.located(files)));
        CampaignValue most = null;
        for (Point point : points) {
            CampaignValue links = point.parameters().get(LINKS);
            most = links != null && (most == null || count(links) > count(most)) ? links : most;
        }
        String linksPath = most == null ? LINKS : most.path();
        return new StackOptions(
                form,
                Objects.requireNonNull(located.get(FILE)),
                located.get("selfChannels"),
                located.get("highestGains"),
                choices.containsKey("transpose"),
                choices.containsKey("db"),
                choices.containsKey("pathLoss"),
                choices.containsKey("amplitudes"),
                choices.get("stackAxis"),
                choices.get("stackLayout"),
                most == null ? null : count(most),
                choices.containsKey("ergodic"),
                option -> option.equals(LINKS) ? linksPath : path(option));
    }

    private String path(String option) {
        boolean isForm =
                Arrays.stream(StackForm.values()).anyMatch(any -> any.field().equals(option));
        return isForm ? option : form.field() + "." + option;
    }

    private static long count(CampaignValue links) {
        double value = Quantity.NUMBER.parse(links.path(), links.text());
        if (value < 1 || value != Math.rint(value)) {
            throw new InvalidProblemException(
                    links.path(), "must be a whole number, at least 1, but is " + links.text());
        }
        return (long) value;
    }

    private static Prepared prepare(String place, Point point, ArrayNetworks networks, Map<String, Path> files) {
        List<String> known = new ArrayList<>(PARAMETERS);
        known.addAll(List.of(LINKS, "minPower", "sinrGap", "maxSinr", "prelog", "powerLevels"));
        point.parameters().forEach((name, setting) -> {
            if (!known.contains(name)) {
                throw new InvalidProblemException(
                        setting.path(), "is not a parameter of a channel file. " + Names.suggest(name, known));
            }
        });
        List<FieldOverride> fields = new ArrayList<>(point.goal());
        PARAMETERS.forEach(name -> fields.add(field(name, point.parameters().get(name))));
        CampaignValue links = point.parameters().get(LINKS);
        fields.replaceAll(field -> field.map(leaf -> ArrayPath.in(leaf)
                .<Object>map(array -> new LinkFile(array.located(files)))
                .orElse(leaf)));
        return new Prepared(ProblemEntry.blank(place), fields, links == null ? networks.links() : (int) count(links));
    }

    /** A field that is left out still gets a label, so that a message can say where it belongs. */
    private static FieldOverride field(String name, @Nullable CampaignValue setting) {
        return setting == null ? new FieldOverride(name, "parameters." + name, null) : setting.as(name);
    }
}
