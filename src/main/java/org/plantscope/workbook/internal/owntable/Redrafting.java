package org.plantscope.workbook.internal.owntable;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.Draft;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.ooxml.SheetReferences;
import org.plantscope.workbook.internal.owntable.layout.BadChoice;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.GridReader;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.template.Filling;
import org.plantscope.workbook.template.Template;

/** Fills Plants again from the planner's own sheets, after a choice was changed on the {@link ChoicesSheet}. */
public final class Redrafting {
    private static final String EARLIER_PLANTS = "Plants (before)";

    private final XSSFWorkbook workbook;
    private final Findings findings;

    private Redrafting(XSSFWorkbook workbook, Findings findings) {
        this.workbook = workbook;
        this.findings = findings;
    }

    /** True if the workbook was changed, and must be read afresh. */
    public static boolean follow(XSSFWorkbook workbook, GridReader reader, Findings findings) throws Refusal {
        ChoicesSheet choices = ChoicesSheet.in(workbook, reader).orElse(null);
        Entry change = choices == null ? null : choices.firstChange().orElse(null);
        if (choices == null || change == null) {
            return false;
        }
        Map<InputSheet, Grid> grids = new SheetFinder(workbook, reader, new Findings()).grids();
        Grid plants = grids.get(InputSheet.PLANTS);
        InputTable measures = new InputTables(grids, findings).glanceAt(InputSheet.MEASURES);
        if (plants == null
                || measures.header(Column.MEASURE).isEmpty()
                || measures.header(Column.ROLE).isEmpty()) {
            // Reading says what is missing, and the change is followed once that is put right.
            return false;
        }
        List<XSSFSheet> own =
                Drafting.sheetsOf(workbook).filter(sheet -> isOwn(sheet, grids)).toList();
        try {
            Drafting.Reading reading =
                    Drafting.read(own, reader, choices.given()).orElse(null);
            if (reading == null) {
                findings.reject(
                        change,
                        "Read that way, your sheets hold no table of plants and figures. Choose something else, or clear the cell.");
                return false;
            }
            Redrafting redrafting = new Redrafting(workbook, findings);
            redrafting.replacePlants(plants, choices.wasWrittenWith(plants), reading.draft());
            redrafting.updateMeasures(measures, plants, reading.draft());
            ChoicesSheet.write(workbook, reading);
            findings.add(Problem.warning(
                    ChoicesSheet.TITLE, "", String.join(" ", reading.draft().understood())));
            reading.warnings().forEach(findings::add);
            return true;
        } catch (BadChoice bad) {
            findings.reject(choices.answers().getOrDefault(bad.question(), change), String.valueOf(bad.getMessage()));
            return false;
        }
    }

    private static boolean isOwn(XSSFSheet sheet, Map<InputSheet, Grid> grids) {
        String name = sheet.getSheetName();
        return !AddedSheets.isOurs(sheet)
                && !ChoicesSheet.is(sheet)
                && !name.startsWith(EARLIER_PLANTS)
                && !name.equals(InputFormat.START_HERE)
                && Stream.of(InputSheet.values())
                        .filter(input -> input != InputSheet.WORTH || grids.containsKey(input))
                        .noneMatch(input -> input.title().equalsIgnoreCase(name));
    }

    private void replacePlants(Grid plants, boolean asDrafted, Draft draft) {
        XSSFSheet old = workbook.getSheet(plants.sheet());
        SheetReferences.recalculateUsers(workbook, List.of(old));
        XSSFSheet sheet;
        if (asDrafted
                && old.getDrawingPatriarch() == null
                && old.getCellComments().isEmpty()) {
            sheet = SheetEdits.renew(old);
        } else {
            String keptAs = AddedSheets.nameFor(workbook, EARLIER_PLANTS, List.of());
            sheet = SheetEdits.renewKeeping(old, keptAs);
            findings.add(Problem.error(
                            keptAs,
                            "",
                            "Plants was filled again from your own sheets, without the changes that you had made on it."
                                    + " The sheet as you left it is kept as " + Text.quote(keptAs)
                                    + ". Copy what you need to Plants, and send the workbook again.")
                    .namingItsPlace());
        }
        Template.write(sheet, InputSheet.PLANTS, Filling.of(draft.sheets().getOrDefault(InputSheet.PLANTS, List.of())));
    }

    /** A measure that is still there keeps its row as the planner left it, and one whose row was deleted stays off. */
    private void updateMeasures(InputTable measures, Grid earlierPlants, Draft draft) {
        Set<String> before = earlierPlants.lines().stream()
                .limit(1)
                .flatMap(line -> line.entries().stream())
                .map(cell -> Text.key(cell.shown()))
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> now = draft.sheets().getOrDefault(InputSheet.PLANTS, List.of()).get(0).stream()
                .map(header -> Text.key(header.toString()))
                .collect(Collectors.toSet());
        XSSFSheet sheet = workbook.getSheet(measures.start().sheet());
        Deque<Integer> free = new ArrayDeque<>();
        for (InputRow row : measures.rows()) {
            String name = Text.key(row.at(Column.MEASURE).shown());
            before.add(name);
            if (!now.contains(name)) {
                row.line().entries().forEach(cell -> SheetEdits.put(workbook, cell, ""));
                free.add(row.line().row());
            }
        }
        int next = sheet.getLastRowNum() + 1;
        List<List<Object>> drafted = draft.sheets().getOrDefault(InputSheet.MEASURES, List.of());
        for (List<Object> measure : drafted.subList(1, drafted.size())) {
            if (!before.contains(Text.key(measure.get(0).toString()))) {
                int row = free.isEmpty() ? next++ : free.remove();
                for (int i = 0; i < measure.size(); i++) {
                    String text = measure.get(i).toString();
                    measures.header(InputSheet.MEASURES.columns().get(i))
                            .ifPresent(header -> SheetEdits.put(sheet, row, header.column(), text));
                }
            }
        }
    }
}
