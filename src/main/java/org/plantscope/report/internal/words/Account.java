package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An answer in sentences.
 *
 * @param lead what a reader in a hurry must take away
 * @param cautions what that reader would otherwise get wrong
 */
public record Account(List<String> lead, List<String> cautions, List<String> details) {
    public Account {
        lead = List.copyOf(lead);
        cautions = List.copyOf(cautions);
        details = List.copyOf(details);
    }

    public List<String> sentences() {
        return Stream.of(lead, cautions, details).flatMap(List::stream).toList();
    }

    /** Those that there are. */
    @SafeVarargs
    static List<String> present(Optional<String>... sentences) {
        List<String> found = new ArrayList<>();
        for (Optional<String> sentence : sentences) {
            sentence.ifPresent(found::add);
        }
        return found;
    }
}
