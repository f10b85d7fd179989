package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Problem;

/** A planner's trips with a table of their own. */
final class Drafts {
    static final String CHOICES = "How it was read";

    private Drafts() {}

    /** The needs-fixing workbook. Sent back unchanged, it must give the same cells to fix, and still no study. */
    static Sample returned(Submission submission) {
        assertThat(submission.study()).isEmpty();
        byte[] content = NeedsFixingWorkbook.write(submission);
        List<Problem> cellsToFix = submission.problems().stream()
                .filter(problem -> problem.isError() && !problem.cell().isEmpty())
                .toList();
        assertThat(Sample.read(content).problems())
                .filteredOn(Problem::isError)
                .isNotEmpty()
                .isEqualTo(cellsToFix);
        return Sample.of(content);
    }

    static Sample confirmed(Sample sample) {
        sample.workbook
                .getSheet("Measures")
                .forEach(row -> row.getCell(1)
                        .setCellValue(row.getCell(1).getStringCellValue().replace("?", "")));
        return sample;
    }

    /** Types beside the label in the first column, as on Measures, Settings and the sheet of choices. */
    static Sample answer(Sample sample, String sheet, String label, String text) {
        return sample.set(beside(sample, sheet, label), text);
    }

    static String beside(Sample sample, String sheet, String label) {
        for (Row row : sample.workbook.getSheet(sheet)) {
            if (label.equals(String.valueOf(row.getCell(0)))) {
                return "'" + sheet + "'!B" + (row.getRowNum() + 1);
            }
        }
        throw new AssertionError(sheet + " has no row for " + label);
    }

    /** The rows drafted for a sheet, as {@link Sample#sheet} takes them, without an empty Status or Period. */
    static List<String> rows(Submission submission, InputSheet sheet) {
        assertThat(submission.draft()).as("%s", submission.problems()).isPresent();
        List<List<Object>> rows = submission.draft().orElseThrow().sheets().get(sheet);
        List<Integer> columns = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> column < row.size() && !"".equals(row.get(column))))
                .boxed()
                .toList();
        return rows.stream()
                .map(row -> columns.stream()
                        .map(column -> shown(row.get(column)))
                        .collect(Collectors.joining(" | "))
                        .strip())
                .toList();
    }

    static String understood(Submission submission) {
        return String.join(" ", submission.draft().orElseThrow().understood());
    }

    static String shown(Object cell) {
        return cell instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : cell.toString();
    }
}
