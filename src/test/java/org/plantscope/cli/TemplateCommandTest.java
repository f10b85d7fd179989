package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.workbook.Submission;

class TemplateCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesTheExampleThatIsNamed() throws IOException {
        Path file = folder.resolve("example.xlsx");

        assertThat(Call.of("template", file, "--example", "Haulage").exit()).isZero();

        try (Submission submission = Submission.read(Files.readAllBytes(file), "example.xlsx")) {
            assertThat(submission.study().orElseThrow().transport()).isPresent();
        }
    }

    @Test
    void anUnknownExampleListsTheKnownOnes() {
        Call call = Call.of("template", folder.resolve("example.xlsx"), "--example", "trains");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("emissions", "haulage", "trends");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replacesAFileOnlyWhenForced() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.xlsx"), "a week of work");

        Call refused = Call.of("template", file);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("--force");
        assertThat(file).hasContent("a week of work");

        assertThat(Call.of("template", file, "--force").exit()).isZero();
        assertThat(Files.readAllBytes(file)).startsWith('P', 'K');
    }
}
