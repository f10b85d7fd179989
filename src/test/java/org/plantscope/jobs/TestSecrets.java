package org.plantscope.jobs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Map;

/** Secrets, made as the configuration file makes them. */
public final class TestSecrets {
    private static final ObjectMapper JSON = new ObjectMapper();

    private TestSecrets() {}

    public static Secret inEnvironment(String variable) {
        return JSON.convertValue(Map.of("env", variable), Secret.class);
    }

    public static Secret inFile(Path file) {
        return JSON.convertValue(Map.of("file", file), Secret.class);
    }
}
