package org.plantscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One value that a release gave wrongly, and the right one, which is then guarded in its place.
 *
 * @param file such as "1.1.0/years.json"
 * @param value missing where the field should not have been given at all
 */
record Correction(String file, String field, JsonNode value) {
    private static final String ABSENT = "absent";
    private static final Pattern LINE = Pattern.compile("(\\S+\\.json) (/.+?) = (.+)");

    static List<Correction> all() throws IOException {
        List<Correction> all = new ArrayList<>();
        Path folder = Released.FOLDER.resolve("corrections");
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.sorted().toList()) {
                    all.addAll(read(Files.readString(file)));
                }
            }
        }
        return all;
    }

    /** The reason comes first, on lines that start with #. */
    static List<Correction> read(String text) throws IOException {
        assertThat(text).as("Corrections start with their reason").containsPattern("\\A# \\S");
        List<Correction> corrections = new ArrayList<>();
        for (String line :
                text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
            Matcher parts = LINE.matcher(line.strip());
            assertThat(parts.matches())
                    .as("Expected RELEASE/FILE.json /FIELD = VALUE, but found: %s", line)
                    .isTrue();
            JsonNode value =
                    parts.group(3).equals(ABSENT) ? MissingNode.getInstance() : Figures.JSON.readTree(parts.group(3));
            corrections.add(new Correction(parts.group(1), parts.group(2), value));
        }
        assertThat(corrections).as("A reason that corrects nothing: %s", text).isNotEmpty();
        return corrections;
    }

    /** A copy of the file's figures with its corrections made. Each must change a guarded value, and no other's. */
    static JsonNode apply(List<Correction> corrections, String file, JsonNode released) {
        JsonNode corrected = released.deepCopy();
        List<Correction> own =
                corrections.stream().filter(each -> each.file.equals(file)).toList();
        for (Correction each : own) {
            assertThat(own)
                    .as("Corrected twice: %s", each)
                    .filteredOn(other -> (other.field + "/").startsWith(each.field + "/"))
                    .hasSize(1);
            each.applyTo(corrected);
        }
        return corrected;
    }

    private void applyTo(JsonNode figures) {
        JsonPointer place = JsonPointer.compile(field);
        assertThat(figures.at(place).isMissingNode())
                .as("The release has no such field: %s", this)
                .isFalse();
        assertThat(Figures.differences(file, field, value, figures.at(place)))
                .as("This correction changes nothing, so remove it: %s", this)
                .isNotEmpty();
        if (figures.at(place.head()) instanceof ArrayNode list) {
            list.set(place.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) figures.at(place.head())).set(place.last().getMatchingProperty(), value);
        }
    }

    /** As a line of a file of corrections. */
    @Override
    public String toString() {
        return file + " " + field + " = " + (value.isMissingNode() ? ABSENT : value);
    }
}
