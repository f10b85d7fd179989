package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Study;
import org.plantscope.workbook.Sample.Formatted;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;

class NumbersTest {
    private static final Object[] PERCENTS = Stream.of(0.85, 0.915, 0.78, 0.88, 0.93)
            .map(value -> new Formatted(value, "0.0%"))
            .toArray();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12,5           | 12.5
            0,125          | 0.125
            1234,567       | 1234.567
            1,234,567      | 1234567
            1.234.567      | 1234567
            1,234.5        | 1234.5
            1.234,5        | 1234.5
            1 234,5        | 1234.5
            1\u202F234     | 1234
            1'234.5        | 1234.5
            12,34,567      | 1234567
            £1,234.50      | 1234.5
            1.234,50 €     | 1234.5
            EUR 12         | 12
            -£12           | -12
            (12.5)         | -12.5
            −3             | -3
            +3             | 3
            .5             | 0.5
            '42            | 42
            1.234E+05      | 123400
            1,5e-3         | 0.0015
            12.5 mg/Nm³    | 12.5
            12MG/NM3       | 12
            １２．５       | 12.5
            ١٢٫٥           | 12.5
            """)
    void textThatCanMeanOnlyOneNumberIsRead(String typed, double expected) {
        assertThat(read(typed, new Findings())).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,234",
                "1,23,4",
                "1.2.3",
                "12 34",
                "10-20",
                "1/2",
                "5k",
                "12¹",
                "12*",
                "~5",
                "--5",
                "NaN",
                "Infinity",
                "1e999",
                "0x1F",
                "5d",
                "TRUE",
                "1,234.5,6",
                "2024-03-01",
                "≤ 5"
            })
    void anythingElseIsAskedAbout(String typed) {
        Findings findings = new Findings();
        assertThat(read(typed, findings)).isEmpty();
        assertThat(findings.problems())
                .singleElement()
                .matches(problem -> problem.isError() && problem.cell().equals("A1"));
    }

    @Test
    void theOtherTextInAColumnDecidesWhatACommaMeans() {
        assertThat(nox(Sample.full()
                        .set("Plants!D2", "1,234", "2,5", "3,125", "4,5", "1,75")
                        .study()))
                .startsWith(1.234);
        assertThat(nox(Sample.full().set("Plants!D2", "1,234", "2,500.5").study()))
                .startsWith(1234.0);
        assertThat(nox(Sample.full().set("Plants!D2", "1.234", "2.500,5").study()))
                .startsWith(1234.0);
    }

    @Test
    void theSizeOfTheOtherFiguresDecidesWithAWarning() {
        assertThat(nox(Sample.full().set("Plants!D2", "1,234").studyWarning("Plants!D2", "read as 1234,")))
                .startsWith(1234.0);
        assertThat(nox(Sample.full().set("Plants!D2", "95,250").studyWarning("Plants!D2", "read as 95.25,")))
                .startsWith(95.25);
    }

    @Test
    void withNoEvidenceOrConflictingEvidenceItAsks() {
        Sample.full().set("Goals!D2", "1,234").fails("Goals!D2", "could mean 1234 or 1.234");
        Sample.full().set("Plants!D2", "1,234", 2, 900).fails("Plants!D2", "could mean 1234 or 1.234");
        Sample.full().set("Plants!D2", "1,234", "240,5").fails("Plants!D2", "could mean 1234 or 1.234");
    }

    @Test
    void percentagesAreInPointsWhereTheUnitIsPerCent() {
        Study clean = Sample.full().study();
        assertThat(Sample.full().set("Plants!E2", PERCENTS).study()).isEqualTo(clean);
        assertThat(Sample.full().set("Thresholds!E3", new Formatted(0.86, "0%")).study())
                .isEqualTo(clean);
        assertThat(Sample.full().set("Plants!E2", new Formatted(85, "0\"%\"")).study())
                .isEqualTo(clean);
        assertThat(Sample.full().set("Plants!E2", "85%").studyWarning("Plants!E2", "some have none"))
                .isEqualTo(clean);
    }

    @Test
    void aPercentageAgainstAPlainNumberOnAnotherScaleIsAskedAbout() {
        Sample.full().set("Plants!E2", PERCENTS).set("Plants!E4", 0.78).fails("Plants!E4", "while Plants!E2 holds 85%");
        Sample.scoresOnly()
                .clear("Measures!C5")
                .set("Plants!E2", "85%")
                .fails("Plants!E2", "while Plants!E3 holds 91.5");
        Sample.full().clear("Measures!C5").set("Plants!E2", PERCENTS).fails("Thresholds!E3", "run from 78% to 93%");
        Sample.full().clear("Measures!C5").set("Thresholds!E3", "86%").fails("Thresholds!E3", "without a % sign");
        Sample.full()
                .set("Plants!E2", 0.85, 0.915, 0.78, 0.88, 0.93)
                .set("Thresholds!E3", "86%")
                .fails("Thresholds!E3", "run from 0.78 to 0.93");
    }

    @Test
    void aNumberThatBecameADateIsAskedAbout() {
        Sample.full()
                .set("Plants!D2", new Formatted(LocalDate.of(2024, 5, 1), "dd-mmm"))
                .fails("Plants!D2", "holds the date or time 2024-05-01. Excel may have turned a number into it");
    }

    @Test
    void aRaisedFootnoteMarkIsNotADigit() {
        Sample sample = Sample.full();
        Font raised = sample.workbook.createFont();
        raised.setTypeOffset(Font.SS_SUPER);
        XSSFRichTextString text = new XSSFRichTextString("951");
        text.applyFont(2, 3, raised);
        sample.cell("Plants!D2").setCellValue(text);
        sample.fails("Plants!D2", "holds '95¹'");
    }

    private static List<Double> read(String typed, Findings findings) {
        Entry entry = Entry.blank("Sheet", 0, 0).withText(Entry.Kind.TEXT, typed);
        return new NumberColumn(List.of(entry), true, Notation.UNKNOWN, findings)
                .read(entry, List.of("mg/Nm3"), () -> "Enter a number.").stream()
                        .map(Figure::value)
                        .toList();
    }

    private static List<Double> nox(Study study) {
        return study.plants().stream().map(plant -> plant.values().get("NOx")).toList();
    }
}
