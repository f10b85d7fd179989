package org.plantscope.jobs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plantscope.solver.internal.LoadablePaths;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native library. Left alone, the driver would leave a copy in the temp folder at every crash. */
final class SqliteLibrary {
    private static final Logger LOG = LoggerFactory.getLogger(SqliteLibrary.class);
    private static final String PREFIX = "plantscope-sqlite-";
    private static final Pattern OWNER = Pattern.compile(PREFIX + "(\\d{1,18})-.*");

    private static boolean loaded;

    private SqliteLibrary() {}

    /** The data folder is the second choice, for systems that run nothing from their temp folder. */
    static synchronized void load(Path dataFolder) throws SetupException {
        for (Path parent : List.of(Path.of(System.getProperty("java.io.tmpdir")), dataFolder)) {
            loaded = loaded || loadUnder(parent);
        }
        if (!loaded) {
            throw new SetupException(
                    "The job store's library could not be started. Choose a data folder with free space,"
                            + " where you may write and run programs, with --data.");
        }
    }

    private static boolean loadUnder(Path wanted) {
        Path parent = wanted;
        try {
            parent = LoadablePaths.onThisSystem().orInPlaceOf(wanted);
            Path folder = Files.createTempDirectory(
                    parent, PREFIX + ProcessHandle.current().pid() + "-");
            System.setProperty("org.sqlite.tmpdir", folder.toString());
            return SQLiteJDBCLoader.initialize();
        } catch (Exception | UnsatisfiedLinkError failure) {
            LOG.debug("SQLite does not load from {}", parent, failure);
            return false;
        } finally {
            removeCopies(parent);
        }
    }

    /** Windows keeps a library that is in use, so there each start removes the copy of the one before. */
    private static void removeCopies(Path parent) {
        for (File folder : children(parent.toFile())) {
            Matcher name = OWNER.matcher(folder.getName());
            if (name.matches()
                    && !isAnotherLiveProcess(Long.parseLong(name.group(1)))
                    && !Files.isSymbolicLink(folder.toPath())) {
                children(folder).stream()
                        .filter(file -> file.getName().startsWith("sqlite-"))
                        .forEach(File::delete);
                folder.delete();
            }
        }
    }

    private static boolean isAnotherLiveProcess(long pid) {
        return pid != ProcessHandle.current().pid() && ProcessHandle.of(pid).isPresent();
    }

    private static List<File> children(File folder) {
        return List.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]));
    }
}
