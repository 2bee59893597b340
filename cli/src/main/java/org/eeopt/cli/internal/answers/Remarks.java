package org.eeopt.cli.internal.answers;

import java.util.List;

/**
 * What an answer adds to standard error and to the exit code.
 *
 * @param error why there is no solution, or empty if there is one
 */
public record Remarks(String place, List<String> warnings, String error, int exitCode) {
    public static Remarks of(Answer answer) {
        String error = answer.solution() == null ? String.valueOf(answer.message()) : "";
        return new Remarks(answer.place(), answer.warnings(), error, answer.exitCode());
    }
}
