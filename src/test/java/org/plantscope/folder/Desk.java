package org.plantscope.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.jobs.TestQueue.patiently;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.SetupException;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.FilledTemplates;

/** A watched folder with a real queue behind it, as a planner at a desk sees it. */
final class Desk implements AutoCloseable {
    static final byte[] GOOD = FilledTemplates.small();
    static final byte[] BROKEN = FilledTemplates.broken();

    final Path folder;
    final Path results;
    /** The name of each file, each time that work on it began. */
    final List<String> solved = new CopyOnWriteArrayList<>();

    volatile Consumer<String> beforeEachJob = name -> {};
    JobsConfig config = JobsConfig.DEFAULT;
    Duration stall = Duration.ofMillis(600);
    JobQueue queue;

    private final Path data;
    private FolderDoor door;
    private int probes;

    Desk(Path root) throws IOException {
        folder = Files.createDirectories(root.resolve("share/drop"));
        results = folder.resolve("Results");
        data = root.resolve("data");
    }

    Desk start() throws SetupException {
        queue = TestQueue.open(data, config, name -> {
            if (!name.startsWith("probe")) {
                solved.add(name);
                beforeEachJob.accept(name);
            }
        });
        door = new FolderDoor(folder, false, queue, new Pace(Duration.ofMillis(20), Duration.ofMillis(150), stall));
        door.start();
        return this;
    }

    Path drop(String name, byte[] content) throws IOException {
        // Whole at once, so that a busy machine cannot turn this into a stalled copy.
        AtomicFile.write(FileNames.resolve(folder, name), content);
        return FileNames.resolve(folder, name);
    }

    List<String> names() throws IOException {
        return Inbox.list(results).stream()
                .filter(file -> !AtomicFile.isPartial(file))
                .map(FileNames::of)
                .toList();
    }

    void awaitResults(String... expected) {
        patiently().ignoreExceptions().untilAsserted(() -> assertThat(names()).containsExactlyInAnyOrder(expected));
    }

    void awaitDelivered() {
        patiently().until(() -> queue.undelivered(FolderDoor.NAME).isEmpty());
    }

    /** Sends a file of its own through, after which whatever was dropped before it has been looked at too. */
    void catchUp() throws IOException {
        String name = "probe" + probes++;
        Path probe = drop(name + ".xlsx", "not a workbook".getBytes(StandardCharsets.UTF_8));
        Path answer = results.resolve(name + " - needs fixing.xlsx");
        patiently()
                .until(() -> Files.exists(answer)
                        && queue.undelivered(FolderDoor.NAME).stream()
                                .noneMatch(job -> job.fileName().startsWith(name)));
        Files.delete(probe);
        Files.delete(answer);
    }

    @Override
    public void close() {
        door.close();
        queue.close();
    }
}
