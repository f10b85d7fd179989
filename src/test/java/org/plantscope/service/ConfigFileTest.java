package org.plantscope.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.SetupException;
import org.plantscope.jobs.TestSecrets;
import org.plantscope.mail.MailConfig;
import org.plantscope.web.WebConfig;

class ConfigFileTest {
    @TempDir
    Path folder;

    @Test
    void theCommentedFileChangesNothingAndNamesEverySetting() throws Exception {
        assertThat(List.of(
                        read(ServiceConfig.commentedFile()), read(""), read("# nothing"), read("web:\njobs:\nmail:")))
                .containsOnly(ServiceConfig.DEFAULT);
        for (Class<?> section : List.of(ServiceConfig.class, JobsConfig.class, WebConfig.class, MailConfig.class)) {
            for (RecordComponent setting : section.getRecordComponents()) {
                assertThat(ServiceConfig.commentedFile()).containsPattern("(?m)^# +" + setting.getName() + ":");
            }
        }
    }

    @Test
    void everyLineOfTheCommentedFileWorksOnceUncommented() throws Exception {
        String all = ServiceConfig.commentedFile().replaceAll("(?m)^# (?= *\\w+:( |$))", "");
        ServiceConfig config = read(all.replaceAll("(?m)^ +password:.*", ""));
        assertThat(config.jobs()).isEqualTo(new JobsConfig(3, 500, 30, 200, 240, 4000));
        assertThat(config.web().port()).isEqualTo(WebConfig.DEFAULT.port());
        assertThat(config.mail().orElseThrow().oauth()).isPresent();
        assertThat(read(all.replaceAll("(?s)\n +oauth:.*", ""))
                        .mail()
                        .orElseThrow()
                        .password())
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        format: 1¶foldr: x                            | 2 | Did you mean folder?
        jobs:¶  workers: 2¶  keep-days: 3             | 3 | Did you mean keepDays?
        mail:¶  adress: a@example.org                 | 2 | Did you mean address?
        web:¶port: 80                                 | 2 | Check its spelling and indentation
        jobs:¶  workers: many                         | 2 | workers needs a whole number
        jobs:¶  workers: 2.5                          | 2 | workers needs a whole number
        jobs:¶  keepDays: 9¶  workers: 1              | 3 | workers must be from 2
        web: 8080                                     | 1 | web needs settings
        web:¶  hostNames: a.example.org               | 2 | list in square brackets
        ¶web:¶  address: 0.0.0.0                      | 2 | needs an accessKey
        folder:                                       | 1 | folder needs some text
        folder: a¶data: b¶folder: c                   | 3 | folder is set twice
        folder: a¶---¶data: b                         | 3 | would be ignored
        data: a¶folder: "C:\\Plants\\drop"            | 2 | single quotes
        ¶format: 2¶later: true                        | 2 | newer Plantscope
        just words                                    | 1 | The file needs settings
        web:¶  accessKey: hunter2                     | 2 | never written in this file
        web:¶  accessKey: {hunter2}                   | 2 | never written in this file
        web:¶  accessKey: {env: A, file: hunter2}     | 2 | {env: NAME} or {file: PATH}
        web:¶  accessKey: hunter2: @¶  port: 1        | 2 | not laid out as YAML
        web: {accessKey:hunter2}                      | 1 | a colon and then a space
        """)
    void aMistakeIsNamedWithItsLineAndNoValueThatMightBeSecret(String text, int line, String remedy) {
        assertThatThrownBy(() -> read(text.replace('¶', '\n')))
                .isInstanceOf(SetupException.class)
                .hasMessageStartingWith(folder.resolve("plantscope.yaml") + ", line " + line + ": ")
                .hasMessageContaining(remedy)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Test
    void pathsStartFromTheFileInWhicheverEncodingWindowsSavedIt() throws Exception {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            Path file = Files.write(
                    folder.resolve("saved.yaml"), "\uFEFFfolder: in/../drop\r\ndata: ~/kept\r\n".getBytes(encoding));
            assertThat(ConfigFile.read(file).folder()).contains(folder.resolve("drop"));
            assertThat(ConfigFile.read(file).data()).contains(Places.home().resolve("kept"));
        }
        Path old = Files.write(folder.resolve("old.yaml"), "folder: Müll".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> ConfigFile.read(old)).hasMessageContaining("not UTF-8");
    }

    @Test
    void aSecretIsReadWhenNeededAndNeverPrinted() throws Exception {
        ServiceConfig config = read("web:\n  accessKey: {file: key.txt}");
        Secret key = config.web().accessKey().orElseThrow();
        assertThatThrownBy(key::reveal).hasMessageContaining("Cannot read the file " + folder.resolve("key.txt"));
        Files.writeString(folder.resolve("key.txt"), "\uFEFFhunter2\r\n");
        assertThat(key.reveal()).isEqualTo("hunter2");
        assertThat(config.toString()).contains("key.txt").doesNotContain("hunter2");
        assertThat(TestSecrets.inEnvironment("PATH").reveal())
                .isEqualTo(System.getenv("PATH").strip());
        assertThatThrownBy(TestSecrets.inEnvironment("PLANTSCOPE_UNSET")::reveal)
                .hasMessageContaining("nothing in the environment variable PLANTSCOPE_UNSET");
    }

    @Test
    void theDataFoldersOwnFileIsFoundAndTheCommandLinePrevails() throws Exception {
        read("data: elsewhere\njobs: {keepDays: 7}");
        ServiceConfig found = ServiceConfig.find(Optional.empty(), Optional.of(folder));
        assertThat(found.jobs()).isEqualTo(new JobsConfig(3, 500, 7, 200));
        assertThat(found.dataFolder()).isEqualTo(folder);
        assertThatThrownBy(() -> ServiceConfig.find(Optional.of(folder.resolve("missing.yaml")), Optional.of(folder)))
                .hasMessageContaining("Cannot read the configuration file");
    }

    @Test
    void dataGoesWhereEachSystemExpectsIt() {
        Map<String, String> home =
                Map.of("HOME", folder.toString(), "USERPROFILE", folder.toString(), "XDG_DATA_HOME", "");
        assertThat(Places.usualData("Linux", home)).isEqualTo(folder.resolve(".local/share/plantscope"));
        assertThat(Places.usualData("Mac OS X", home))
                .isEqualTo(folder.resolve("Library/Application Support/Plantscope"));
        assertThat(Places.usualData("Windows 11", home)).isEqualTo(folder.resolve("AppData/Local/Plantscope/data"));
        assertThat(Places.usualData("Linux", Map.of("XDG_DATA_HOME", folder.toString())))
                .isEqualTo(folder.resolve("plantscope"));
    }

    private ServiceConfig read(String text) throws Exception {
        return ConfigFile.read(Files.writeString(folder.resolve("plantscope.yaml"), text));
    }
}
