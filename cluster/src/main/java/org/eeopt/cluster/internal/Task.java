package org.eeopt.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.eeopt.campaigns.internal.spec.Campaign;
import org.eeopt.campaigns.internal.spec.Work;
import org.eeopt.campaigns.internal.study.Unit;
import scala.Function1;
import scala.collection.Iterator;

/**
 * What an executor does with a partition, whose one element is a batch. Each executor opens the campaign once, and
 * keeps it open until it ends.
 *
 * @param place what messages call the campaign file
 * @param text the campaign file's text
 * @param files the name under which Spark has each channel file
 */
record Task(String place, String text, Map<String, String> files)
        implements Function1<Iterator<List<Unit>>, Harvest>, Serializable {
    private static final Map<Task, Work> OPEN = new ConcurrentHashMap<>();

    @Override
    public Harvest apply(Iterator<List<Unit>> partition) {
        Work work = OPEN.computeIfAbsent(this, Task::open);
        try {
            return Harvest.of(work.study(), partition.next(), System::nanoTime);
        } catch (UncheckedIOException e) {
            // Spark interrupts a task that another attempt has beaten, which may close a file. A retry opens it anew.
            OPEN.remove(this, work);
            throw e;
        }
    }

    private Work open() {
        try {
            return Work.open(
                    Campaign.parse(place, text),
                    name -> Path.of(SparkFiles.get(Objects.requireNonNull(files.get(name)))),
                    saidByTheDriver -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
