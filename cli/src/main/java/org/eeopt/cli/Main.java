package org.eeopt.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.CtrlC;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.pipe.PipeServer;

/** The entry point of eeopt.jar. */
public final class Main {
    static {
        // No flag is a date or a Groovy closure, and picocli would load their classes at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private Main() {}

    /** Runs the command, and exits with its code. */
    public static void main(String[] args) {
        if (args.length == 2 && args[0].equals(PipeServer.FLAG)) {
            PipeServer.serve(Long.parseLong(args[1]));
            return;
        }
        CtrlC.exit(EeoptCommand.run(
                new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err)), args));
    }

    /** Unlike System.out, this writer reports a full disk or a closed pipe. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
