package org.plantscope.jobs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a password or key is kept: {@code {env: NAME}} or {@code {file: PATH}}. It never holds the value itself. */
public final class Secret {
    private final @Nullable String variable;
    private final @Nullable Path file;

    @JsonCreator
    private Secret(@JsonProperty("env") @Nullable String variable, @JsonProperty("file") @Nullable Path file) {
        if ((variable == null) == (file == null)) {
            throw new IllegalArgumentException("Give either env, the name of an environment variable, or file.");
        }
        this.variable = variable;
        this.file = file;
    }

    /** Reads the value afresh, so that a changed file needs no restart. Space around it is dropped. */
    public String reveal() throws SetupException {
        String value = file == null ? Objects.requireNonNullElse(System.getenv(variable), "") : read(file);
        if (value.isBlank()) {
            throw new SetupException("There is nothing in " + this + ". Put the password or key there.");
        }
        return value.strip();
    }

    private String read(Path source) throws SetupException {
        try {
            // Notepad may begin a file with a byte order mark.
            return Files.readString(source).replaceFirst("^\uFEFF", "");
        } catch (IOException unreadable) {
            throw new SetupException(
                    "Cannot read " + this + ". It must be plain UTF-8 text that the service's account may read.");
        }
    }

    @Override
    public String toString() {
        return file == null ? "the environment variable " + variable : "the file " + file;
    }
}
