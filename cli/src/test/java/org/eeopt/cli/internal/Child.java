package org.eeopt.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eeopt.cli.Main;

/** Starts the command in a JVM of its own. */
final class Child {
    private Child() {}

    /** Prepares a run in a folder. The prefix, if any, is a command that starts Java. */
    static ProcessBuilder of(Path folder, String arguments, String... prefix) {
        List<String> command = new ArrayList<>(List.of(prefix));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A short run gains nothing from the optimizing compiler, or from a parallel collector.
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-Xmx256m", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    /** Changes the heap of a prepared run, to a size such as 48m. */
    static ProcessBuilder withHeap(String size, ProcessBuilder run) {
        run.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx" + size : word);
        return run;
    }
}
