package org.plantscope.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.RecordInputStream.LeftoverDataException;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.ooxml.HiddenPoiMethods;

/** Converts an Excel 97-2003 workbook, since charts can only be added to an .xlsx, and says what stays behind. */
final class XlsFile {
    private XlsFile() {}

    static OpenedFile open(byte[] content) throws IOException, Refusal {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw Refusal.password();
            }
            if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
                throw Refusal.notAWorkbook();
            }
            Set<String> lost = new TreeSet<>();
            if (root.hasEntryCaseInsensitive("_VBA_PROJECT_CUR")) {
                lost.add("its macros");
            }
            if (root.hasEntryCaseInsensitive("_SX_DB_CUR")) {
                lost.add("its pivot tables (their figures were kept)");
            }
            XSSFWorkbook workbook = convert(new HSSFWorkbook(root, false), lost);
            List<String> warnings = lost.isEmpty()
                    ? List.of()
                    : List.of("This .xls workbook comes back as .xlsx, without " + Words.list(List.copyOf(lost))
                            + ". Your own file is unchanged. To keep everything, save it from Excel as .xlsx (or"
                            + " .xlsm, for macros) and send that.");
            return new OpenedFile(workbook, Map.of(), warnings);
        } catch (EncryptedDocumentException locked) {
            throw Refusal.password();
        } catch (OldExcelFormatException old) {
            throw Refusal.saveAs("from Excel 95 or earlier");
        } catch (LeftoverDataException longerThanPoiExpects) {
            throw Refusal.saveAs("an .xls workbook with a rare kind of content");
        }
    }

    private static XSSFWorkbook convert(HSSFWorkbook from, Set<String> lost) throws Refusal {
        long cells = 0;
        for (Sheet sheet : from) {
            for (Row row : sheet) {
                cells += row.getPhysicalNumberOfCells();
            }
        }
        FileLimits.checkLoadedCells(cells);
        XSSFWorkbook to = new XSSFWorkbook();
        to.getCTWorkbook()
                .getWorkbookPr()
                .setDate1904(from.getInternalWorkbook().isUsing1904DateWindowing());
        for (int index = 0; index < from.getNumberOfSheets(); index++) {
            to.createSheet(from.getSheetName(index));
            to.setSheetVisibility(index, from.getSheetVisibility(index));
        }
        for (HSSFName name : from.getAllNames()) {
            attempt("some named ranges", lost, () -> copy(name, to));
        }
        // These are the planner's own, however many there are.
        to.getStylesSource().setMaxNumberOfDataFormats(Short.MAX_VALUE);
        PartSaver saving = new PartSaver(to, PartSaver::asStored);
        XlsStyles styles = new XlsStyles(from, to);
        for (int index = 0; index < from.getNumberOfSheets(); index++) {
            new XlsCells(from.getSheetAt(index), to.getSheetAt(index), styles, lost).copy();
            new XlsExtras(from.getSheetAt(index), to.getSheetAt(index), styles, saving, lost).copy();
        }
        ValidStyles.mend(to);
        return to;
    }

    /** One feature that POI cannot carry over must not cost the planner an answer. */
    static void attempt(String feature, Set<String> lost, Runnable copying) {
        try {
            copying.run();
        } catch (RuntimeException beyondPoi) {
            lost.add(feature);
        }
    }

    private static void copy(HSSFName name, XSSFWorkbook to) {
        String text = name.getNameName();
        String spelling = text.matches("Print_(Area|Titles)") ? "_xlnm." + text : text;
        // LibreOffice writes the print names twice.
        boolean repeated =
                to.getNames(spelling).stream().anyMatch(other -> other.getSheetIndex() == name.getSheetIndex());
        if (repeated
                || text.startsWith("_xlfn.")
                || text.endsWith("FilterDatabase")
                || name.isFunctionName()
                || name.isDeleted()) {
            return;
        }
        XSSFName copy = to.createName();
        try {
            copy.setSheetIndex(name.getSheetIndex());
            copy.setNameName(spelling);
            copy.setRefersToFormula(name.getRefersToFormula());
            HiddenPoiMethods.xml(copy).setHidden(name.isHidden());
        } catch (RuntimeException e) {
            to.removeName(copy);
            throw e;
        }
    }
}
