package org.plantscope.mail;

import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Mail settings, written as in the configuration file. Later lines replace earlier ones. */
final class Settings {
    /** Enough to be valid. Tests that connect replace the servers with their own. */
    private static final String LEAST = """
        address: plantscope@council.test
        allow: [council.test, cy@partner.test]
        imap: {host: localhost}
        smtp: {host: localhost}
        password: {env: UNUSED}
        """;

    private static final YAMLMapper YAML = YAMLMapper.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .build();

    private Settings() {}

    static MailConfig with(String... lines) throws IOException {
        return YAML.readValue(text(lines), MailConfig.class);
    }

    /** With each setting once. */
    static String text(String... lines) throws IOException {
        return YAML.writeValueAsString(YAML.readTree(LEAST + String.join("\n", lines)));
    }

    static String server(String protocol, String host, int port, String security) {
        return "%s: {host: %s, port: %s, security: %s}".formatted(protocol, host, port, security);
    }

    static String secret(Path file, String value) throws IOException {
        return "{file: '" + Files.writeString(file, value) + "'}";
    }
}
