package org.plantscope.folder;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plantscope.jobs.Door;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.Records;
import org.plantscope.jobs.Repeater;
import org.plantscope.jobs.SetupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Watches one folder, on one thread, and waits out any time that it is away. */
public final class FolderDoor implements Door {
    static final String NAME = "folder";

    private static final Logger LOG = LoggerFactory.getLogger(FolderDoor.class);
    /** A large folder on a slow share is looked at less often. */
    private static final int REST_PER_LOOK = 4;

    private static final long LONGEST_REST_NANOS = 3_000_000_000L;

    private final Path folder;
    private final boolean local;
    private final Records records;
    private final String knownRecord;
    private final Ledger ledger;
    private final Inbox inbox;
    private final Intake intake;
    private final Delivery delivery;
    private final Strays strays;
    private final Repeater watcher;
    private long nextLook = System.nanoTime();
    private boolean away;
    private boolean furnished;

    FolderDoor(Path folder, boolean local, JobQueue queue, Pace pace) {
        this.folder = folder.toAbsolutePath().normalize();
        this.local = local;
        this.records = queue.records(NAME);
        this.knownRecord = "furnished " + FileNames.address(this.folder);
        this.ledger = new Ledger(records, FileNames.address(this.folder));
        this.inbox = new Inbox(pace);
        this.intake = new Intake(this.folder, queue, ledger, pace);
        this.delivery = new Delivery(this.folder, queue, ledger, pace);
        this.strays = new Strays(this.folder, ledger, pace);
        this.watcher = new Repeater("Watching the folder", pace.poll(), this::look);
        queue.onFinished(job -> watcher.wake());
    }

    /** A folder that may be on a share. Once it has been used, it is waited for while the share may be away. */
    public static FolderDoor shared(Path folder, JobQueue queue) {
        return new FolderDoor(folder, false, queue, Pace.USUAL);
    }

    /** A folder on this computer, which is made again at the start if it has gone. */
    public static FolderDoor local(Path folder, JobQueue queue) {
        return new FolderDoor(folder, true, queue, Pace.USUAL);
    }

    @Override
    public void start() throws SetupException {
        Optional<String> earlierDisk = records.get(knownRecord);
        boolean mustBeThere = local || earlierDisk.isEmpty();
        // On the same disk as before, someone has deleted or emptied it. Only answers that are owed make us doubt that.
        if (mustBeThere || (earlierDisk.equals(disk()) && ledger.owed().isEmpty())) {
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                ResultFiles.makeIfMissing(folder.resolve(ResultFiles.RESULTS));
                rememberDisk();
            } catch (IOException unusable) {
                if (mustBeThere) {
                    throw new SetupException(
                            "Cannot use " + folder + " as the drop folder. Choose a folder that you may write to.",
                            unusable);
                }
            }
        }
        watcher.start();
    }

    private void rememberDisk() {
        records.put(knownRecord, disk().orElse(""));
    }

    /** The disk or share that holds the folder, or would hold it if it were made now. */
    private Optional<String> disk() {
        for (Path place = folder; place != null; place = place.getParent()) {
            if (Files.exists(place)) {
                try {
                    FileStore store = Files.getFileStore(place);
                    return Optional.of(store.type() + " " + store.name());
                } catch (IOException unknown) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public String description() {
        return "Folder: " + folder;
    }

    private void look() {
        long began = System.nanoTime();
        if (began - nextLook < 0) {
            return;
        }
        Optional<List<Sighting>> files = listing().map(inbox::look);
        long listed = System.nanoTime();
        nextLook = listed + Math.min(REST_PER_LOOK * (listed - began), LONGEST_REST_NANOS);
        if (files.isPresent()) {
            strays.look();
            intake.takeIn(files.get());
            delivery.deliver();
            furnish();
        }
    }

    private Optional<List<Path>> listing() {
        String trouble;
        try {
            List<Path> files = Inbox.list(folder);
            // A share that is not mounted may leave an empty folder in its place, where answers would be lost.
            if (!files.isEmpty() || local) {
                if (away) {
                    LOG.info("The folder {} is back", folder);
                }
                away = false;
                return Optional.of(files);
            }
            trouble = "It is empty, as a share is when it is not connected. If it was emptied, put any file in it";
        } catch (IOException unreachable) {
            trouble = "It is missing, or may not be read. If it was deleted, make it again and put any file in it";
        }
        if (!away) {
            LOG.warn("Waiting for the folder {}, and keeping its answers. {}", folder, trouble);
        }
        away = true;
        furnished = false;
        return Optional.empty();
    }

    private void furnish() {
        if (!furnished) {
            furnished = true;
            try {
                Furnishings.provide(folder);
                rememberDisk();
            } catch (IOException unwritable) {
                LOG.warn(
                        "Cannot put the template and how-to in {}. Check its permissions and free space",
                        folder,
                        unwritable);
            }
        }
    }

    @Override
    public void close() {
        watcher.close();
    }
}
