package org.eeopt.files.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.eeopt.files.internal.ProblemLimits;
import org.junit.jupiter.api.Test;

class BoundedTextTest {
    private static final String GOOD = "{'objective': 'sum-rate', 'gains': 3, 'noise': 1, 'maxPower': 1}";

    private static ByteArrayInputStream bytes(String text) {
        return new ByteArrayInputStream(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void countsValuesExactlyAndNothingInStrings() throws IOException {
        BoundedText text = new BoundedText();
        String atLimit = "[[ ], {\"a,\\\"[\": 1}" + ",0".repeat(ProblemLimits.VALUES - 4);
        atLimit.chars().forEach(c -> text.append((char) c));
        StringWriter whole = new StringWriter();
        text.text("here").transferTo(whole);
        assertThat(whole.toString().equals(atLimit)).isTrue();
        text.append(',');
        assertThatThrownBy(() -> text.text("here")).hasMessageContaining("here: the problem has more values");
    }

    @Test
    void stopsReadingAndParsesNothingPastTheLimit() throws IOException {
        ByteArrayInputStream input = bytes("{'gains': [oops\n" + ("0,".repeat(1000) + "\n").repeat(6000));
        ProblemReader reader = ProblemReader.open(input, "p.json");
        assertThatThrownBy(reader.next().orElseThrow()::problem).hasMessageContaining("limit of 5000000");
        assertThat(reader.next()).isEmpty();
        assertThat(input.available()).isGreaterThan(1_000_000);
    }

    @Test
    void aBatchGoesOnAfterALinePastTheLimit() throws IOException {
        String large = "{'gains': [" + "0,".repeat(ProblemLimits.VALUES) + "0]}\r\n";
        ProblemReader reader = ProblemReader.open(bytes(large + GOOD), "b.jsonl");
        assertThatThrownBy(reader.next().orElseThrow()::problem).hasMessageContainingAll("line 1", "more values");
        ProblemEntry next = reader.next().orElseThrow();
        assertThat(next.place()).isEqualTo("b.jsonl, line 2");
        assertThat(next.problem().links()).isEqualTo(1);
    }
}
