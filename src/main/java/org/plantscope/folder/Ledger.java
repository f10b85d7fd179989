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

/** The entries of one folder. It gives each file a label of its own, so that no two share a result. */
final class Ledger {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration MEMORY_OF_THE_MISSING = Duration.ofDays(90);

    private final Records records;
    private final String prefix;
    private final Map<String, Entry> entries = new HashMap<>();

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

    List<Entry> owed() {
        return entries.values().stream().filter(Entry::owed).toList();
    }

    /** Whether a workbook in Results is one of ours, as we wrote it. */
    boolean wrote(String digest) {
        return entries.values().stream().anyMatch(entry -> entry.written().contains(digest));
    }

    Optional<Entry> find(String address) {
        return Optional.ofNullable(entries.get(address));
    }

    void put(Entry entry) {
        if (!entry.equals(entries.get(entry.address()))) {
            records.put(entry.address(), JSON.valueToTree(entry).toString());
            entries.put(entry.address(), entry);
        }
    }

    /** The file's entry, begun now if need be. X.xlsx always gets the label X, and an X.xls that had it moves aside. */
    Entry of(Sighting file) {
        Entry known = entries.get(file.address());
        if (known != null) {
            return known;
        }
        String name = file.name();
        List<String> written = List.of();
        if (ownsItsStem(name)) {
            for (Entry other : List.copyOf(entries.values())) {
                if (!ownsItsStem(other.name()) && folded(other.label()).equals(folded(FileNames.stem(name)))) {
                    written = other.written();
                    put(other.relabelled(freeLabel(other.name())));
                }
            }
        }
        boolean twin = entries.values().stream().anyMatch(other -> other.name().equals(name));
        String label = ownsItsStem(name) && !twin ? FileNames.stem(name) : freeLabel(name);
        Entry entry = Entry.unread(file.address(), name, label, written);
        put(entry);
        return entry;
    }

    /** Notes which files have gone, and returns those that went just now. */
    List<Entry> miss(Set<String> present, long now) {
        List<Entry> missing = entries.values().stream()
                .filter(entry -> !present.contains(entry.address()))
                .toList();
        for (Entry entry : missing) {
            if (entry.goneSince() == 0) {
                put(entry.missedSince(now));
            } else if (!entry.owed() && now - entry.goneSince() > MEMORY_OF_THE_MISSING.toMillis()) {
                records.remove(entry.address());
                entries.remove(entry.address());
            }
        }
        return missing.stream().filter(entry -> entry.goneSince() == 0).toList();
    }

    private static boolean ownsItsStem(String name) {
        return name.endsWith(".xlsx");
    }

    private String freeLabel(String name) {
        Set<String> taken =
                entries.values().stream().map(entry -> folded(entry.label())).collect(Collectors.toSet());
        String label = FileNames.stem(name);
        for (int attempt = 1; taken.contains(folded(label)); attempt++) {
            label = FileNames.stem(name) + " (" + FileNames.extension(name) + (attempt > 1 ? " " + attempt : "") + ")";
        }
        return label;
    }

    /** Windows and macOS take these spellings for one name. */
    private static String folded(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static Entry read(String stored) {
        try {
            return JSON.readValue(stored, Entry.class);
        } catch (JsonProcessingException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
