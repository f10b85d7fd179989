package org.plantscope.service;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.SetupException;

/**
 * Stands in for standard error, where the logging library writes, and copies each line to files of bounded size. A
 * stack trace goes to the files alone.
 */
final class ServiceLog extends PrintStream {
    private static final int FILE_BYTES = 5_000_000;
    private static final int FILES = 5;

    private final PrintStream screen;
    private final FileHandler files;

    private ServiceLog(PrintStream screen, FileHandler files) {
        super(screen, true);
        this.screen = screen;
        this.files = files;
    }

    static ServiceLog open(Path data) throws SetupException {
        Path folder = newest(data).resolveSibling("");
        try {
            Files.createDirectories(folder);
            FileHandler files = new FileHandler(
                    folder.toString().replace("%", "%%") + "/plantscope-%g.log", FILE_BYTES, FILES, true);
            files.setEncoding(StandardCharsets.UTF_8.name());
            files.setFormatter(new Formatter() {
                @Override
                public String format(LogRecord line) {
                    return line.getMessage() + System.lineSeparator();
                }
            });
            ServiceLog log = new ServiceLog(System.err, files);
            System.setErr(log);
            return log;
        } catch (IOException unwritable) {
            throw new SetupException(
                    "Cannot write the log in " + folder + ". Check that you may write there.", unwritable);
        }
    }

    static Path newest(Path data) {
        return data.resolve("logs").resolve("plantscope-0.log");
    }

    /** One event. File names come from other people, and must neither forge a line nor command the terminal. */
    @Override
    public void println(@Nullable String event) {
        String line = oneLine(event);
        screen.println(line);
        files.publish(new LogRecord(Level.INFO, line));
    }

    /** A throwable prints its trace this way, a line at a time. */
    @Override
    public void println(@Nullable Object traceLine) {
        files.publish(new LogRecord(Level.INFO, "    " + oneLine(traceLine)));
    }

    private static String oneLine(@Nullable Object text) {
        return String.valueOf(text).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    @Override
    public void close() {
        System.setErr(screen);
        files.close();
    }
}
