package org.eeopt.campaigns.internal.spec;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Objective;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.TextInput;
import org.eeopt.files.internal.json.JsonSyntax;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.files.internal.stacks.StackForm;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.scenarios.internal.BuiltInScenarios;

/** A campaign file that has been parsed. {@link Work} opens its networks. */
public final class Campaign {
    /** The most points of a grid. */
    static final int MOST_POINTS = 10_000;

    /** The most drops. Solves then have numbers that fit a long. */
    public static final long MOST_DROPS = 1_000_000_000_000L;

    private static final int MOST_CHARACTERS = 1_000_000;
    private static final List<String> SOURCES = Stream.concat(
                    Stream.of("scenario"), Stream.of(StackForm.values()).map(StackForm::field))
            .toList();
    private static final List<String> FIELDS = Stream.concat(
                    SOURCES.stream(),
                    Stream.of(
                            "title",
                            "seed",
                            "parameters",
                            "grid",
                            "objective",
                            "weights",
                            "minPower",
                            "powerLevels",
                            "sinrGap",
                            "maxSinr",
                            "prelog",
                            "constraints",
                            "solvers",
                            "limits",
                            "drops"))
            .toList();

    private final String place;
    private final String text;
    private final String title;
    private final long seed;
    private final Source source;
    private final Map<String, CampaignValue> fixed = new LinkedHashMap<>();
    private final List<CampaignValue> constraints;
    private final List<GridAxis> axes = new ArrayList<>();
    private final List<Point> points;
    private final List<CampaignSolver> solvers;
    private final OptionalLong drops;
    private final List<String> files;

    private Campaign(String place, String text, JsonValue root) {
        this.place = place;
        this.text = text;
        root.allowOnly(FIELDS);
        JsonValue name = root.optional("title");
        title = name == null ? "" : name.string().replaceAll("\\p{Cntrl}", " ");
        JsonValue given = root.optional("seed");
        seed = given == null ? 1 : given.wholeNumber();
        source = source(root, seed);
        JsonValue listed = root.optional("constraints");
        constraints = listed == null
                ? List.of()
                : items(listed).stream().map(CampaignValue::of).toList();
        readSettings(root);
        files = listFiles();
        points = IntStream.range(0, countPoints(root)).mapToObj(this::point).toList();
        solvers = solvers(root);
        JsonValue count = source.files().isEmpty() ? root.required("drops") : root.optional("drops");
        drops = count == null ? OptionalLong.empty() : OptionalLong.of(count.count(MOST_DROPS));
    }

    /** Reads a campaign file. What is wrong in it is a {@link ProblemFileException} that names the line. */
    public static Campaign read(Path file) throws IOException {
        try (BufferedReader in = TextInput.decode(Files.newInputStream(file))) {
            StringBuilder text = new StringBuilder();
            for (int c = in.read(); c >= 0; c = in.read()) {
                if (text.append((char) c).length() > MOST_CHARACTERS) {
                    throw new ProblemFileException(
                            file.toString(), "is longer than a campaign's limit of " + MOST_CHARACTERS + " characters");
                }
            }
            return parse(file.toString(), text.toString());
        }
    }

    /** Parses a campaign file's text. Messages call it by the place. */
    public static Campaign parse(String place, String text) {
        if (text.isBlank()) {
            throw new ProblemFileException(place, "is empty");
        }
        JsonSyntax syntax = new JsonSyntax(place, 1, "campaign");
        JsonValue root = syntax.parse(text);
        try {
            return new Campaign(place, text, root);
        } catch (InvalidProblemException e) {
            throw syntax.locate(root, e);
        }
    }

    private static Source source(JsonValue root, long seed) {
        List<String> given =
                SOURCES.stream().filter(name -> root.optional(name) != null).toList();
        if (given.isEmpty()) {
            throw new InvalidProblemException(
                    "scenario",
                    "is required, unless " + String.join(" or ", SOURCES.subList(1, SOURCES.size())) + " names a file");
        }
        if (given.size() > 1) {
            throw root.required(given.get(1)).error("cannot be given with " + given.get(0) + ". Give one of the two");
        }
        JsonValue field = root.required(given.get(0));
        for (StackForm form : StackForm.values()) {
            if (form.field().equals(given.get(0))) {
                return new ChannelSource(form, field);
            }
        }
        return new ScenarioSource(BuiltInScenarios.name("scenario", field.string()), seed);
    }

    /** MATLAB writes a list of one object as the object. */
    private static List<JsonValue> items(JsonValue list) {
        return list.isObject() ? List.of(list) : list.items();
    }

    private void readSettings(JsonValue root) {
        for (String name : List.of("objective", "weights", "powerLevels", "minPower", "sinrGap", "maxSinr", "prelog")) {
            JsonValue field = root.optional(name);
            if (field != null) {
                fixed.put(name, CampaignValue.of(field));
            }
        }
        JsonValue parameters = root.optional("parameters");
        if (parameters != null) {
            parameters.names().forEach(name -> fixed.put(name, CampaignValue.of(unset(parameters, name))));
        }
        JsonValue grid = root.optional("grid");
        if (grid != null) {
            grid.names().forEach(name -> axes.add(GridAxis.read(name, unset(grid, name))));
        }
    }

    private JsonValue unset(JsonValue object, String name) {
        CampaignValue before = fixed.get(name);
        if (before != null) {
            throw object.required(name).error("is also given as " + before.path() + ". Keep one");
        }
        return object.required(name);
    }

    private int countPoints(JsonValue root) {
        int count = 1;
        for (GridAxis axis : axes) {
            if ((long) count * axis.cells().size() > MOST_POINTS) {
                throw root.required("grid").error("has more points than the limit of " + MOST_POINTS);
            }
            count *= axis.cells().size();
        }
        return count;
    }

    private Point point(int number) {
        Map<String, CampaignValue> settings = new LinkedHashMap<>(fixed);
        for (int axis = 0; axis < axes.size(); axis++) {
            settings.put(axes.get(axis).name(), axes.get(axis).setting(index(number, axis)));
        }
        return Point.of(settings, constraints, source.objective());
    }

    private static List<CampaignSolver> solvers(JsonValue root) {
        SolverLimits limits = CampaignSolver.limits(root.optional("limits"));
        JsonValue field = root.optional("solvers");
        if (field == null) {
            SolverCatalog.Entry usual = SolverCatalog.load().named("solvers", SolverCatalog.CERTIFIED);
            return List.of(new CampaignSolver(usual.name(), usual, null, limits, 1));
        }
        List<JsonValue> items = items(field);
        if (items.isEmpty() || items.size() > Numbering.MOST_METHODS) {
            throw field.error("must have 1 to " + Numbering.MOST_METHODS + " entries, but has " + items.size());
        }
        Map<String, CampaignSolver> named = new LinkedHashMap<>();
        for (JsonValue item : items) {
            CampaignSolver solver = CampaignSolver.read(item, limits);
            if (named.putIfAbsent(solver.name(), solver) != null) {
                throw item.error("is the second one called " + Names.quote(solver.name()) + ". Give it another name");
            }
        }
        return List.copyOf(named.values());
    }

    /** Returns the fields in which another campaign differs, leaving out the title and the number of drops. */
    public List<String> differences(Campaign other) {
        Map<String, Object> mine = identity();
        Map<String, Object> theirs = other.identity();
        return Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .filter(field -> !Objects.equals(mine.get(field), theirs.get(field)))
                .toList();
    }

    private Map<String, Object> identity() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("networks", source.identity());
        // A channel file draws no random numbers.
        fields.put("seed", files().isEmpty() ? seed : 1);
        fixed.forEach((name, setting) -> fields.put(name, identity(setting)));
        fields.put("grid", axes);
        fields.put("constraints", constraints.stream().map(this::identity).toList());
        fields.put("solvers or limits", solvers);
        return fields;
    }

    private Object identity(CampaignValue setting) {
        return Objects.requireNonNull(setting.as("")
                .map(leaf -> ArrayPath.in(leaf)
                        .<Object>map(array -> array.identity(files))
                        .orElse(leaf))
                .value());
    }

    /** Returns the channel files, and then those of per-link values, which only a channel file can have. */
    private List<String> listFiles() {
        if (source.files().isEmpty()) {
            return List.of();
        }
        Stream<String> written = Stream.concat(new TreeMap<>(fixed).values().stream(), constraints.stream())
                .flatMap(setting -> setting.as("").find(String.class).stream());
        Stream<String> perLink = Stream.concat(written, axes.stream().flatMap(axis -> axis.cells().stream()))
                .flatMap(value -> ArrayPath.in(value).stream())
                .map(ArrayPath::file);
        return Stream.concat(source.files().stream(), perLink).distinct().toList();
    }

    /** Returns what messages call the file. */
    public String place() {
        return place;
    }

    /** Returns the file's text. */
    public String text() {
        return text;
    }

    /** Returns the title that the file gives, which may be empty. */
    public String title() {
        return title;
    }

    /** Returns where the networks come from, such as "the scenario lte". */
    public String networks() {
        return source.title();
    }

    /** Returns the paths of the channel files and per-link arrays, as the file writes them. */
    public List<String> files() {
        return files;
    }

    /** Returns the grid's parameters. The last one changes fastest from point to point. */
    public List<GridAxis> axes() {
        return Collections.unmodifiableList(axes);
    }

    /** Returns which of an axis's values a point has. */
    public int index(int point, int axis) {
        int rest = point;
        for (int later = axis + 1; later < axes.size(); later++) {
            rest /= axes.get(later).cells().size();
        }
        return rest % axes.get(axis).cells().size();
    }

    /** Returns a point's value on each axis. */
    public List<String> cells(int point) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).cells().get(index(point, axis)))
                .toList();
    }

    /** Returns the objective at a point. */
    public Objective.Kind objective(int point) {
        return points.get(point).objective();
    }

    /** Returns the solvers. */
    public List<CampaignSolver> solvers() {
        return solvers;
    }

    /** Returns how the problems and solves are numbered. */
    public Numbering numbering() {
        return new Numbering(points.size(), solvers.size());
    }

    OptionalLong drops() {
        return drops;
    }

    Source.Networks open(Map<String, Path> located, Consumer<String> notes) throws IOException {
        try {
            return source.open(place, points, located, notes);
        } catch (InvalidProblemException e) {
            JsonSyntax syntax = new JsonSyntax(place, 1, "campaign");
            throw syntax.locate(syntax.parse(text), e);
        }
    }
}
