package org.plantscope.folder;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.jobs.Records;
import org.plantscope.jobs.internal.AnswerNames;

/** The entries of one folder. It gives each file a label of its own, so that no two share a result. */
final class Ledger {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration MEMORY_OF_THE_MISSING = Duration.ofDays(90);

    private final Records records;
    private final String prefix;
    private final Map<String, RememberedFile> entries = new HashMap<>();

    Ledger(Records records, String folderAddress) {
        this.records = records;
        this.prefix = folderAddress + "/";
        records.startingWith(prefix).forEach((address, stored) -> {
            if (covers(address)) {
                entries.put(address, read(stored));
            }
        });
    }

    /** False for a file of a folder that was watched at another time. */
    boolean covers(String address) {
        return address.startsWith(prefix) && address.indexOf('/', prefix.length()) < 0;
    }

    List<RememberedFile> owed() {
        return entries.values().stream().filter(RememberedFile::owed).toList();
    }

    /** Whether a workbook in Results is one of ours, as we wrote it. */
    boolean wrote(Fingerprint workbook) {
        return entries.values().stream()
                .flatMap(entry -> entry.written().stream())
                .anyMatch(workbook::is);
    }

    Optional<RememberedFile> find(String address) {
        return Optional.ofNullable(entries.get(address));
    }

    void put(RememberedFile entry) {
        if (!entry.equals(entries.get(entry.address()))) {
            records.put(entry.address(), JSON.valueToTree(entry).toString());
            entries.put(entry.address(), entry);
        }
    }

    /**
     * The file's entry, begun now if need be. X.xlsx gets the label X unless x.xlsx has it, and an X.xls or a returned
     * answer that had it moves aside.
     */
    RememberedFile of(Sighting file) {
        RememberedFile known = entries.get(file.address());
        if (known != null) {
            return known;
        }
        String name = file.name();
        List<String> written = List.of();
        boolean getsItsStem = ownsItsStem(name);
        for (RememberedFile other : getsItsStem ? List.copyOf(entries.values()) : List.<RememberedFile>of()) {
            if (!folded(other.label()).equals(folded(FileNames.stem(name)))) {
                continue;
            }
            if (!ownsItsStem(other.name()) || !other.label().equals(FileNames.stem(other.name()))) {
                written = other.written();
                put(other.relabelled(freeLabel(other.name())));
            } else if (other.goneSince() != 0 && !other.owed()) {
                // The same file, renamed from one spelling to another.
                written = other.written();
                forget(other);
            } else {
                getsItsStem = false;
            }
        }
        RememberedFile entry = RememberedFile.unread(
                file.address(), name, getsItsStem ? FileNames.stem(name) : freeLabel(name), written);
        put(entry);
        return entry;
    }

    private void forget(RememberedFile entry) {
        records.remove(entry.address());
        entries.remove(entry.address());
    }

    /** Notes which files have gone, and returns those that went just now. */
    List<RememberedFile> miss(Set<String> present, long now) {
        List<RememberedFile> missing = entries.values().stream()
                .filter(entry -> !present.contains(entry.address()))
                .toList();
        for (RememberedFile entry : missing) {
            if (entry.goneSince() == 0) {
                put(entry.missedSince(now));
            } else if (!entry.owed() && now - entry.goneSince() > MEMORY_OF_THE_MISSING.toMillis()) {
                forget(entry);
            }
        }
        return missing.stream().filter(entry -> entry.goneSince() == 0).toList();
    }

    private static boolean ownsItsStem(String name) {
        return name.endsWith(".xlsx") && AnswerNames.original(name).equals(name);
    }

    private String freeLabel(String name) {
        Set<String> taken =
                entries.values().stream().map(entry -> folded(entry.label())).collect(Collectors.toSet());
        String original = AnswerNames.original(name);
        String label = FileNames.stem(original);
        for (int attempt = 1; taken.contains(folded(label)); attempt++) {
            label = original.equals(name)
                    ? FileNames.stem(name) + " (" + FileNames.extension(name) + (attempt > 1 ? " " + attempt : "") + ")"
                    : FileNames.stem(original).replaceFirst(" \\(\\d+\\)$", "") + " (" + (attempt + 1) + ")";
        }
        return label;
    }

    /** Windows and macOS take these spellings for one name. */
    private static String folded(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static RememberedFile read(String stored) {
        try {
            return JSON.readValue(stored, RememberedFile.class);
        } catch (JsonProcessingException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
