package org.eeopt.conformance.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.eeopt.core.Network;

/** The class in examples/RelayNetwork.java, compiled once, and the textbook formula for its rates. */
final class RelayExample {
    static final Class<?> TYPE = compile();

    private RelayExample() {}

    private static Class<?> compile() {
        try {
            Path classes = Files.createDirectories(Path.of("target", "example-classes"));
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int code = ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            errors,
                            errors,
                            "-encoding",
                            "UTF-8",
                            "-proc:none",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "-d",
                            classes.toString(),
                            Path.of("..", "examples", "RelayNetwork.java").toString());
            assertThat(code).as(errors.toString()).isZero();
            return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Network.class.getClassLoader())
                    .loadClass("RelayNetwork");
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    static Network network(double[][] firstHop, double[][] secondHop, double noise, double bandwidth) {
        try {
            return (Network) TYPE.getConstructors()[0].newInstance(firstHop, secondHop, noise, bandwidth);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the rate in bit/s per Hz, from the end-to-end SINR γ₁γ₂ / (γ₁ + γ₂ + 1). */
    static double efficiency(double[][] firstHop, double[][] secondHop, double noise, int link, double[] powers) {
        double first = Formulas.sinr(firstHop, noise, link, powers);
        double second = Formulas.sinr(secondHop, noise, link, powers);
        return Formulas.bits(first * second / (first + second + 1)) / 2;
    }
}
