package org.plantscope.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.study.Problem;

class JobStoreTest {
    @TempDir
    Path data;

    /** The file holds two made-up jobs and a record, in the first release's format. Never make it again. */
    private void copyFormatOne() throws Exception {
        try (InputStream stored = getClass().getResourceAsStream("made-up-format-1.sqlite")) {
            Files.copy(stored, data.resolve(Database.FILE_NAME));
        }
    }

    @Test
    void aStoreOfFormatOneOpensWhole() throws Exception {
        copyFormatOne();
        try (JobQueue queue = TestQueue.open(data)) {
            String owed = "1".repeat(32);
            assertThat(queue.undelivered("mail"))
                    .containsExactly(new Job(
                            owed,
                            "mail",
                            "Made up é.xlsx",
                            "ann@example.org",
                            JobState.NEEDS_FIXING,
                            "",
                            1,
                            Instant.parse("2026-01-01T00:00:00Z"),
                            List.of("One made-up problem."),
                            Optional.of("Made up é - needs fixing.xlsx")));
            assertThat(queue.workbook(owed)).contains("made-up workbook".getBytes(UTF_8));
            assertThat(queue.json(owed)).contains("{\"format\":1}".getBytes(UTF_8));
            assertThat(queue.problems(owed)).containsExactly(Problem.error("Plants", "D7", "Made up."));
            assertThat(queue.submit(Request.of("mail", "Again.xlsx").once("message 1"), new byte[0])
                            .id())
                    .isEqualTo(owed);
            assertThat(queue.records("mail").get("made up")).contains("kept");
            assertThat(TestQueue.awaitFinished(queue, "2".repeat(32)).answerName())
                    .contains("Made up - needs fixing.xlsx");
        }
    }

    @Test
    void aLaterFormatMigratesTheStoreOnceAndIsThenRefusedByThisRelease() throws Exception {
        copyFormatOne();
        for (int start = 0; start < 2; start++) {
            try (Database database =
                    Database.open(data, followedBy("ALTER TABLE job ADD COLUMN later TEXT DEFAULT 'new';"))) {
                assertThat(database.query("SELECT later FROM job", row -> row.getString(1)))
                        .containsExactly("new", "new");
            }
        }
        assertThatThrownBy(() -> Database.open(data))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("newer Plantscope");
    }

    @Test
    void aMigrationThatFailsHalfWayChangesNothing() throws Exception {
        copyFormatOne();
        assertThatThrownBy(() -> Database.open(data, followedBy("DELETE FROM job; DROP TABLE missing;")))
                .isInstanceOf(SetupException.class);
        try (Database database = Database.open(data)) {
            assertThat(new JobStore(database).undelivered("mail")).hasSize(1);
        }
    }

    @Test
    void aDamagedStoreIsRefusedAndLeftAsItIs() throws Exception {
        Path file = Files.writeString(data.resolve(Database.FILE_NAME), "not a database ".repeat(99));
        assertThatThrownBy(() -> Database.open(data))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("restore it");
        assertThat(file).hasContent("not a database ".repeat(99));
    }

    @Test
    void aWriteThatFindsNoRoomLeavesNoHalfOfAJobAndWorksLater() throws Exception {
        try (Database database = Database.open(Files.createDirectory(data.resolve("50% of #1 & 'more'")))) {
            JobStore store = new JobStore(database);
            Request request = Request.of("test", "Fleet.xlsx").once("key");
            Ending large = new Ending(
                    JobState.DONE, List.of(), Optional.empty(), Map.of(JobStore.Part.WORKBOOK, new byte[999_999]));
            database.query("PRAGMA max_page_count = 50", row -> 0);
            assertThatThrownBy(() -> store.add(request, new byte[999_999]))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining("full");
            assertThat(store.find("test", "key")).isEmpty();
            String id = store.add(request, new byte[9]).id();
            assertThatThrownBy(() -> store.finish(id, large)).isInstanceOf(StoreException.class);
            assertThat(store.find(id).orElseThrow().state()).isEqualTo(JobState.QUEUED);

            database.query("PRAGMA max_page_count = 5000", row -> 0);
            store.finish(id, large);
            assertThat(store.part(id, JobStore.Part.WORKBOOK).orElseThrow()).hasSize(999_999);
            store.removeFinishedBefore(Instant.now().plusSeconds(1));
            assertThat(database.first("PRAGMA page_count", row -> row.getInt(1)).orElseThrow())
                    .as("space is given back")
                    .isLessThan(50);
        }
    }

    private static List<String> followedBy(String migration) {
        return Stream.concat(Database.migrations().stream(), Stream.of(migration))
                .toList();
    }
}
