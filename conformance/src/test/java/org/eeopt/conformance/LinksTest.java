package org.eeopt.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks that the pages' links, and the pages that source files name, lead somewhere. */
class LinksTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|(?:src|href)=\")(?![a-z]+:)([^\\s)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern PAGE_NAME = Pattern.compile("\\bdocs/[\\w/-]+\\.md(?:#[\\w-]+)?");

    @Test
    void everyLinkInThePagesResolves() throws IOException {
        List<Path> pages = files("README\\.md|(docs|results)/.*\\.md");
        assertThat(pages).hasSizeGreaterThan(20);
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            brokenLinks(page).forEach(link -> broken.add(page + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageThatASourceFileNamesExists() throws IOException {
        List<Path> sources = files(".*\\.(java|py|m|xml|toml|cff|sbatch)|(bin|\\.ci)/[\\w.-]+|docs/.*\\.json");
        assertThat(sources).hasSizeGreaterThan(100);
        List<String> broken = new ArrayList<>();
        for (Path source : sources) {
            for (String name : matches(PAGE_NAME, 0, Files.readString(source))) {
                if (!resolves(ROOT.resolve("README.md"), name)) {
                    broken.add(source + ": " + name);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # 1. The `full-power` solver, again
                ## Twice
                ## Twice
                [a](#1-the-full-power-solver-again) [b](a.md#twice-1) [c](https://example.org) `x[0](y)`
                [d](b.md) [e](a.md#comment) <img src="c.png">
                ```sh
                # comment
                ```
                """);
        assertThat(brokenLinks(page)).containsExactly("b.md", "a.md#comment", "c.png");
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : matches(LINK, 1, prose(page).replaceAll("`[^`]*`", ""))) {
            if (!resolves(page, link)) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return parts.length == 1
                ? Files.exists(target)
                : Files.isRegularFile(target) && anchors(target).contains(parts[1]);
    }

    /** Returns the anchors that GitHub gives to a page's headings. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (String heading : matches(HEADING, 1, prose(page))) {
            String anchor = heading.strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("]\\(.*?\\)|[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String unique = anchor;
            for (int repeat = 1; !anchors.add(unique); repeat++) {
                unique = anchor + "-" + repeat;
            }
        }
        return anchors;
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> matches(Pattern pattern, int group, String text) {
        return pattern.matcher(text).results().map(match -> match.group(group)).toList();
    }

    /** Returns the files whose path from the root matches, outside builds, frozen samples and Python environments. */
    private static List<Path> files(String regex) throws IOException {
        List<Path> found = new ArrayList<>();
        collect(ROOT, Pattern.compile(regex), found);
        return found;
    }

    private static void collect(Path folder, Pattern wanted, List<Path> found) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = ROOT.relativize(entry).toString().replace('\\', '/');
                if (Files.isRegularFile(entry) && wanted.matcher(name).matches()) {
                    found.add(entry);
                } else if (Files.isDirectory(entry)
                        && !name.matches("(.*/)?(target|compatibility|site-packages|\\.(?!ci$)[^/]*)")) {
                    collect(entry, wanted, found);
                }
            }
        }
    }
}
