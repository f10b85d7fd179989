package org.plantscope.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A second, independent reader and writer of workbooks. */
public final class LibreOffice {
    private static final Path PROFILE = Path.of("target", "libreoffice-profile").toAbsolutePath();

    /** The program passes over arguments beyond about 250 without a word. */
    private static final int FILES_A_START = 200;

    private LibreOffice() {}

    /** Converts files to a format as {@code soffice --convert-to} names it. */
    public static synchronized void convert(String format, Path outputFolder, Path... files)
            throws IOException, InterruptedException {
        for (int from = 0; from < files.length; from += FILES_A_START) {
            start(format, outputFolder, Arrays.copyOfRange(files, from, Math.min(files.length, from + FILES_A_START)));
        }
    }

    private static void start(String format, Path outputFolder, Path[] files) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "-env:UserInstallation=" + PROFILE.toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                outputFolder.toAbsolutePath().toString()));
        Arrays.stream(files).forEach(file -> arguments.add(file.toAbsolutePath().toString()));
        Programs.run(Files.createDirectories(outputFolder), "soffice", arguments.toArray(String[]::new));
    }
}
