package org.plantscope.workbook.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.Problem;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.input.InputTable;
import org.plantscope.workbook.internal.input.StudyLimits;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Reads the input sheets in the order in which they refer to each other. It carries on past every error. */
public final class StudyReader {
    private static final Names NO_NAMES = new Names(List.of());

    private final Map<InputSheet, Grid> grids;
    private final Findings findings;

    public StudyReader(Map<InputSheet, Grid> grids, Findings findings) {
        this.grids = grids;
        this.findings = findings;
    }

    /** The error for a workbook of a later release, which makes any other remark on it misleading. */
    public static Optional<Problem> newerFormat(Map<InputSheet, Grid> grids) {
        Findings unheard = new Findings();
        InputTable table = new StudyReader(grids, unheard).table(InputSheet.SETTINGS, NO_NAMES);
        return new SettingsSheet(table, unheard)
                .newerVersion()
                .map(cell -> Problem.error(
                        cell.sheet(),
                        cell.cell(),
                        cell.place() + " says that this workbook has format version " + cell.shown()
                                + ", which is newer than this Plantscope reads (version " + InputFormat.VERSION
                                + "). Ask for Plantscope to be updated, or copy your figures into its own template."));
    }

    public Optional<Study> read() {
        SettingsSheet settingsSheet = new SettingsSheet(table(InputSheet.SETTINGS, NO_NAMES), findings);
        InputTable measureTable = table(InputSheet.MEASURES, NO_NAMES);
        MeasuresSheet measures = new MeasuresSheet(measureTable, findings);
        InputTable plantTable = table(InputSheet.PLANTS, measures.names());
        askToFillIn(InputSheet.PLANTS, plantTable, "Enter a row for each plant, with its name and its figures.");
        askToFillIn(
                InputSheet.MEASURES,
                measureTable,
                "List each column of figures on Plants, with its role: at least one input and one good output.");
        Fleet fleet = new PlantsSheet(plantTable, measures, settingsSheet.value(Setting.PERIOD), findings).fleet();
        Rules rules = new Rules(
                table(InputSheet.GOALS, NO_NAMES), table(InputSheet.THRESHOLDS, NO_NAMES), measures, fleet, findings);
        InputTable scenarioTable = table(InputSheet.SCENARIOS, new Names(rules.names()));
        InputTable routeTable = table(InputSheet.ROUTES, NO_NAMES);
        List<Scenario> scenarios = new ScenariosSheet(scenarioTable, rules, fleet, settingsSheet.weights(), findings)
                .scenarios(!routeTable.rows().isEmpty());
        Settings settings = settingsSheet.settings(fleet);
        Optional<Transport> transport =
                transport(routeTable, new TransportSheets(settingsSheet, measures, fleet, findings));
        Study study = new Study(measures.measures(), fleet.plants(), scenarios, transport, fleet.history(), settings);
        StudyLimits.checkResultSize(study, findings);
        return findings.hasErrors() ? Optional.empty() : Optional.of(study);
    }

    private Optional<Transport> transport(InputTable routeTable, TransportSheets sheets) {
        if (!routeTable.rows().isEmpty()) {
            return sheets.read(table(InputSheet.SOURCES, NO_NAMES), routeTable);
        }
        if (!routeTable.isUnreadable()) {
            sheets.warnOfUnusedSettings();
            // Without routes, a sheet named Sources may well be the planner's list of references.
            InputTable sources = new StudyReader(grids, new Findings()).table(InputSheet.SOURCES, NO_NAMES);
            if (!sources.rows().isEmpty() && sources.header(Column.SUPPLY).isPresent()) {
                findings.warning(
                        sources.start(),
                        "starts a list of sources, but there are no routes, so transport was not planned. Fill in"
                                + " Routes to plan it.");
            }
        }
        return Optional.empty();
    }

    private void askToFillIn(InputSheet sheet, InputTable table, String remedy) {
        if (grids.containsKey(sheet) && table.rows().isEmpty() && !table.isUnreadable()) {
            Entry cell = table.firstFreeCell();
            findings.error(
                    cell, "is where the list of " + Text.key(sheet.title()) + " starts, and it is empty. " + remedy);
        }
    }

    private InputTable table(InputSheet sheet, Names ownNames) {
        return new InputTable(sheet, grids.getOrDefault(sheet, new Grid(sheet.title(), List.of())), ownNames, findings);
    }
}
