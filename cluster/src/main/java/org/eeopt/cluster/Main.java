package org.eeopt.cluster;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.CtrlC;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cluster.internal.SparkEngine;

/** The class that spark-submit starts. It takes the arguments of {@code eeopt campaign}. */
public final class Main {
    private Main() {}

    /** Runs the campaign, and exits with the command's code. */
    public static void main(String[] args) {
        Terminal terminal = new Terminal(
                System.in,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        CtrlC.exit(EeoptCommand.runCampaign(terminal, new SparkEngine(), args));
    }
}
