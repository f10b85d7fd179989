package org.plantscope.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Verdict;
import org.plantscope.study.Problem;
import org.plantscope.testing.Answers;

/**
 * Does what the numbered steps of docs/guide.md say, each to the workbook that the one before gave.
 *
 * <p>A sheet's name in bold turns to that sheet, and a paragraph that begins "Send" sends the workbook. A table is
 * typed in before that, and after it must be what the sheet shows. A quotation must stand in a cell of the sheet,
 * and every warning must be quoted. {@code -Dguide=DIR} keeps the replies.
 */
class GuideTest {
    private static final Path GUIDE = Path.of("docs", "guide.md");
    private static final Pattern OWN_TABLE = Pattern.compile("]\\(([^)]+\\.csv)\\)");
    private static final Pattern BOLD = Pattern.compile("\\*\\*(.+?)\\*\\*");
    private static final Pattern CHANGE = Pattern.compile("[Cc]hange [^`.]*`(.+?)` to `(.+?)`");

    private final SoftAssertions softly = new SoftAssertions();
    private Desk desk;
    private final List<String> unmentioned = new ArrayList<>();
    private String sheet = "";
    private int trips;

    @Test
    void everyStepGivesWhatTheGuideSays() throws Exception {
        List<String> steps = Arrays.stream(Files.readString(GUIDE).split("\n## "))
                .filter(section -> section.matches("(?s)\\d+\\. .*"))
                .toList();
        assertThat(steps).hasSizeGreaterThan(3);

        for (String step : steps) {
            follow(step);
        }

        softly.assertAll();
    }

    private void follow(String step) throws Exception {
        boolean sent = false;
        int checks = 0;
        for (String block : step.strip().split("\n\n")) {
            if (block.startsWith("|") && !sent) {
                desk.type(sheet, table(block));
            } else if (block.startsWith("|")) {
                List<List<String>> table = table(block);
                softly.assertThat(desk.table(sheet, table.get(0))).as(sheet).containsSubsequence(table);
                checks++;
            } else if (block.startsWith(">")) {
                quotations(block).forEach(this::expect);
                checks++;
            } else {
                if (block.startsWith("Send")) {
                    send();
                    sent = true;
                }
                read(block.replace('\n', ' '));
            }
        }
        String title = step.lines().findFirst().orElseThrow();
        assertThat(sent).as("'%s' sends the workbook", title).isTrue();
        softly.assertThat(unmentioned)
                .as("warnings that '%s' does not quote", title)
                .isEmpty();
        assertThat(checks).as("what '%s' says comes back", title).isPositive();
    }

    private void read(String paragraph) {
        BOLD.matcher(paragraph).results().map(bold -> bold.group(1)).forEach(name -> {
            assertThat(desk.has(name)).as("a sheet called %s", name).isTrue();
            sheet = name;
        });
        CHANGE.matcher(paragraph).results().forEach(change -> desk.replace(sheet, change.group(1), change.group(2)));
    }

    private void send() throws Exception {
        Answer answer = Answers.to(trips == 0 ? ownTable() : desk.saved());
        trips++;
        String kept = System.getProperty("guide");
        if (kept != null) {
            Files.write(Files.createDirectories(Path.of(kept)).resolve(trips + ".xlsx"), answer.workbook());
        }
        assertThat(answer.verdict())
                .as("trip %d, with %s", trips, answer.problems())
                .isEqualTo(trips == 1 ? Verdict.NEEDS_FIXING : Verdict.DONE);
        unmentioned.clear();
        answer.problems().stream()
                .filter(problem -> !problem.isError())
                .map(Problem::message)
                .forEach(unmentioned::add);
        desk = new Desk(answer.workbook());
    }

    private void expect(String quotation) {
        unmentioned.removeIf(warning -> warning.contains(quotation));
        softly.assertThat(String.join("\n", desk.texts(sheet)))
                .as("%s on trip %d", sheet, trips)
                .contains(quotation);
    }

    private static byte[] ownTable() throws IOException {
        Matcher link = OWN_TABLE.matcher(Files.readString(GUIDE));
        assertThat(link.find()).as("a link to the table").isTrue();
        return Files.readAllBytes(GUIDE.resolveSibling(link.group(1)));
    }

    private static List<String> quotations(String block) {
        return Arrays.stream(block.replaceAll("(?m)^> ?", "").split("\n\n"))
                .map(quotation -> quotation.replace('\n', ' '))
                .toList();
    }

    private static List<List<String>> table(String block) {
        return block.lines()
                .filter(line -> !line.startsWith("|--"))
                .map(line -> Arrays.stream(line.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
    }
}
