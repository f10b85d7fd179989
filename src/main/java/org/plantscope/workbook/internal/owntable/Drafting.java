package org.plantscope.workbook.internal.owntable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Draft;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.file.FileLimits;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.finding.StudyLimits;
import org.plantscope.workbook.internal.owntable.layout.BadChoice;
import org.plantscope.workbook.internal.owntable.layout.LayoutChoices;
import org.plantscope.workbook.internal.owntable.layout.LayoutQuestion;
import org.plantscope.workbook.internal.owntable.layout.OwnSheet;
import org.plantscope.workbook.internal.owntable.layout.PlainTable;
import org.plantscope.workbook.internal.owntable.layout.SheetFamily;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Text;

/** Finds a planner's own table of plants, whatever its layout, and turns it into a {@link Draft}. */
public final class Drafting {
    private static final int ROWS_GLANCED_AT = 100;

    /** A table as it was read, with how that was done. */
    record Reading(Draft draft, LayoutChoices choices, List<Problem> warnings) {
        Grid plants() {
            return requireNonNull(draft.grids().get(InputSheet.PLANTS));
        }
    }

    private final GridReader reader;
    private final Map<LayoutQuestion, String> given;
    /** In the order of preference. */
    private final Map<String, XSSFSheet> sheets = new LinkedHashMap<>();

    private final List<OwnSheet> glances;

    private Drafting(List<XSSFSheet> own, GridReader reader, Map<LayoutQuestion, String> given) {
        this.reader = reader;
        this.given = given;
        own.stream()
                .sorted(Comparator.comparing(SheetFinder::isHidden)
                        .thenComparing(sheet -> !Text.key(sheet.getSheetName()).contains("plant")))
                .forEach(sheet -> sheets.put(sheet.getSheetName(), sheet));
        glances = sheets.values().stream()
                .map(sheet -> read(sheet, ROWS_GLANCED_AT, new Findings()))
                .toList();
    }

    /**
     * Empty when no sheet holds such a table. Otherwise the template's sheet names are free afterwards, and the workbook
     * has a {@link ChoicesSheet}.
     */
    public static Optional<Draft> from(XSSFWorkbook workbook, GridReader reader, Findings findings) throws Refusal {
        List<XSSFSheet> own = sheetsOf(workbook)
                .filter(sheet -> !AddedSheets.isOurs(sheet) && !ChoicesSheet.is(sheet))
                .toList();
        Optional<Reading> reading = unaided(own, reader);
        if (reading.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = own.stream().map(XSSFSheet::getSheetName).toList();
        SheetRenaming.freeTemplateNames(workbook, findings);
        if (!names.equals(own.stream().map(XSSFSheet::getSheetName).toList())) {
            // What is said of the sheets must go by their new names.
            reading = unaided(own, reader);
        }
        reading.ifPresent(found -> {
            found.warnings().forEach(findings::add);
            ChoicesSheet.write(workbook, found);
            findings.add(Problem.error(
                    ChoicesSheet.TITLE,
                    "",
                    String.join(" ", found.draft().understood())
                            + " The table is copied to the Plants sheet of the needs-fixing workbook, and its Measures sheet"
                            + " suggests a role for each column. Nothing is solved until each role is confirmed."));
        });
        return reading.map(Reading::draft);
    }

    static Optional<Reading> read(List<XSSFSheet> own, GridReader reader, Map<LayoutQuestion, String> given)
            throws BadChoice, Refusal {
        return new Drafting(own, reader, given).read();
    }

    static Stream<XSSFSheet> sheetsOf(XSSFWorkbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetAt);
    }

    private static Optional<Reading> unaided(List<XSSFSheet> own, GridReader reader) throws Refusal {
        try {
            return read(own, reader, Map.of());
        } catch (BadChoice impossible) {
            throw new IllegalStateException("No choice was made", impossible);
        }
    }

    private Optional<Reading> read() throws BadChoice, Refusal {
        if (given.containsKey(LayoutQuestion.SHEETS)) {
            return read(new LayoutChoices(given).picked(LayoutQuestion.SHEETS, List.copyOf(sheets.keySet())));
        }
        List<OwnSheet> untried =
                new ArrayList<>(glances.stream().filter(OwnSheet::hasTable).toList());
        while (!untried.isEmpty()) {
            boolean hidden = isHidden(untried.get(0));
            List<OwnSheet> family = SheetFamily.of(
                    untried.stream().filter(sheet -> isHidden(sheet) == hidden).toList());
            Optional<Reading> reading = read(family.stream().map(OwnSheet::name).toList());
            if (reading.isPresent()) {
                return reading;
            }
            untried.removeAll(family);
        }
        return Optional.empty();
    }

    private Optional<Reading> read(List<String> names) throws BadChoice, Refusal {
        Findings findings = new Findings();
        LayoutChoices choices = new LayoutChoices(given);
        List<OwnSheet> taken = names.stream()
                .map(name -> read(sheet(name), Integer.MAX_VALUE, findings))
                .toList();

        FileLimits.checkTableCells(taken.stream()
                .flatMap(sheet -> sheet.grid().lines().stream())
                .mapToInt(line -> line.entries().size())
                .sum());
        PlainTable table = PlainTable.of(taken, choices, findings).orElse(null);
        if (table == null) {
            return Optional.empty();
        }
        int limit = StudyLimits.rows(InputSheet.PLANTS);
        if (table.names().cells().size() >= limit) {
            throw FileLimits.tooManyRows(LayoutChoices.quoted(names), limit);
        }
        List<OwnSheet> withData =
                glances.stream().filter(OwnSheet::looksLikeData).toList();
        choices.settle(
                LayoutQuestion.SHEETS,
                String.join("; ", names),
                Stream.concat(
                                Stream.of(String.join("; ", names)),
                                withData.stream().map(OwnSheet::name))
                        .distinct()
                        .toList());
        DraftSheets drafted = new DraftSheets(table, findings);
        List<String> understood = new ArrayList<>();
        understood.add("Plantscope read " + table.size() + " from the " + (names.size() == 1 ? "sheet " : "sheets ")
                + LayoutChoices.quoted(names) + "." + leftOut(names));
        understood.addAll(choices.remarks());
        understood.addAll(drafted.remarks());
        withData.stream()
                .map(OwnSheet::name)
                .filter(name -> !names.contains(name))
                .forEach(name -> findings.add(Problem.warning(
                                name,
                                "",
                                "The sheet " + Text.quote(name)
                                        + " holds figures too, but was not read. To read it, enter its name beside Sheets on "
                                        + Text.quote(ChoicesSheet.TITLE) + ".")
                        .namingItsPlace()));
        return Optional.of(new Reading(new Draft(drafted.sheets(), understood), choices, findings.problems()));
    }

    private String leftOut(List<String> taken) {
        List<String> left = glances.stream()
                .filter(sheet -> !sheet.grid().lines().isEmpty())
                .map(OwnSheet::name)
                .filter(name -> !taken.contains(name))
                .toList();
        return left.isEmpty() ? "" : " It did not read " + LayoutChoices.quoted(left) + ".";
    }

    private OwnSheet read(XSSFSheet sheet, int mostLines, Findings findings) {
        return new OwnSheet(reader.read(sheet, mostLines, findings), sheet.getMergedRegions());
    }

    private boolean isHidden(OwnSheet sheet) {
        return SheetFinder.isHidden(sheet(sheet.name()));
    }

    private XSSFSheet sheet(String name) {
        return requireNonNull(sheets.get(name));
    }
}
