package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A list of names, found however they are typed. A near miss is only ever suggested. */
public final class Names {
    /** Keeps a long sheet of unknown names from taking quadratic time. */
    private static final long MOST_COMPARISONS = 500_000;

    private static final int LONGEST_COMPARED = 200;
    private static final int SHORTEST_PART = 4;

    private final Map<String, List<String>> byKey = new LinkedHashMap<>();
    private final Map<String, Optional<String>> suggestions = new HashMap<>();
    private long comparisons;

    public Names(Collection<String> names) {
        for (String name : names) {
            List<String> alike = byKey.computeIfAbsent(Text.key(name), key -> new ArrayList<>(1));
            if (!alike.contains(name)) {
                alike.add(name);
            }
        }
    }

    /** The listed spelling. Case decides only between names that differ in nothing else, such as CO and Co. */
    public Optional<String> find(String typed) {
        List<String> alike = byKey.getOrDefault(Text.key(typed), List.of());
        return alike.size() == 1
                ? Optional.of(alike.get(0))
                : alike.stream()
                        .filter(name -> Text.tidy(name).equals(Text.tidy(typed)))
                        .findFirst();
    }

    /** " Did you mean 'Bristol'?", or nothing when no name comes close. */
    public String didYouMean(String typed) {
        return suggestions
                .computeIfAbsent(Text.key(typed), this::nearest)
                .map(name -> " Did you mean " + Text.quote(name) + "?")
                .orElse("");
    }

    /** Whether one text could be a slip of the keyboard for the other. */
    public static boolean isNearMiss(String typed, String name) {
        return slips(Text.word(typed), Text.word(name)) >= 0;
    }

    private Optional<String> nearest(String typed) {
        comparisons += byKey.size();
        if (comparisons > MOST_COMPARISONS) {
            return Optional.empty();
        }
        String best = null;
        int fewest = Integer.MAX_VALUE;
        for (Map.Entry<String, List<String>> name : byKey.entrySet()) {
            int slips = slips(typed, name.getKey());
            if (slips < 0 && (isPart(typed, name.getKey()) || isPart(name.getKey(), typed))) {
                slips = SHORTEST_PART + Math.abs(typed.length() - name.getKey().length());
            }
            if (slips >= 0 && slips < fewest) {
                fewest = slips;
                best = name.getValue().get(0);
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isPart(String part, String whole) {
        return (part.length() >= SHORTEST_PART && whole.contains(part)) || whole.startsWith(part + " ");
    }

    /** The number of slips between two texts, or -1 when there are too many for their length. */
    private static int slips(String typed, String name) {
        int length = Math.max(typed.length(), name.length());
        int allowed = length < 3 ? 0 : Math.min(3, 1 + length / 7);
        if (length > LONGEST_COMPARED || Math.abs(typed.length() - name.length()) > allowed) {
            return -1;
        }
        return new DamerauLevenshteinDistance(allowed).apply(typed, name);
    }
}
