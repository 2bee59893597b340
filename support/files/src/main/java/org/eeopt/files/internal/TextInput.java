package org.eeopt.files.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The one place where a user's bytes become text. */
public final class TextInput {
    private TextInput() {}

    /**
     * Returns a reader of UTF-8, UTF-16 or UTF-32. A byte-order mark tells them apart or, since our formats start with
     * ASCII, the zero bytes do. The mark stays in the text as U+FEFF, and bytes that do not decode become U+FFFD.
     */
    public static BufferedReader decode(InputStream bytes) throws IOException {
        PushbackInputStream input = new PushbackInputStream(bytes, 4);
        byte[] head = input.readNBytes(4);
        input.unread(head);
        return new BufferedReader(new InputStreamReader(input, charset(head)));
    }

    private static Charset charset(byte[] head) {
        byte[] b = Arrays.copyOf(head, 4);
        Arrays.fill(b, head.length, 4, (byte) ' ');
        if (b[0] == 0 && b[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
