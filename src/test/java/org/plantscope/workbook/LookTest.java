package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

class LookTest {
    private static final List<Style> STYLES = List.of(
            Style.TITLE,
            Style.HEADING,
            Style.TEXT,
            Style.NOTE,
            Style.CELL,
            Style.HEADER,
            Style.LINK,
            Style.GOOD,
            Style.WARNING,
            Style.BAD,
            Style.CELL.inBold(),
            Style.CELL.wrapping(false),
            Style.CELL.formatted("0.000"),
            Style.CELL.aligned(HorizontalAlignment.RIGHT));

    private final XSSFWorkbook workbook = new XSSFWorkbook();

    private List<Short> indexes() {
        return STYLES.stream()
                .map(new Look(workbook)::of)
                .map(XSSFCellStyle::getIndex)
                .toList();
    }

    @Test
    void eachLookGetsOneStyleHoweverOftenItIsAskedFor() {
        List<Short> first = indexes();

        assertThat(first).doesNotHaveDuplicates();
        assertThat(indexes()).isEqualTo(first);
    }

    @Test
    void aStyleIsWhatWasAskedFor() {
        XSSFCellStyle style = new Look(workbook)
                .of(Style.HEADER.aligned(HorizontalAlignment.RIGHT).formatted("0.000"));

        assertThat(style.getFont().getBold()).isTrue();
        assertThat(style.getFillForegroundColorColor().getARGBHex()).isEqualTo("FF" + Colour.BLUE.hex());
        assertThat(style.getAlignment()).isEqualTo(HorizontalAlignment.RIGHT);
        assertThat(style.getDataFormatString()).isEqualTo("0.000");
    }

    @Test
    void theUsersStylesAreLeftAsTheyWere() {
        String before =
                workbook.getCellStyleAt(0).getCoreXf() + workbook.getFontAt(0).toString();

        indexes();

        assertThat(workbook.getCellStyleAt(0).getCoreXf()
                        + workbook.getFontAt(0).toString())
                .isEqualTo(before);
    }
}
