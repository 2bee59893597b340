package org.eeopt.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.eeopt.campaigns.internal.folder.Engine;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.campaigns.internal.study.Unit;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Failure;
import scala.util.Success;
import scala.util.Try;

/**
 * Solves units on the cluster that spark-submit names, as a stream of small jobs that overlap. Spark places and retries
 * the tasks. It is started only here, so bad input and a finished folder never take up a cluster.
 */
public final class SparkEngine implements Engine {
    /** Creates the engine, and starts nothing yet. */
    public SparkEngine() {}

    @Override
    public void run(Work work, long count, Iterator<Unit> units, Consumer<SolveRecord> sink) {
        Campaign campaign = work.campaign();
        try (Shipment shipment = new Shipment()) {
            JavaSparkContext spark = start();
            try {
                Task task = new Task(campaign.place(), campaign.text(), shipment.send(work.files(), spark::addFile));
                feed(spark, task, new Batches(count, units), sink);
            } finally {
                stop(spark);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JavaSparkContext start() throws InterruptedException, IOException {
        SparkConf settings = new SparkConf()
                // A cluster's default may be Kryo, whose version in Spark cannot write Java's records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                .setIfMissing("spark.log.level", "WARN")
                // Spark's status store would keep 100,000 tasks of each of 1,000 stages.
                .setIfMissing("spark.ui.retainedJobs", "100")
                .setIfMissing("spark.ui.retainedStages", "100");
        try {
            JavaSparkContext spark = new JavaSparkContext(settings);
            spark.sc().setInterruptOnCancel(true);
            return spark;
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            throw failure("Spark did not start", e);
        }
    }

    /** The sink runs on this thread, so a slow disk holds back new jobs and never Spark's scheduler. */
    private static void feed(JavaSparkContext spark, Task task, Batches batches, Consumer<SolveRecord> sink)
            throws InterruptedException, IOException {
        BlockingQueue<Try<Harvest>> results = new LinkedBlockingQueue<>();
        while (!batches.isDone()) {
            try {
                submitAll(spark, task, batches, results);
            } catch (IllegalStateException e) {
                if (!spark.sc().isStopped()) {
                    throw e;
                }
                results.add(new Failure<>(new SparkException("the application was stopped")));
            }
            // Executors may join while no task ends.
            Try<Harvest> result = results.poll(1, TimeUnit.SECONDS);
            if (result == null) {
                continue;
            }
            if (result.isFailure()) {
                throw failure("Spark gave up", result.failed().get());
            }
            result.get().records().forEach(sink);
            batches.ended(result.get());
        }
    }

    private static void submitAll(
            JavaSparkContext spark, Task task, Batches batches, BlockingQueue<Try<Harvest>> results) {
        int cores = spark.defaultParallelism();
        for (List<List<Unit>> job = batches.nextJob(cores); !job.isEmpty(); job = batches.nextJob(cores)) {
            List<Object> partitions =
                    IntStream.range(0, job.size()).<Object>mapToObj(i -> i).toList();
            spark.sc()
                    .submitJob(
                            spark.parallelize(job, job.size()).rdd(),
                            task,
                            CollectionConverters.asScala(partitions).toList(),
                            (partition, harvest) -> {
                                results.add(new Success<>(harvest));
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT)
                    .onComplete(
                            end -> end.isFailure()
                                    && results.add(new Failure<>(end.failed().get())),
                            ExecutionContext.global());
        }
    }

    /** Returns the first line of Spark's error, whose log has the rest. An interrupt is thrown as what it is. */
    private static IOException failure(String what, Throwable cause) throws InterruptedException {
        if (cause instanceof InterruptedException || Thread.interrupted()) {
            throw new InterruptedException();
        }
        String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return new IOException(what + ": " + reason.replaceFirst("[.\\s]+$", ""), cause);
    }

    /** Cancels what still runs. An interrupt would cut that short, so it is put off. */
    private static void stop(JavaSparkContext spark) {
        boolean interrupted = Thread.interrupted();
        try {
            spark.stop();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
