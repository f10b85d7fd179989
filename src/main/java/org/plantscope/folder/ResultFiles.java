package org.plantscope.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.jobs.Verdict;

/** Every file in Results that belongs to one dropped file. */
final class ResultFiles {
    static final String RESULTS = "Results";
    static final String EDITED = "Edited copies";

    private static final List<String> EXTENSIONS = List.of("xlsx", "xlsm");
    private static final List<String> SPARES = List.of(" (new)", " (new 2)", " (new 3)");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT);
    /** Leaves room for any ending of ours in a name of 255 bytes. */
    private static final int LONGEST_LABEL_BYTES = 190;

    private final Path results;
    private final RememberedFile entry;

    enum Note {
        /** The file has not been taken in. */
        WAITING(" - waiting.txt"),
        WORKING(" - working.txt"),
        /** Its job ended without a workbook, or an old workbook is in the way. */
        PLEASE_READ(" - please read.txt");

        private final String ending;

        Note(String ending) {
            this.ending = ending;
        }
    }

    ResultFiles(Path folder, RememberedFile entry) {
        this.results = folder.resolve(RESULTS);
        this.entry = entry;
    }

    /** UTF-8 with Windows line ends, which every system's editor shows rightly. */
    static byte[] text(List<String> lines) {
        return (String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Never makes the parent: a share that has gone must not be replaced by a local folder. */
    static void makeIfMissing(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
    }

    String name(Verdict verdict, String extension) {
        return verdict.fileName(entry.label() + ".xlsx", extension);
    }

    boolean hasWorkbook() {
        return names().stream().anyMatch(name -> Files.exists(path(name)));
    }

    void note(Note note, List<String> sentences) throws IOException {
        write(shortLabel() + note.ending, text(sentences));
    }

    void removeNote(Note note) throws IOException {
        Files.deleteIfExists(path(shortLabel() + note.ending));
    }

    /** Removes every workbook but those to spare, and returns the names of those that are held open. */
    List<String> removeWorkbooks(List<String> spared, byte[] newest) {
        List<String> held = new ArrayList<>();
        for (String name : names()) {
            try {
                if (FileKind.holdsContent(path(name)) && !spared.contains(name)) {
                    keepIfEdited(name, newest);
                    Files.deleteIfExists(path(name));
                }
            } catch (IOException open) {
                held.add(name);
            }
        }
        return held;
    }

    /** Writes the workbook, under a spare name if someone holds its own open, and returns the name that it got. */
    String place(String name, byte[] workbook) throws IOException {
        IOException failure = new IOException("No name is free for " + name);
        for (String candidate : withSpares(name)) {
            try {
                keepIfEdited(candidate, workbook);
                write(candidate, workbook);
                return candidate;
            } catch (IOException held) {
                failure = held;
            }
        }
        throw failure;
    }

    /** People fix cells in the copy that we gave them. So what we do not know for our own is moved aside, never overwritten. */
    private void keepIfEdited(String name, byte[] newest) throws IOException {
        Path file = path(name);
        if (!FileKind.holdsContent(file)) {
            return;
        }
        byte[] found = Files.readAllBytes(file);
        if (!Fingerprint.areAlike(found, newest) && entry.written().stream().noneMatch(Fingerprint.of(found)::is)) {
            Path edited = results.resolve(EDITED);
            makeIfMissing(edited);
            String time = TIME.format(LocalDateTime.now(ZoneId.systemDefault()));
            Files.move(file, FileNames.resolve(edited, time + " " + shortened(name)));
        }
    }

    private void write(String name, byte[] content) throws IOException {
        makeIfMissing(results);
        Path file = path(name);
        boolean there = FileKind.holdsContent(file) && Fingerprint.areAlike(Files.readAllBytes(file), content);
        if (!there) {
            AtomicFile.write(file, content);
        }
    }

    private List<String> names() {
        return Arrays.stream(Verdict.values())
                .flatMap(verdict -> EXTENSIONS.stream().map(extension -> name(verdict, extension)))
                .flatMap(name -> withSpares(name).stream())
                .toList();
    }

    List<String> withSpares(String name) {
        String stem = FileNames.stem(shortened(name));
        return Stream.concat(
                        Stream.of(name), SPARES.stream().map(spare -> stem + spare + "." + FileNames.extension(name)))
                .toList();
    }

    /** One of this slot's names, with room to add to it. */
    private String shortened(String name) {
        return shortLabel() + name.substring(name.lastIndexOf(" - "));
    }

    private String shortLabel() {
        String label = entry.label();
        while (label.getBytes(StandardCharsets.UTF_8).length > LONGEST_LABEL_BYTES) {
            label = label.substring(0, label.offsetByCodePoints(label.length(), -1));
        }
        return label.equals(entry.label())
                ? label
                : label + "~" + HexFormat.of().toHexDigits(entry.label().hashCode());
    }

    private Path path(String name) {
        return FileNames.resolve(results, name);
    }
}
