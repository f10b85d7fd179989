package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.testing.FilledTemplates;

class SolveCommandTest {
    private static final byte[] SMALL = FilledTemplates.small();
    private static final byte[] ENDLESS = FilledTemplates.endless();

    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void saveInput() throws IOException {
        input = Files.write(folder.resolve("Fleet.xlsx"), SMALL);
    }

    @Test
    void theResultAppearsBesideTheInputWhichIsUnchanged() {
        Call call = Call.of("solve", input);

        assertThat(call.exit()).isZero();
        assertThat(call.out()).contains("Results: " + folder.resolve("Fleet - results.xlsx"));
        assertThat(call.err()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Fleet.xlsx", "Fleet - results.xlsx");
        assertThat(input).hasBinaryContent(SMALL);
    }

    @Test
    void jsonAndModelsGoWhereAsked() throws IOException {
        Path models = folder.resolve("audit/models");

        Call call = Call.of(
                "solve",
                input,
                "-o",
                folder.resolve("out.xlsx"),
                "--json",
                folder.resolve("out.json"),
                "--export-models",
                models);

        assertThat(call.exit()).isZero();
        assertThat(folder.resolve("out.xlsx")).isNotEmptyFile();
        assertThat(json().at("/scenarios/0/changes").asInt()).isEqualTo(1);
        assertThat(models).isDirectoryContaining("glob:**.lp");
    }

    @Test
    void everyProblemIsPrintedAndWrittenWithItsCell() throws IOException {
        Files.write(input, FilledTemplates.broken());

        Call call = Call.of("solve", input, "--json", folder.resolve("out.json"));

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).containsOnlyOnce("Plants!E3").containsOnlyOnce("Measures!B2");
        assertThat(json().findValuesAsText("cell")).contains("E3", "B2");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("Fleet.xlsx", "Fleet - needs fixing.xlsx", "out.json");
    }

    @Test
    void anEarlierResultCannotPassForThatOfABrokenWorkbook() throws IOException {
        Path output = Files.writeString(folder.resolve("out.xlsx"), "an earlier result");
        Files.write(input, FilledTemplates.broken());

        assertThat(Call.of("solve", input, "-o", output).exit()).isEqualTo(1);

        assertThat(Files.readAllBytes(output)).startsWith('P', 'K');
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o", "--json"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making links needs special rights there")
    void theInputIsNeverWrittenUnderAnyOfItsNames(String option) throws IOException {
        for (Path alias : List.of(
                input,
                folder.resolve("./Fleet.xlsx"),
                Files.createSymbolicLink(folder.resolve("soft.xlsx"), input.getFileName()),
                Files.createLink(folder.resolve("hard.xlsx"), input),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("Fleet.xlsx"))) {
            Call call = Call.of("solve", input, option, alias);

            assertThat(call.exit()).isEqualTo(2);
            assertThat(call.err()).contains("never written");
            assertThat(input).hasBinaryContent(SMALL);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making links needs special rights there")
    void anOutputThatIsALinkStaysOne() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.xlsx"), Path.of("kept.xlsx"));

        assertThat(Call.of("solve", input, "-o", link).exit()).isZero();

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("kept.xlsx")).isNotEmptyFile();
    }

    @ParameterizedTest
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @CsvSource({
        "-o, missing/out.xlsx, there is no folder",
        "-o, ., is a folder",
        "--json, Fleet.xlsx/out.json, Cannot write",
        "--json, Fleet - results.xlsx, different names",
        "--export-models, Fleet.xlsx/models, is not a folder",
        "--jscipopt, nowhere, nowhere"
    })
    void aWrongPlaceIsCaughtBeforeSolving(String option, String place, String complaint) throws IOException {
        Files.write(input, ENDLESS);

        Call call = Call.of("solve", input, option, folder.resolve(place));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(complaint).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactly("Fleet.xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Missing.xlsx", "."})
    void anInputThatCannotBeReadIsAWrongCall(String name) {
        Call call = Call.of("solve", folder.resolve(name));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).startsWith("Cannot read " + folder.resolve(name));
    }

    @Test
    void aNameThatExcelWouldRefuseIsPointedOut() {
        assertThat(Call.of("solve", input, "-o", folder.resolve("out.xls")).out())
                .contains("ends in .xlsx");
    }

    @Test
    void textFromAWorkbookCannotCommandTheTerminal() throws IOException {
        Files.write(input, FilledTemplates.typedInto(SMALL, Map.of("Plants!E3", List.of("_x001B_[2Jgone"))));

        assertThat(Call.of("solve", input).err()).contains("[2Jgone").doesNotContain("\u001b");
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out.json").toFile());
    }
}
