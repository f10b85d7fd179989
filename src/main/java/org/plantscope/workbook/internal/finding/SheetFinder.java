package org.plantscope.workbook.internal.finding;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.file.FileLimits;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Finds the input sheets of a workbook by name, and notices one that seems to be there under another name. */
public final class SheetFinder {
    private static final int ROWS_GLANCED_AT = 30;
    private static final Set<InputSheet> REQUIRED = Set.of(InputSheet.PLANTS, InputSheet.MEASURES);

    private static final List<InputSheet> ALWAYS_READ =
            Stream.of(InputSheet.values()).filter(InputSheet::isAlwaysRead).toList();
    private static final List<InputSheet> FOR_FLOWS = Stream.of(InputSheet.values())
            .filter(sheet -> sheet.isForFlows() && sheet != InputSheet.COMMITMENTS)
            .toList();

    private final GridReader reader;
    private final Findings findings;
    private final Map<InputSheet, XSSFSheet> inputs = new EnumMap<>(InputSheet.class);
    private final List<XSSFSheet> others = new ArrayList<>();
    private final List<XSSFSheet> repeats = new ArrayList<>();
    private final Map<XSSFSheet, Grid> glances = new HashMap<>();

    public SheetFinder(XSSFWorkbook workbook, GridReader reader, Findings findings) {
        this.reader = reader;
        this.findings = findings;
        for (Sheet each : workbook) {
            XSSFSheet sheet = (XSSFSheet) each;
            if (AddedSheets.isOurs(sheet)) {
                continue;
            }
            Optional<InputSheet> input = named(sheet.getSheetName());
            if (input.isEmpty()) {
                others.add(sheet);
            } else if (inputs.putIfAbsent(input.get(), sheet) != null) {
                repeats.add(sheet);
            }
        }
    }

    /** Only the sheets that any study may have: the names of the others are also the planner's to use. */
    public static Optional<InputSheet> named(String sheetName) {
        String word = Text.word(sheetName);
        return ALWAYS_READ.stream()
                .filter(sheet -> Text.word(sheet.title()).equals(word))
                .findFirst();
    }

    /** The most filled rows for a sheet that is, or may be meant as, an input sheet; otherwise 0. */
    public static int rowLimit(String sheetName) {
        return ALWAYS_READ.stream()
                .filter(sheet -> Names.isNearMiss(sheetName, sheet.title()))
                .mapToInt(StudyLimits::rows)
                .findFirst()
                .orElse(0);
    }

    /** False for a workbook that has at most a table of plants. */
    public boolean followsTheFormat() {
        return inputs.containsKey(InputSheet.MEASURES)
                || others.stream().anyMatch(sheet -> holds(sheet, InputSheet.MEASURES))
                || inputs.entrySet().stream()
                        .anyMatch(input ->
                                input.getKey() != InputSheet.PLANTS && holds(input.getValue(), input.getKey()));
    }

    public Map<InputSheet, Grid> grids() throws Refusal {
        Map<InputSheet, Grid> grids = new EnumMap<>(InputSheet.class);
        readAll(ALWAYS_READ, grids);
        readWorth(grids);
        boolean withFlows = new InputTables(grids, findings).haveFlows();
        if (withFlows) {
            FOR_FLOWS.forEach(this::claim);
            readAll(FOR_FLOWS, grids);
        } else {
            FOR_FLOWS.forEach(this::warnIfFilledInVain);
        }
        readCommitments(grids, withFlows);
        for (XSSFSheet repeat : repeats) {
            error(
                    repeat,
                    "Two sheets are named " + Text.quote(repeat.getSheetName())
                            + ", apart from spaces or punctuation. Rename the one that should not be read.");
        }
        return grids;
    }

    private void readAll(List<InputSheet> wanted, Map<InputSheet, Grid> grids) throws Refusal {
        for (InputSheet input : wanted) {
            XSSFSheet sheet = Optional.ofNullable(inputs.get(input))
                    .or(() -> standIn(input))
                    .orElse(null);
            if (sheet != null) {
                grids.put(input, read(sheet, input));
            }
        }
    }

    private void readWorth(Map<InputSheet, Grid> grids) throws Refusal {
        List<XSSFSheet> named = othersNamed(InputSheet.WORTH);
        for (XSSFSheet sheet : List.copyOf(others)) {
            boolean holdsLimits = LaterNames.holdsLimits(top(sheet));
            if (holdsLimits && named.contains(sheet)) {
                others.remove(sheet);
                if (grids.putIfAbsent(InputSheet.WORTH, read(sheet, InputSheet.WORTH)) != null) {
                    repeats.add(sheet);
                }
            } else if (holdsLimits) {
                warnOfOtherName(sheet.getSheetName(), InputSheet.WORTH);
            } else if (named.contains(sheet)) {
                LaterNames.attemptAtLimits(top(sheet))
                        .ifPresent(start -> findings.warning(
                                start,
                                "starts a table that was taken for your own, and not used. To limit what measures are"
                                        + " worth, head its columns Measure, In units of, At least and At most."));
            }
        }
    }

    private void readCommitments(Map<InputSheet, Grid> grids, boolean withFlows) throws Refusal {
        InputSheet input = InputSheet.COMMITMENTS;
        Grid none = new Grid("", List.of());
        Grid plants = grids.getOrDefault(InputSheet.PLANTS, none);
        Grid upgrades = grids.getOrDefault(InputSheet.UPGRADES, none);
        List<XSSFSheet> named = othersNamed(input);
        for (XSSFSheet sheet : List.copyOf(others)) {
            if (!withFlows && !named.contains(sheet)) {
                continue;
            }
            boolean isOurs = LaterNames.holdsCommitments(top(sheet), upgrades);
            Optional<Entry> list = LaterNames.listOfActions(top(sheet));
            if (!withFlows) {
                list.filter(start -> isOurs)
                        .ifPresent(start -> findings.likelySlip(
                                start, "starts a list that was not used. " + InputTables.NEEDS_FLOWS));
            } else if (named.contains(sheet)
                    && (isOurs || LaterNames.holdsUndatedCommitments(top(sheet), plants, upgrades))) {
                others.remove(sheet);
                if (grids.putIfAbsent(input, read(sheet, input)) != null) {
                    repeats.add(sheet);
                }
            } else if (named.contains(sheet)) {
                list.ifPresent(start -> findings.warning(
                        start,
                        "starts a table that was taken for your own, and not used. To bind the plans, head its"
                                + " columns Plant, Action, Not before and By."));
            } else if (isOurs && list.isPresent()) {
                warnOfOtherName(sheet.getSheetName(), input);
            }
        }
    }

    private void warnOfOtherName(String name, InputSheet input) {
        findings.add(Problem.warning(
                        name,
                        "",
                        "The sheet " + Text.quote(name) + " looks like a " + input.title()
                                + " sheet, but was not used. To use it, rename it to " + Text.quote(input.title())
                                + ".")
                .namingItsPlace());
    }

    private void claim(InputSheet input) {
        for (XSSFSheet sheet : othersNamed(input)) {
            others.remove(sheet);
            if (inputs.putIfAbsent(input, sheet) != null) {
                repeats.add(sheet);
            }
        }
    }

    /** Only a sheet with every column that all our templates have had is surely ours, and not the planner's own. */
    private void warnIfFilledInVain(InputSheet input) {
        for (XSSFSheet sheet : othersNamed(input)) {
            InputTable table = new InputTable(input, input.columns(), top(sheet), new Names(List.of()), new Findings());
            if (!table.rows().isEmpty()
                    && input.columns().stream()
                            .filter(column -> column != Column.PRICE_WRITE_OFF && column != Column.UPGRADE_WRITE_OFF)
                            .allMatch(column -> table.header(column).isPresent())) {
                findings.warning(table.start(), "starts a list that was not used. " + InputTables.NEEDS_FLOWS);
            }
        }
    }

    private List<XSSFSheet> othersNamed(InputSheet input) {
        return others.stream()
                .filter(sheet -> Text.word(sheet.getSheetName()).equals(Text.word(input.title())))
                .toList();
    }

    private Grid read(XSSFSheet sheet, InputSheet input) throws Refusal {
        int limit = StudyLimits.rows(input);
        Grid grid = reader.read(sheet, limit + 1, findings);
        if (grid.lines().size() > limit) {
            throw FileLimits.tooManyRows(input.title(), limit);
        }
        if (isHidden(sheet) && grid.lines().size() > 1) {
            findings.add(Problem.warning(
                            grid.sheet(),
                            "",
                            "The " + input.title()
                                    + " sheet is hidden, and it still counts. Rename it if it should not.")
                    .namingItsPlace());
        }
        return grid;
    }

    public static boolean isHidden(XSSFSheet sheet) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        return workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE;
    }

    /** A sheet that is reported as misnamed, and is still read so that its other problems are found too. */
    private Optional<XSSFSheet> standIn(InputSheet input) {
        String title = Text.quote(input.title());
        boolean required = REQUIRED.contains(input);
        List<XSSFSheet> alike =
                others.stream().filter(sheet -> holds(sheet, input)).toList();
        Optional<XSSFSheet> meant = alike.stream()
                .filter(sheet -> Names.isNearMiss(sheet.getSheetName(), input.title()))
                .findFirst()
                .or(() -> alike.stream().filter(sheet -> required).findFirst());
        if (meant.isPresent()) {
            error(
                    meant.get(),
                    "There is no sheet named " + title + ", but there is one named "
                            + Text.quote(meant.get().getSheetName()) + ". Did you mean " + title + "? Rename it.");
        } else if (required) {
            findings.add(Problem.error(
                            input.title(),
                            "",
                            "The workbook has no sheet named " + title
                                    + ". Add one, or copy it from the template. It needs "
                                    + (input == InputSheet.PLANTS
                                            ? "a Plant column and a column for each measure."
                                            : "the columns Measure and Role."))
                    .namingItsPlace());
        } else {
            others.stream()
                    .filter(sheet -> alike.contains(sheet) || Names.isNearMiss(sheet.getSheetName(), input.title()))
                    .map(XSSFSheet::getSheetName)
                    .findFirst()
                    .ifPresent(name -> warnOfOtherName(name, input));
        }
        return meant;
    }

    private boolean holds(XSSFSheet sheet, InputSheet input) {
        if (Text.word(sheet.getSheetName()).equals(Text.word(InputFormat.START_HERE))) {
            return false;
        }
        return HeaderRow.find(input.columns(), top(sheet), new Names(List.of()), new Findings())
                .filter(HeaderRow::isComplete)
                // Many a table has a Year column.
                .filter(header -> input != InputSheet.YEARS || header.score() > 1)
                .flatMap(header -> header.of(input.columns().get(0)))
                // A synonym such as Name would make any list look like a Scenarios sheet.
                .filter(key -> (input != InputSheet.SCENARIOS && !input.isForFlows())
                        || Text.word(key.shown())
                                .startsWith(Text.word(input.columns().get(0).header())))
                .isPresent();
    }

    private Grid top(XSSFSheet sheet) {
        return glances.computeIfAbsent(sheet, key -> reader.read(sheet, ROWS_GLANCED_AT, new Findings()));
    }

    private void error(XSSFSheet sheet, String message) {
        findings.add(Problem.error(sheet.getSheetName(), "", message).namingItsPlace());
    }
}
