package org.eeopt.files.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class ShortLinesTest {
    private static long copy(String text) throws IOException {
        return new ShortLines(new StringReader(text), "a.json", 3).transferTo(Writer.nullWriter());
    }

    @Test
    void limitAppliesToEachLine() throws IOException {
        assertThat(copy("abc\ndef\rghi")).isEqualTo(11);
        assertThatThrownBy(() -> copy("a\nbcde")).hasMessageContaining("limit of 3 characters");
    }
}
