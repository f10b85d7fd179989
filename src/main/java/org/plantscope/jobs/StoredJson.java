package org.plantscope.jobs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.plantscope.study.Problem;

/** Lists as the job store keeps them. The layout is part of the store's format, whatever becomes of the classes. */
final class StoredJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private StoredJson() {}

    static String ofSentences(List<String> sentences) {
        return JSON.valueToTree(sentences).toString();
    }

    static List<String> sentences(String stored) {
        return List.of(read(stored, String[].class));
    }

    static byte[] ofProblems(List<Problem> problems) {
        List<List<String>> rows = problems.stream()
                .map(problem -> List.of(
                        problem.severity().name(),
                        problem.sheet(),
                        problem.cell(),
                        problem.message(),
                        problem.kind().name(),
                        Boolean.toString(problem.namesItsPlace())))
                .toList();
        return JSON.valueToTree(rows).toString().getBytes(StandardCharsets.UTF_8);
    }

    static List<Problem> problems(byte[] stored) {
        return List.of(read(new String(stored, StandardCharsets.UTF_8), String[][].class)).stream()
                .map(row -> new Problem(
                        Problem.Severity.valueOf(row[0]),
                        row[1],
                        row[2],
                        row[3],
                        row.length > 4 ? Problem.Kind.valueOf(row[4]) : Problem.Kind.ORDINARY,
                        row.length > 5 && Boolean.parseBoolean(row[5])))
                .toList();
    }

    private static <T> T read(String stored, Class<T> type) {
        try {
            return JSON.readValue(stored, type);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
