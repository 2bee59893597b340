package org.eeopt.reproduce.internal.manifest;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/**
 * The software that is running. It holds no path and no host's name.
 *
 * @param version eeopt's version
 * @param commit the commit of the checkout that it runs from, with "-dirty" if anything outside results/ has changed,
 *     or "unknown" if it runs from a jar or without git
 * @param jvm the JVM's name and version
 * @param platform the operating system and the processor's architecture
 */
public record SoftwareBuild(String version, String commit, String jvm, String platform) {
    public static SoftwareBuild current() throws IOException {
        Properties properties = new Properties();
        try (InputStream in = SoftwareBuild.class.getResourceAsStream("build.properties")) {
            properties.load(in);
        }
        return new SoftwareBuild(
                properties.getProperty("version", "unknown"),
                findCommit(),
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    }

    private static String findCommit() {
        try {
            Path classes = Path.of(SoftwareBuild.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            // This fails unless the classes lie in a module that the repository tracks.
            git(classes, "ls-files", "--error-unmatch", "../../pom.xml");
            boolean clean = git(classes, "status", "--porcelain", "--", ":(top)", ":(top,exclude)results")
                    .isEmpty();
            return git(classes, "rev-parse", "HEAD") + (clean ? "" : "-dirty");
        } catch (IOException | URISyntaxException e) {
            return "unknown";
        }
    }

    private static String git(Path folder, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("git", "--no-optional-locks", "-C", folder.toString()));
        command.addAll(List.of(arguments));
        Process git = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (git.onExit().join().exitValue() != 0) {
            throw new IOException("git failed");
        }
        return output.strip();
    }
}
