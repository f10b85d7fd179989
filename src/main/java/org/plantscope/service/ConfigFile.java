package org.plantscope.service;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.plantscope.jobs.SetupException;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads the YAML file. The libraries' own messages quote it, and might show a password, so none is passed on. */
final class ConfigFile {
    static final String NAME = "plantscope.yaml";

    private static final int FORMAT = 1;

    private final Path file;
    private final ObjectMapper yaml;
    private final Map<JsonPointer, Integer> lines = new HashMap<>();

    private ConfigFile(Path file) {
        this.file = file;
        this.yaml = YAMLMapper.builder()
                .addModule(new Jdk8Module())
                .addModule(new SimpleModule().addDeserializer(Path.class, new PathReader()))
                .build();
    }

    static ServiceConfig read(Path file) throws SetupException {
        try {
            return new ConfigFile(file).parse(decode(Files.readAllBytes(file)));
        } catch (CharacterCodingException notUnicode) {
            throw new SetupException(file + " is not UTF-8 text. Save it again with the encoding UTF-8.");
        } catch (IOException unreadable) {
            throw new SetupException(
                    "Cannot read the configuration file " + file + ". Check its name, and that you may read it.");
        }
    }

    static String commented() {
        try (InputStream text = Objects.requireNonNull(ConfigFile.class.getResourceAsStream(NAME))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** PowerShell's > writes UTF-16, and Notepad may begin UTF-8 with a byte order mark. */
    private static String decode(byte[] bytes) throws CharacterCodingException {
        boolean wide = bytes.length > 0 && (bytes[0] & 0xfe) == 0xfe;
        return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString()
                .replaceFirst("^\uFEFF", "");
    }

    private ServiceConfig parse(String text) throws IOException, SetupException {
        noteLines(text);
        JsonNode root = yaml.readTree(text);
        if (root.isMissingNode() || root.isNull()) {
            return ServiceConfig.DEFAULT;
        }
        if (root instanceof ObjectNode settings && settings.has("format")) {
            checkFormat(settings.remove("format"));
        }
        ConfigShape.check(root, yaml.constructType(ServiceConfig.class), JsonPointer.empty(), this::wrong);
        try {
            return yaml.treeToValue(root, ServiceConfig.class);
        } catch (JsonMappingException refused) {
            throw explain(refused);
        }
    }

    private void checkFormat(JsonNode format) throws SetupException {
        if (!format.isInt() || format.intValue() != FORMAT) {
            throw wrong(
                    JsonPointer.compile("/format"),
                    format.asInt() > FORMAT
                            ? "This file is for a newer Plantscope. Install that release, or start from a fresh file."
                            : "format must be " + FORMAT + ".");
        }
    }

    private void noteLines(String text) throws IOException, SetupException {
        try (JsonParser parser = yaml.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonPointer place = parser.getParsingContext().pathAsPointer();
                if (token == JsonToken.FIELD_NAME
                        && lines.put(place, parser.currentTokenLocation().getLineNr()) != null) {
                    throw wrong(place, parser.currentName() + " is set twice. Remove one of them.");
                }
                if (parser.getParsingContext().inRoot() && parser.nextToken() != null) {
                    throw onLine(
                            parser.currentTokenLocation().getLineNr(),
                            "Settings after --- would be ignored. Remove that line.");
                }
            }
        } catch (JsonProcessingException malformed) {
            int line = malformed.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                    ? marked.getProblemMark().getLine() + 1
                    : malformed.getLocation() == null
                            ? 1
                            : malformed.getLocation().getLineNr();
            throw onLine(
                    line,
                    "This line, or the one before, is not laid out as YAML. Write 'key: value', indent with spaces"
                            + " and not tabs, and put Windows paths in single quotes.");
        }
    }

    private SetupException explain(JsonMappingException refused) {
        JsonPointer place = JsonPointer.empty();
        for (JsonMappingException.Reference step : refused.getPath()) {
            place = step.getFieldName() == null ? place : place.appendProperty(step.getFieldName());
        }
        if (refused instanceof ValueInstantiationException
                && refused.getCause() instanceof IllegalArgumentException ours) {
            // A section's own complaint begins with the key that it is about, where there is one.
            String message = String.valueOf(ours.getMessage());
            JsonPointer key = place.appendProperty(message.replaceFirst("(?s)\\W.*", ""));
            return wrong(lines.containsKey(key) ? key : place, message);
        }
        return wrong(place, "The value of " + ConfigShape.key(place) + " cannot be used. Check how it is written.");
    }

    private SetupException wrong(JsonPointer place, String message) {
        return onLine(lines.getOrDefault(place, 1), message);
    }

    private SetupException onLine(int line, String message) {
        return new SetupException(file + ", line " + line + ": " + message);
    }

    /** A service has no telling working folder, so paths start from the file's own. */
    private final class PathReader extends JsonDeserializer<Path> {
        @Override
        public Path deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            String path = parser.getText();
            return path.startsWith("~/") || path.startsWith("~\\")
                    ? Places.home().resolve(path.substring(2))
                    : file.toAbsolutePath().resolveSibling(path).normalize();
        }
    }
}
