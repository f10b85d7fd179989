package org.plantscope.workbook.internal.drafting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.Draft;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.file.FileLimits;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.input.SheetFinder;
import org.plantscope.workbook.internal.input.StudyLimits;
import org.plantscope.workbook.internal.input.Synonyms;
import org.plantscope.workbook.internal.reading.MeasuresSheet;
import org.plantscope.workbook.table.Body;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** Turns a planner's own table of plants into a {@link Draft}, with a suggested role for each column of figures. */
public final class Drafting {
    private static final int ROWS_GLANCED_AT = 100;
    private static final int LONGEST_HEADER = 200;

    private final OwnTable table;
    private final Body body;
    private final Findings findings;
    private final Notation notation;
    private final List<List<Object>> plants = new ArrayList<>();
    private final List<List<Object>> measures = new ArrayList<>();
    private final Set<String> usedHeaders = new HashSet<>(Set.of("notes"));

    private Drafting(OwnTable table, Findings findings) {
        this.table = table;
        this.findings = findings;
        body = table.body(findings);
        notation = Notation.of(table.figures().stream().flatMap(column -> cells(column).stream()));
    }

    /** Empty when no sheet holds such a table. The template's sheet names are free afterwards. */
    public static Optional<Draft> from(XSSFWorkbook workbook, GridReader reader, Findings findings) throws Refusal {
        XSSFSheet sheet = IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .filter(each -> !AddedSheets.isOurs(each))
                .sorted(Comparator.comparing(SheetFinder::isHidden)
                        .thenComparing(each -> !Text.key(each.getSheetName()).contains("plant")))
                .filter(each -> OwnTable.find(reader.read(each, ROWS_GLANCED_AT, new Findings()))
                        .isPresent())
                .findFirst()
                .orElse(null);
        if (sheet == null) {
            return Optional.empty();
        }
        SheetRenaming.freeTemplateNames(workbook, findings);
        int limit = StudyLimits.rows(InputSheet.PLANTS);
        Grid grid = reader.read(sheet, limit + 1, findings);
        if (grid.lines().size() > limit) {
            throw FileLimits.tooManyRows(Text.quote(grid.sheet()), limit);
        }
        // The table comes back twice: as it was, and in the template.
        FileLimits.checkLoadedCells(2L
                * grid.lines().stream().mapToInt(line -> line.entries().size()).sum());
        return OwnTable.find(grid).map(table -> new Drafting(table, findings).draft());
    }

    private Draft draft() {
        IntStream.rangeClosed(0, body.rows().size()).forEach(row -> plants.add(new ArrayList<>()));
        measures.add(InputSheet.MEASURES.columns().stream()
                .<Object>map(Column::header)
                .toList());
        List<Entry> headers = new ArrayList<>(table.header().entries());
        headers.removeIf(header -> header.column() == table.names());
        List<Object> names = texts(cells(table.names()));
        add(Column.PLANT.header(), names);
        add(Column.STATUS.header(), take(headers, this::isStatus));
        boolean namesRepeat = new HashSet<>(names).size() < names.size();
        add(Column.PERIOD.header(), take(headers, header -> isPeriod(header, namesRepeat)));
        for (Entry header : headers) {
            if (table.figures().contains(header.column())) {
                addFigures(header);
            } else {
                add(unused(header.shown(), header), texts(cells(header.column())));
            }
        }
        findings.add(Problem.error(
                "",
                "",
                "This file has a table of plants but no Measures sheet to say what its columns are, so nothing was"
                        + " solved. The table on " + Text.quote(table.grid().sheet()) + " is copied to the Plants sheet"
                        + " of the needs-fixing workbook, and its Measures sheet suggests a role for each column."
                        + " Confirm or change each role there, and send that workbook in."));
        return new Draft(Map.of(InputSheet.PLANTS, plants, InputSheet.MEASURES, measures));
    }

    private void addFigures(Entry header) {
        Heading heading = Heading.of(header.text());
        String unit = body.units()
                .map(line -> line.at(header.column()).shown().replaceAll("^[(\\[]|[)\\]]$", ""))
                .filter(text -> !text.isEmpty())
                .orElse(heading.unit().isEmpty() ? RoleGuess.unit(heading.name()) : heading.unit());
        String name = unused(usedHeaders.contains(Text.key(heading.name())) ? header.shown() : heading.name(), header);
        List<Entry> cells = cells(header.column());
        // What cannot be read is copied as it stands, and is asked about on the new sheet.
        Findings here = new Findings();
        NumberColumn numbers = new NumberColumn(cells, true, notation, here);
        List<Optional<Figure>> figures = cells.stream()
                .map(cell -> cell.isBlank() ? Optional.<Figure>empty() : numbers.read(cell, List.of(unit), () -> ""))
                .toList();
        here.problems().stream().filter(problem -> !problem.isError()).forEach(findings::add);
        boolean allPercent = figures.stream().anyMatch(Optional::isPresent)
                && figures.stream().flatMap(Optional::stream).allMatch(Figure::percent);
        add(
                name,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> figures.get(i)
                                .filter(figure -> figure.percent() == allPercent)
                                .<Object>map(Figure::shown)
                                .orElse(cells.get(i).shown()))
                        .toList());
        Optional<Role> role = RoleGuess.of(header.shown());
        if (role.isPresent() && 2 * cells.stream().filter(Entry::isBlank).count() > cells.size()) {
            findings.warning(
                    header,
                    header.holds() + " and is blank for most plants, so it is not listed on Measures. To use it, fill"
                            + " it in on Plants (0 where there is none) and add it to Measures.");
        } else if (role.isPresent()) {
            measures.add(List.of(name, role.get().label() + MeasuresSheet.UNCONFIRMED, allPercent ? "%" : unit));
        }
    }

    private boolean isStatus(Entry header) {
        return Text.word(header.shown()).equals(Text.word(Column.STATUS.header()));
    }

    private static boolean isPeriod(Entry header, boolean namesRepeat) {
        return Text.word(header.shown()).equals(Text.word(Column.PERIOD.header()))
                || (namesRepeat && Synonyms.isAboutTime(header.shown()));
    }

    /** The cells of the first such column, which is taken off the list; blanks if there is none. */
    private List<Object> take(List<Entry> headers, Predicate<Entry> wanted) {
        Optional<Entry> header = headers.stream().filter(wanted).findFirst();
        header.ifPresent(headers::remove);
        return texts(cells(header.map(Entry::column).orElse(-1)));
    }

    private String unused(String wanted, Entry header) {
        boolean usable = !wanted.isEmpty() && wanted.length() <= LONGEST_HEADER;
        if (usable && !usedHeaders.contains(Text.key(wanted))) {
            return wanted;
        }
        return (usable ? wanted + " from " : "From ") + header.cell();
    }

    private void add(String header, List<Object> cells) {
        usedHeaders.add(Text.key(header));
        plants.get(0).add(header);
        for (int i = 0; i < cells.size(); i++) {
            plants.get(i + 1).add(cells.get(i));
        }
    }

    private List<Entry> cells(int column) {
        return body.rows().stream().map(line -> line.at(column)).toList();
    }

    private static List<Object> texts(List<Entry> cells) {
        return cells.stream().<Object>map(Entry::shown).toList();
    }
}
