package org.eeopt.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import org.eeopt.cli.internal.answers.Answer;

/** Writes answers as lines, to a writer that it owns. */
public record TextSink(Format format, boolean batch, Writer out) implements AnswerSink {
    @Override
    public String encode(Answer answer, long number) {
        return format.lines(answer, number, batch);
    }

    @Override
    public void accept(String encoded) throws IOException {
        out.write(encoded);
    }

    @Override
    public void finish() throws IOException {
        out.close();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
