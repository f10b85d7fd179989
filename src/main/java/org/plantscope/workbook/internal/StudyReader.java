package org.plantscope.workbook.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.Measure;
import org.plantscope.study.Problem;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.study.WorthLimit;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.StudyLimits;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.internal.sheets.PlantsSheet;
import org.plantscope.workbook.internal.sheets.RuleMeasures;
import org.plantscope.workbook.internal.sheets.RuleSheets;
import org.plantscope.workbook.internal.sheets.ScenariosSheet;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.internal.sheets.TermColumns;
import org.plantscope.workbook.internal.sheets.TermNames;
import org.plantscope.workbook.internal.sheets.TransportSheets;
import org.plantscope.workbook.internal.sheets.WorthSheet;
import org.plantscope.workbook.internal.sheets.flows.FlowsReader;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Text;

/** Reads the input sheets in the order in which they refer to each other. It carries on past every error. */
public final class StudyReader {
    private final InputTables tables;
    private final Findings findings;

    public StudyReader(Map<InputSheet, Grid> grids, Findings findings) {
        this.tables = new InputTables(grids, findings);
        this.findings = findings;
    }

    /** The error for a workbook of a later release, which makes any other remark on it misleading. */
    public static Optional<Problem> newerFormat(Map<InputSheet, Grid> grids) {
        Findings unheard = new Findings();
        return new SettingsSheet(new InputTables(grids, unheard).of(InputSheet.SETTINGS), false, unheard)
                .newerVersion()
                .map(cell -> Problem.error(
                                cell.sheet(),
                                cell.cell(),
                                cell.place() + " says that this workbook has format version " + cell.shown()
                                        + ", which is newer than this Plantscope reads (version " + InputFormat.VERSION
                                        + "). Ask for Plantscope to be updated, or copy your figures into its own template.")
                        .namingItsPlace());
    }

    public Optional<Study> read() {
        SettingsSheet settings = new SettingsSheet(tables.of(InputSheet.SETTINGS), tables.haveFlows(), findings);
        InputTable measureTable = tables.of(InputSheet.MEASURES);
        MeasuresSheet measures = new MeasuresSheet(measureTable, tables.haveFlows(), findings);
        if (measures.awaitsRoles()) {
            // One step at a time: most gaps in a register are in columns that nobody will choose.
            return Optional.empty();
        }
        InputTable plantTable = tables.of(InputSheet.PLANTS, measures.names());
        askToFillIn(plantTable, "Enter a row for each plant, with its name and its figures.");
        askToFillIn(
                measureTable,
                "List each column of figures on Plants, with its role: at least one input and one good output.");
        ListedPlants fleet = new PlantsSheet(plantTable, measures, settings, findings).fleet();
        Study study = tables.haveFlows()
                ? new FlowsReader(tables, settings, measures, fleet, findings).study()
                : withoutFlows(settings, measures, fleet);
        List<WorthLimit> worth = WorthSheet.read(tables.of(InputSheet.WORTH), measures, findings);
        Settings all = study.settings()
                .withWorth(worth)
                .withScenariosNamed(
                        settings.scenario(Setting.RECOMMEND, study),
                        study.flows().flatMap(any -> settings.scenario(Setting.COMPARE_WITH, study)));
        StudyLimits.checkResultSize(study, findings);
        return findings.hasErrors() ? Optional.empty() : Optional.of(study.withSettings(all));
    }

    /** What {@link #read} made the study from. */
    public InputCells cells() {
        return tables.cells();
    }

    private Study withoutFlows(SettingsSheet settingsSheet, MeasuresSheet measures, ListedPlants fleet) {
        settingsSheet.warnOfFlowSettings();
        RuleMeasures totals = new RuleMeasures(measures, List.of(), findings);
        TermNames names = new TermNames(false);
        RuleSheets rules = new RuleSheets(
                tables.of(InputSheet.GOALS), tables.of(InputSheet.THRESHOLDS), totals, names, fleet, findings);
        List<Measure> tradeOff = totals.tradeOff(settingsSheet);
        InputTable scenarioTable = tables.of(InputSheet.SCENARIOS, names.all());
        InputTable routeTable = tables.of(InputSheet.ROUTES);
        List<Scenario> scenarios = new ScenariosSheet(
                        scenarioTable, new TermColumns(rules, List.of(), names, findings), fleet, findings)
                        .scenarios(
                                ScenariosSheet.base(rules, settingsSheet.weights()),
                                !routeTable.rows().isEmpty() || !tradeOff.isEmpty())
                        .stream()
                        .map(ScenariosSheet.Listed::resolved)
                        .toList();
        Settings settings = settingsSheet.settings(fleet).withTradeOff(tradeOff);
        Optional<Transport> transport =
                transport(routeTable, new TransportSheets(settingsSheet, measures, fleet, findings));
        return new Study(measures.measures(), fleet.plants(), scenarios, transport, fleet.history(), settings);
    }

    private Optional<Transport> transport(InputTable routeTable, TransportSheets sheets) {
        if (!routeTable.rows().isEmpty()) {
            return sheets.read(tables.of(InputSheet.SOURCES), routeTable);
        }
        if (!routeTable.isUnreadable()) {
            sheets.warnOfUnusedSettings();
            // Without routes, a sheet named Sources may well be the planner's list of references.
            InputTable sources = tables.glanceAt(InputSheet.SOURCES);
            if (!sources.rows().isEmpty() && sources.header(Column.SUPPLY).isPresent()) {
                findings.warning(
                        sources.start(),
                        "starts a list of sources, but there are no routes, so transport was not planned. Fill in"
                                + " Routes to plan it.");
            }
        }
        return Optional.empty();
    }

    private void askToFillIn(InputTable table, String remedy) {
        if (tables.has(table.sheet()) && table.rows().isEmpty() && !table.isUnreadable()) {
            Entry cell = table.firstFreeCell();
            findings.error(
                    cell,
                    "is where the list of " + Text.key(table.sheet().title()) + " starts, and it is empty. " + remedy);
        }
    }
}
