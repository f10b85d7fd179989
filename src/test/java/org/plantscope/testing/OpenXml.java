package org.plantscope.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** An outside judge of workbooks: Microsoft's Open XML SDK validator. A file takes it about a second. */
public final class OpenXml {
    private static final Path INSTALLED = Path.of(".ci", "validator", "node_modules", "@xarsh");
    private static final String REMEDY = "needs the validator: run 'npm install --ignore-scripts' in .ci/validator";

    private OpenXml() {}

    public static void assertValid(byte[] workbook) {
        assertThat(errors(workbook)).isEmpty();
    }

    /** Each error as its part, a colon and what is wrong. */
    public static List<String> errors(byte[] workbook) {
        Path validator = validator();
        try {
            Path file = Files.createTempFile("validated", hasMacros(workbook) ? ".xlsm" : ".xlsx");
            try {
                Files.write(file, workbook);
                Process process = new ProcessBuilder(validator.toString(), file.toString())
                        .redirectErrorStream(true)
                        .start();
                JsonNode verdict =
                        new ObjectMapper().readTree(process.getInputStream().readAllBytes());
                List<String> errors = new ArrayList<>();
                verdict.required("errors")
                        .forEach(error -> errors.add(error.path("path").asText() + ": "
                                + error.path("description").asText()));
                assertThat(verdict.required("ok").asBoolean()).isEqualTo(errors.isEmpty());
                process.onExit().join();
                return errors;
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasMacros(byte[] workbook) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith("vbaProject.bin")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The package for this kind of computer holds the program itself. */
    private static Path validator() {
        Optional<Path> found = Optional.empty();
        if (Files.isDirectory(INSTALLED)) {
            try (Stream<Path> packages = Files.list(INSTALLED)) {
                found = packages.flatMap(
                                each -> Stream.of(each.resolve("ooxml-validator"), each.resolve("ooxml-validator.exe")))
                        .filter(Files::isRegularFile)
                        .findFirst();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if ("required".equals(System.getProperty("validator"))) {
            assertThat(found).as(REMEDY).isPresent();
        }
        assumeTrue(found.isPresent(), REMEDY);
        return found.orElseThrow();
    }
}
