package org.plantscope.workbook.internal.sheets.tryit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Choices;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable.Line;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Holds the Try it sheet against the study as it now is, whose plants may have changed since the sheet was made. */
public final class ChoicesReader {
    private static final int MOST_NAMES = 5;

    private final TryItTable table;
    private final Study study;
    private final Findings findings;
    private final String sheet;

    private ChoicesReader(TryItTable table, Study study, Findings findings) {
        this.table = table;
        this.study = study;
        this.findings = findings;
        sheet = table.sheet().getSheetName();
    }

    /** Empty if the sheet needs fixing. */
    public static Optional<Choices> read(
            XSSFWorkbook workbook, Map<String, Iterable<Row>> unloaded, Study study, Findings findings) {
        return TryItTable.in(workbook, unloaded)
                .map(table -> new ChoicesReader(table, study, findings).choices())
                .orElse(Optional.of(Choices.NONE));
    }

    private Optional<Choices> choices() {
        Names names = new Names(study.plants().stream().map(Plant::name).toList());
        Map<String, Boolean> open = new HashMap<>();
        Map<String, Boolean> start = new HashMap<>();
        Map<String, Double> loads = new HashMap<>();
        boolean switched = table.scenario().isPresent();
        boolean sound = true;
        for (Line line : table.lines()) {
            Optional<String> plant = names.find(line.plant());
            if (plant.isEmpty()) {
                if (line.isSwitched()) {
                    findings.add(Problem.warning(
                            sheet,
                            "",
                            "You switched " + Text.quote(line.plant())
                                    + ", which is no longer on Plants, so that switch is dropped. If you renamed the plant,"
                                    + " switch it again under its new name."));
                }
            } else if (!line.isClear()) {
                sound = false;
                error(
                        line,
                        (line.open().isEmpty() ? "Open is empty" : "Open holds " + Text.quote(line.open())) + " for "
                                + Text.quote(line.plant()) + ". Choose yes or no.");
            } else if (open.getOrDefault(plant.get(), line.isYes()) != line.isYes()) {
                sound = false;
                error(line, Text.quote(line.plant()) + " is listed with both yes and no. Delete one of its rows.");
            } else {
                open.put(plant.get(), line.isYes());
                start.put(plant.get(), line.isYes() != line.isSwitched());
                switched |= line.isSwitched();
                line.load().stream().filter(load -> load >= 0).forEach(load -> loads.put(plant.get(), load));
            }
        }
        if (switched && sound) {
            warnOfUnlisted(open.keySet());
        }
        Choices choices = switched
                ? new Choices(
                        open, loads, table.year(), table.scenario().isPresent() ? Map.of() : start, table.scenario())
                : new Choices(Map.of(), loads, table.year());
        return sound ? Optional.of(choices) : Optional.empty();
    }

    private void warnOfUnlisted(Set<String> listed) {
        List<String> others = study.plants().stream()
                .map(Plant::name)
                .filter(name -> !listed.contains(name))
                .toList();
        if (!others.isEmpty()) {
            findings.add(Problem.warning(
                    sheet,
                    "",
                    "The sheet that you sent did not list " + Words.list(others, MOST_NAMES)
                            + ". There, Your plan follows the leading plan."));
        }
    }

    private void error(Line line, String message) {
        findings.add(Problem.error(sheet, line.cell().formatAsString(false), message));
    }
}
