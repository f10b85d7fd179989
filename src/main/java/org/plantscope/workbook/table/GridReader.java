package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRElt;
import org.plantscope.workbook.internal.ooxml.PlainRows;
import org.plantscope.workbook.internal.ooxml.PlainRows.StoredCell;
import org.plantscope.workbook.internal.ooxml.PlainRows.StoredRow;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.Line.Trait;

/** Copies what a sheet holds into a {@link Grid}, leaving the sheet as it was. */
public final class GridReader {
    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final Map<String, Iterable<Row>> unloadedRows;
    private final CellFormats formats;
    private final Formulas formulas;
    private final SharedStrings texts;

    /** The unloaded rows are those of sheets that look empty in the workbook, by the name of the sheet. */
    public GridReader(XSSFWorkbook workbook, Map<String, Iterable<Row>> unloadedRows) {
        this.unloadedRows = unloadedRows;
        texts = workbook.getSharedStringSource();
        formats = new CellFormats(workbook);
        formulas = new Formulas(workbook, formats, unloadedRows);
    }

    /** Reads at most so many filled rows. */
    public Grid read(XSSFSheet sheet, int mostLines, Findings findings) {
        String name = sheet.getSheetName();
        List<Entry> links = new ArrayList<>();
        Iterable<Row> rows = unloadedRows.getOrDefault(name, sheet);
        NavigableMap<Integer, Line> lines = rows instanceof PlainRows plain
                ? filled(plain.stored(), row -> line(name, row), mostLines)
                : filled(rows.iterator(), row -> line(name, row, links, findings), mostLines);
        sheet.getMergedRegions().forEach(region -> merge(region, lines));
        if (!links.isEmpty()) {
            findings.warning(
                    links.get(0),
                    (links.size() == 1 ? "takes its value" : "and other cells take their values")
                            + " from another file. What was last saved in this workbook was used; if that file has"
                            + " changed, update the links in Excel and save again.");
        }
        return new Grid(name, List.copyOf(lines.values()));
    }

    static Entry text(Entry place, String text) {
        return Text.tidy(text).isEmpty() ? place : place.withText(Kind.TEXT, text);
    }

    private static <R> NavigableMap<Integer, Line> filled(Iterator<R> rows, Function<R, Line> read, int most) {
        NavigableMap<Integer, Line> lines = new TreeMap<>();
        while (lines.size() < most && rows.hasNext()) {
            Line line = read.apply(rows.next());
            if (!line.entries().isEmpty()) {
                lines.put(line.row(), line);
            }
        }
        return lines;
    }

    private Line line(String sheet, StoredRow row) {
        List<Entry> entries = new ArrayList<>(row.cells().size());
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (StoredCell cell : row.cells()) {
            Entry entry = entry(cell, Entry.blank(sheet, row.number(), cell.column()));
            if (counts(entry)) {
                if (entries.isEmpty()) {
                    addLook(formats.of(cell.style()), row.hidden(), traits);
                }
                entries.add(entry);
            }
        }
        return new Line(sheet, row.number(), entries, traits);
    }

    private Line line(String sheet, Row row, List<Entry> links, Findings findings) {
        List<Entry> entries = new ArrayList<>(row.getPhysicalNumberOfCells());
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        int sums = 0;
        boolean isSum = false;
        for (Cell each : row) {
            XSSFCell cell = (XSSFCell) each;
            Entry entry = entry(cell, Entry.blank(sheet, row.getRowNum(), cell.getColumnIndex()), findings);
            if (!counts(entry)) {
                continue;
            }
            if (entries.isEmpty()) {
                addLook(formats.of(cell), row.getZeroHeight(), traits);
            }
            entries.add(entry);
            if (cell.getCTCell().isSetF()) {
                isSum = Formulas.isDragged(cell) ? isSum : Formulas.sumsItsColumn(cell);
                sums += isSum ? 1 : 0;
                if (entry.kind() != Kind.UNREADABLE && Formulas.linksToAnotherFile(cell)) {
                    links.add(entry);
                }
            }
        }
        addIf(sums > 0, Trait.SUMS_ITS_COLUMN, traits);
        addIf(sums > 1 && 2L * sums > entries.stream().filter(Entry::isNumber).count(), Trait.MOSTLY_SUMS, traits);
        return new Line(sheet, row.getRowNum(), entries, traits);
    }

    private static boolean counts(Entry entry) {
        if (entry.isBlank() && entry.text().isEmpty()) {
            return false;
        }
        if (entry.column() < 0
                || entry.column() > EXCEL.getLastColumnIndex()
                || entry.row() > EXCEL.getLastRowIndex()) {
            throw new IllegalStateException("A cell lies outside the sheet");
        }
        return true;
    }

    private static void addLook(CellFormats.Format first, boolean hidden, Set<Trait> traits) {
        addIf(first.bold(), Trait.BOLD, traits);
        addIf(first.struckOut(), Trait.STRUCK_OUT, traits);
        addIf(hidden, Trait.HIDDEN, traits);
    }

    private static void addIf(boolean condition, Trait trait, Set<Trait> traits) {
        if (condition) {
            traits.add(trait);
        }
    }

    private Entry entry(XSSFCell cell, Entry place, Findings findings) {
        try {
            Optional<Entry> saved = saved(cell, place);
            return cell.getCTCell().isSetF() ? formulas.result(cell, place, saved, findings) : saved.orElse(place);
        } catch (RuntimeException damaged) {
            return damaged(place);
        }
    }

    private Entry entry(StoredCell cell, Entry place) {
        try {
            return saved(cell, place).orElse(place);
        } catch (RuntimeException damaged) {
            return damaged(place);
        }
    }

    private static Entry damaged(Entry place) {
        return place.withText(Kind.UNREADABLE, "is damaged and cannot be read");
    }

    /** Goes by the stored text, since POI gives 0.0 for a value that is missing. */
    private Optional<Entry> saved(XSSFCell cell, Entry place) {
        CTCell stored = cell.getCTCell();
        String type = stored.isSetT() ? stored.xgetT().getStringValue() : "n";
        if (type.equals("inlineStr") && !stored.isSetF()) {
            return Optional.of(text(place, plain(cell.getRichStringCellValue())));
        }
        return saved(new StoredCell(place.column(), stored.getS(), type, stored.getV()), place);
    }

    private Optional<Entry> saved(StoredCell cell, Entry place) {
        String type = cell.type();
        String value = cell.value();
        if (value == null || (value.isBlank() && !type.equals("str"))) {
            return Optional.empty();
        }
        return Optional.of(
                switch (type) {
                    case "n" -> formats.number(place, cell.style(), Double.parseDouble(value));
                    case "b" -> text(place, value.equals("1") ? "TRUE" : "FALSE");
                    case "e" -> Formulas.error(place, value);
                    case "d" -> place.withText(Kind.DATE, value.replaceFirst("T.*", ""));
                    case "s" ->
                        text(place, plain((XSSFRichTextString) texts.getItemAt(Integer.parseInt(value.strip()))));
                    default -> text(place, value);
                });
    }

    /** Keeps raised digits raised, so that a footnote mark never becomes part of a number. */
    private static String plain(XSSFRichTextString rich) {
        if (rich.numFormattingRuns() == 0) {
            String text = rich.getString();
            return text == null ? "" : text;
        }
        StringBuilder text = new StringBuilder();
        for (CTRElt run : rich.getCTRst().getRList()) {
            boolean raised = run.isSetRPr()
                    && run.getRPr().getVertAlignList().stream()
                            .anyMatch(align -> align.getVal().toString().equals("superscript"));
            new XSSFRichTextString(run.getT())
                    .getString()
                    .chars()
                    .forEach(
                            c -> text.append(raised && c >= '0' && c <= '9' ? SUPERSCRIPTS.charAt(c - '0') : (char) c));
        }
        return text.toString();
    }

    /** A cell merged down several rows belongs to each of them. What a merge covers is not seen, so not read. */
    private static void merge(CellRangeAddress region, NavigableMap<Integer, Line> lines) {
        Line top = lines.get(region.getFirstRow());
        if (top == null || region.getLastRow() < region.getFirstRow()) {
            return;
        }
        Entry first = top.at(region.getFirstColumn());
        if (first.isBlank()) {
            return;
        }
        addIf(region.getLastColumn() > region.getFirstColumn(), Trait.MERGED_ACROSS, top.traits());
        for (Line line :
                lines.subMap(top.row(), true, region.getLastRow(), true).values()) {
            line.entries().removeIf(entry -> region.containsColumn(entry.column()) && !entry.equals(first));
            if (line.row() > top.row()) {
                line.entries().add(first.movedTo(line.row(), first.column(), true));
                line.entries().sort(Comparator.comparingInt(Entry::column));
            }
        }
    }
}
