package org.plantscope.service;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.SetupException;
import org.plantscope.study.Words;

/**
 * Holds the file's keys and kinds of value against the records. Jackson would report a mistyped key as a missing one,
 * and would take 2.5 for 2.
 */
final class ConfigShape {
    private static final int NEAR_MISS = 2;

    /** Makes the refusal for a place in the file. */
    interface Refusal extends BiFunction<JsonPointer, String, SetupException> {}

    private ConfigShape() {}

    static void check(JsonNode value, JavaType type, JsonPointer place, Refusal refusal) throws SetupException {
        if (type.hasRawClass(Optional.class)) {
            check(value, type.containedType(0), place, refusal);
        } else if (type.isRecordType() && (value.isObject() || value.isNull())) {
            checkSection(value, type, place, refusal);
        } else if (type.isCollectionLikeType() && value.isArray()) {
            for (JsonNode item : value) {
                check(item, type.getContentType(), place, refusal);
            }
        } else {
            Optional<String> need = need(value, type);
            if (need.isPresent()) {
                throw refusal.apply(place, key(place) + " needs " + need.get());
            }
        }
    }

    static String key(JsonPointer place) {
        return place.matches() ? "The file" : place.last().getMatchingProperty();
    }

    private static Optional<String> need(JsonNode value, JavaType type) {
        if (type.isRecordType()) {
            return Optional.of("settings, each written 'key: value', such as "
                    + keys(type).keySet().iterator().next() + ".");
        }
        if (type.isCollectionLikeType()) {
            return Optional.of("a list in square brackets, such as [first, second].");
        }
        if (type.hasRawClass(Secret.class)) {
            return unless(
                    value.size() == 1 && (isText(value.path("env")) || isText(value.path("file"))),
                    "{env: NAME} or {file: PATH}, to say where the secret is kept. It is never written in this file.");
        }
        if (type.hasRawClass(int.class) || type.hasRawClass(Integer.class)) {
            return unless(value.isInt(), "a whole number.");
        }
        return unless(isText(value), "some text. Put it in single quotes, or remove the line.");
    }

    private static boolean isText(JsonNode value) {
        return value.isTextual() && !value.textValue().isBlank();
    }

    private static Optional<String> unless(boolean met, String need) {
        return met ? Optional.empty() : Optional.of(need);
    }

    private static void checkSection(JsonNode section, JavaType type, JsonPointer place, Refusal refusal)
            throws SetupException {
        Map<String, JavaType> keys = keys(type);
        for (Map.Entry<String, JsonNode> setting : section.properties()) {
            JsonPointer within = place.appendProperty(setting.getKey());
            JavaType wanted = keys.get(setting.getKey());
            if (wanted == null) {
                throw refusal.apply(within, unknown(setting.getKey(), List.copyOf(keys.keySet())));
            }
            check(setting.getValue(), wanted, within, refusal);
        }
    }

    private static String unknown(String key, List<String> known) {
        ToIntFunction<String> distance = other -> LevenshteinDistance.getDefaultInstance()
                .apply(key.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
        String word = key.replaceFirst("(?s)[:=\\s].*", "");
        if (!word.equals(key)) {
            // The value, which may be a secret, has become part of the key.
            return "After '" + word + "' there must be a colon and then a space.";
        }
        return "There is no setting '" + key + "' here. "
                + known.stream()
                        .filter(other -> distance.applyAsInt(other) <= NEAR_MISS)
                        .min(Comparator.comparingInt(distance))
                        .map(near -> "Did you mean " + near + "?")
                        .orElse("Check its spelling and indentation. The settings here are " + Words.list(known) + ".");
    }

    private static Map<String, JavaType> keys(JavaType section) {
        Map<String, JavaType> keys = new LinkedHashMap<>();
        for (RecordComponent component : section.getRawClass().getRecordComponents()) {
            keys.put(component.getName(), TypeFactory.defaultInstance().constructType(component.getGenericType()));
        }
        return keys;
    }
}
