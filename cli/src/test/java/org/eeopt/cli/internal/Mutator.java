package org.eeopt.cli.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file in one to three places. Files are handled as Latin-1 text, which keeps every byte. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|\\[[^\\[\\]]*]|\\{[^{}]*}|[\\w.+-]+");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z/]*");
    private static final Pattern LINE = Pattern.compile("[^\\n]+\\n?");
    private static final Pattern NOT_ZERO = Pattern.compile("[^\\x00]");
    private static final List<String> NUMBERS = List.of(("0 -0 -1 1 2 3 0.5 17 40 65536 1e6 2147483647 2147483648"
                    + " 4294967297 9223372036854775807 99999999999999999999 1e-30 1e30 1e-300 1e300 4.9e-324 1.7e308"
                    + " 1e999 1e-999 1e999999999 1e-999999999 1e99999999999 NaN Infinity -Inf 0x10 1,5 1e . 1+2j")
            .split(" "));
    private static final List<String> TOKENS = List.of(("null true [] {} [[]] [null] [[1]] [1,[2]] \"\" \"1\" \"dB\""
                    + " \"1e999dBm\" \"-4000dB\" \"\\u0000\" \"\\ud800\" {\"re\":[]}"
                    + " \" ' , ; : ( [ { # % \\ \t \r \n \0")
            .split(" "));
    private static final List<String> UNITS = List.of("W mW dBW dBm dB Hz GHz bit/s Mbit/s dBm/Hz m km".split(" "));
    private static final long[] LENGTHS = {
        0, 1, 2, 8, 127, 255, 4096, 65_535, 1 << 20, 1 << 26, Integer.MAX_VALUE - 16, Integer.MAX_VALUE, 1L << 31, -1
    };

    private final SplittableRandom random;

    Mutator(SplittableRandom random) {
        this.random = random;
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    String mutate(String file) {
        boolean binary = file.indexOf(0) >= 0;
        String mutant = file;
        for (int left = Math.max(1, random.nextInt(-1, 4)); left > 0 && !mutant.isEmpty(); left--) {
            int choice = random.nextInt(10);
            mutant = choice < 2 ? splice(mutant) : binary && choice < 9 ? overwrite(mutant) : reword(mutant);
        }
        return mutant;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean coin() {
        return random.nextBoolean();
    }

    /** Cuts the file short, or drops, repeats or changes a few bytes. */
    private String splice(String file) {
        int from = random.nextInt(file.length());
        int to = Math.min(file.length(), from + random.nextInt(1, 9));
        return switch (random.nextInt(5)) {
            case 0 -> file.substring(0, from);
            case 1 -> replace(file, from, to, "");
            case 2 -> replace(file, from, to, blownUp(file.substring(from, to)));
            case 3 -> replace(file, from, from, any(TOKENS));
            default -> replace(file, from, from + 1, String.valueOf((char) random.nextInt(256)));
        };
    }

    /** Keeps every offset, and changes a bit or a length. Most of an HDF5 file is padding, which this passes over. */
    private String overwrite(String file) {
        List<MatchResult> used = NOT_ZERO.matcher(file).results().toList();
        int at = Math.min(file.length() - 1, (used.isEmpty() ? 0 : any(used).start()) + random.nextInt(4));
        if (coin()) {
            return replace(file, at, at + 1, String.valueOf((char) (file.charAt(at) ^ 1 << random.nextInt(8))));
        }
        int width = 1 << random.nextInt(4);
        long length = random.nextInt(4) == 0 ? random.nextInt(file.length()) : LENGTHS[random.nextInt(LENGTHS.length)];
        StringBuilder mutant = new StringBuilder(file);
        for (int n = 0, start = at - at % width; n < width && start + n < file.length(); n++) {
            mutant.setCharAt(start + n, (char) (length >> 8 * n & 255));
        }
        return mutant.toString();
    }

    /** Changes a number, a unit, a token or a line. */
    private String reword(String file) {
        Pattern pattern = any(List.of(NUMBER, NUMBER, NUMBER, TOKEN, TOKEN, WORD, LINE));
        List<MatchResult> found = pattern.matcher(file).results().toList();
        if (found.isEmpty()) {
            return splice(file);
        }
        MatchResult old = any(found);
        String other = switch (random.nextInt(10)) {
            case 0 -> "";
            case 1 -> any(found).group();
            case 2 -> blownUp(old.group() + any(List.of("", ",", " ")));
            case 3 -> blownUp("[") + old.group();
            default -> any(pattern == NUMBER ? NUMBERS : pattern == WORD ? UNITS : coin() ? TOKENS : NUMBERS);
        };
        // A NumPy header states its length, and is padded with spaces.
        int growth = other.length() - old.group().length();
        String mutant = replace(file, old.start(), old.end(), other);
        return !file.startsWith("\223NUMPY") || Math.abs(growth) > 40
                ? mutant
                : mutant.replaceFirst(" ".repeat(Math.max(0, growth)) + "\n", " ".repeat(Math.max(0, -growth)) + "\n");
    }

    private String blownUp(String piece) {
        return piece.repeat(Math.min(any(List.of(2, 2, 3, 50, 2000, 40_000)), 1 + 200_000 / piece.length()));
    }

    private static String replace(String file, int from, int to, String other) {
        return file.substring(0, from) + other + file.substring(to);
    }
}
