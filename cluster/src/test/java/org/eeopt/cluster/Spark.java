package org.eeopt.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/** Spark's own programs as processes on loopback, each in a folder of its own. Closing ends them all. */
final class Spark implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    /** Only so that a hang ends. */
    private static final long PATIENCE_SECONDS = 300;

    private final Path folder;
    private final List<Process> started = new CopyOnWriteArrayList<>();
    private final Thread hook = new Thread(this::killAll);

    Spark(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** A process, and the folder that has its output. */
    record Program(Process process, Path folder) {
        String out() throws IOException {
            return Files.readString(folder.resolve("out"));
        }

        String log() throws IOException {
            return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
        }

        /** Waits for something that must happen while the process runs. */
        void await(Callable<Boolean> condition) throws Exception {
            long start = System.nanoTime();
            while (!condition.call()) {
                if (!process.isAlive()
                        || TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) > PATIENCE_SECONDS) {
                    throw new AssertionError("waited in vain:\n" + log());
                }
                Thread.sleep(20);
            }
        }

        void assertExit(int code) throws Exception {
            boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(ended ? process.exitValue() : null).as("%s", log()).isEqualTo(code);
        }
    }

    /** Starts a master on a free port, and returns its address. */
    String master() throws Exception {
        Program master = start("org.apache.spark.deploy.master.Master", server());
        master.await(() -> master.log().contains("I have been elected leader"));
        Matcher address = Pattern.compile("spark://[\\d.]+:\\d+").matcher(master.log());
        assertThat(address.find()).isTrue();
        return address.group();
    }

    /** Starts a worker with one core. */
    Program worker(String master) throws IOException {
        return start(
                "org.apache.spark.deploy.worker.Worker",
                server("--cores", "1", "--memory", "1g", "--work-dir", "work", master));
    }

    private static List<String> server(String... more) {
        List<String> args = new ArrayList<>(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
        args.addAll(List.of(more));
        return args;
    }

    /** Submits the jar as the spark-submit script does. No task starts before two cores are there. */
    Program submit(String master, Path campaign, Path out, String... flags) throws IOException {
        List<String> args = new ArrayList<>(List.of("--master", master));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "spark.cores.max=2",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=" + PATIENCE_SECONDS + "s",
                "spark.executor.extraJavaOptions=" + QUICK_START)) {
            args.addAll(List.of("--conf", setting));
        }
        args.addAll(List.of(flags));
        args.addAll(List.of(System.getProperty("eeopt.jar"), campaign.toString(), "--out", out.toString()));
        return start("org.apache.spark.deploy.SparkSubmit", args);
    }

    private Program start(String main, List<String> args) throws IOException {
        Path own = Files.createDirectory(folder.resolve("process-" + started.size()));
        String home = System.getProperty("eeopt.sparkHome");
        String java = System.getProperty("java.home");
        List<String> command = new ArrayList<>(List.of(java + "/bin/java", "-Xmx1g", "-cp", home + "/jars/*"));
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Djava.io.tmpdir=" + own, "-Dspark.master.rest.enabled=false", main));
        command.addAll(args);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(own.toFile())
                .redirectOutput(own.resolve("out").toFile())
                .redirectError(own.resolve("log").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("SPARK_"));
        environment.putAll(Map.of(
                "JAVA_HOME", java,
                "SPARK_HOME", home,
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", LOOPBACK,
                "SPARK_LOCAL_HOSTNAME", LOOPBACK));
        Process process = builder.start();
        started.add(process);
        return new Program(process, own);
    }

    /** The master goes first, so that no executor is replaced, and a worker last, so that it reaps its executors. */
    private void killAll() {
        for (Process process : started) {
            process.descendants().forEach(Spark::kill);
            kill(process.toHandle());
        }
    }

    /** Kills a process, as kill -9 does, and waits until it is gone. */
    static void kill(ProcessHandle process) {
        process.destroyForcibly();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        killAll();
        Runtime.getRuntime().removeShutdownHook(hook);
    }
}
