package org.plantscope.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFShapeGroup;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSimpleShape;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTOneCellAnchor;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.xlsx.SheetWriter;
import org.plantscope.report.layout.Book;
import org.plantscope.study.Location;
import org.plantscope.testing.LibreOffice;
import org.plantscope.testing.OpenXml;

/** The map in a workbook. */
class MapSheetTest {
    private static final List<String> NAMES = List.of("札幌市駒岡清掃工場", "محطة الشمال", "R&D <Hørsholm>");
    private static final byte[] WORKBOOK = workbook();

    private static byte[] workbook() {
        Book book = new Book(new XSSFWorkbook());
        DrawnMap map = new Region()
                .plant(NAMES.get(0), Symbol.OPEN, 400, 55.5, 11.5)
                .plant(NAMES.get(1), Symbol.CLOSED, 100, 55.6, 12.2)
                .plant(NAMES.get(2), Symbol.BUILT, 100, 55.9, 12.4)
                .plant("Bell\u0007 \ud800", Symbol.NOT_BUILT, 100, 54.8, 11.9)
                .source("Due north", 100, new Location(55.8, 11.5))
                .landfilled("Village", 100, new Location(55.1, 11.9))
                .map()
                .orElseThrow();
        Document document = new Document();
        document.add("Base", "").add(new Part.OfMap(height -> map));
        new SheetWriter(book, document, page -> {}).fill();
        return book.save();
    }

    @Test
    void itIsOneGroupWithAltTextAndRealNamesOverEmptyRows() throws Exception {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(WORKBOOK))) {
            XSSFSheet sheet = workbook.getSheet("Base");
            assertThat(sheet.getDrawingPatriarch().getShapes()).hasSize(1);
            XSSFShapeGroup group =
                    (XSSFShapeGroup) sheet.getDrawingPatriarch().getShapes().get(0);
            assertThat(group.getCTGroupShape().getNvGrpSpPr().getCNvPr().getDescr())
                    .contains("Stays open: " + NAMES.get(0), "Sending waste to outlets: Village");
            assertThat(StreamSupport.stream(group.spliterator(), false)
                            .map(shape -> ((XSSFSimpleShape) shape).getText()))
                    .containsAll(NAMES);

            CTOneCellAnchor anchor = sheet.getDrawingPatriarch().getCTDrawing().getOneCellAnchorArray(0);
            double emptyPoints = 0;
            for (int row = anchor.getFrom().getRow(); sheet.getRow(row).getPhysicalNumberOfCells() == 0; row++) {
                emptyPoints += sheet.getRow(row).getHeightInPoints();
            }
            assertThat(emptyPoints).isGreaterThan(Units.toPoints(anchor.getExt().getCy()));
        }
    }

    @Test
    void microsoftsValidatorAcceptsIt() throws Exception {
        OpenXml.assertValid(WORKBOOK);
    }

    @Test
    void libreOfficeReadsItsShapesAndNames(@TempDir Path folder) throws Exception {
        LibreOffice.convert("fods", folder, Files.write(folder.resolve("map.xlsx"), WORKBOOK));

        assertThat(Files.readString(folder.resolve("map.fods")))
                .contains("<draw:g ", "draw:enhanced-path", NAMES.get(0) + "</text:", NAMES.get(1) + "</text:");
    }
}
