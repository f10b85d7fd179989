package org.plantscope.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares today's JSON with a release's. Today's may have more fields. */
final class Figures {
    static final ObjectMapper JSON = new ObjectMapper();

    /** These must still be there, but may be worded anew. */
    private static final Set<String> WORDS = Set.of(
            "summary",
            "inShort",
            "reason",
            "note",
            "meaning",
            "doubt",
            "cautions",
            "problems",
            "lead",
            "yardstick",
            "sentence",
            "spareCapacityNote",
            "headline",
            "title",
            "description",
            "notes",
            "notReversed",
            "costBasis",
            "figureBasis");

    /** These keep their fields, but may be drawn anew, or differ from run to run. */
    private static final Set<String> SHAPES = Set.of("picture", "legend", "run");

    private Figures() {}

    /** Each as the correction that would make today's value the right one. */
    static List<Correction> differences(String file, String field, JsonNode today, JsonNode released) {
        boolean whole = today.getNodeType() == released.getNodeType();
        if (whole && isWithin(field, WORDS)) {
            return List.of();
        }
        if (whole && isWithin(field, SHAPES)) {
            whole = fields(today).toList().containsAll(fields(released).toList());
        } else if (whole && released.isObject()) {
            return released.properties().stream()
                    .map(each -> differences(
                            file, field + "/" + escaped(each.getKey()), today.path(each.getKey()), each.getValue()))
                    .flatMap(List::stream)
                    .toList();
        } else if (whole && released.isArray() && today.size() == released.size()) {
            return IntStream.range(0, released.size())
                    .mapToObj(i -> differences(file, field + "/" + i, today.get(i), released.get(i)))
                    .flatMap(List::stream)
                    .toList();
        } else if (whole && released.isNumber()) {
            whole = Math.abs(today.asDouble() - released.asDouble())
                    <= 1e-6 * Math.max(1, Math.abs(released.asDouble()));
        } else {
            whole = today.equals(released);
        }
        return whole ? List.of() : List.of(new Correction(file, field, today));
    }

    private static boolean isWithin(String field, Set<String> names) {
        return Arrays.stream(field.split("/")).anyMatch(names::contains);
    }

    private static Stream<String> fields(JsonNode node) {
        return node.isArray()
                ? IntStream.range(0, node.size())
                        .mapToObj(node::get)
                        .flatMap(Figures::fields)
                        .distinct()
                : node.properties().stream()
                        .flatMap(each -> Stream.concat(Stream.of(""), fields(each.getValue()))
                                .map(below -> "/" + each.getKey() + below));
    }

    private static String escaped(String name) {
        return name.replace("~", "~0").replace("/", "~1");
    }
}
