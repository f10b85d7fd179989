package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Outlet;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Year;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.internal.sheets.PlantCountTerm;
import org.plantscope.workbook.internal.sheets.RuleMeasures;
import org.plantscope.workbook.internal.sheets.RuleSheets;
import org.plantscope.workbook.internal.sheets.ScenariosSheet;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.internal.sheets.Term;
import org.plantscope.workbook.internal.sheets.TermColumns;
import org.plantscope.workbook.internal.sheets.TermNames;
import org.plantscope.workbook.internal.sheets.network.NetworkReader;
import org.plantscope.workbook.internal.sheets.slips.CountedInFull;
import org.plantscope.workbook.internal.sheets.slips.MissingCodes;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Reads a study whose plans treat all the waste, once its plants and measures are known. */
public final class FlowsReader {
    private final InputTables tables;
    private final SettingsSheet settings;
    private final MeasuresSheet measures;
    private final ListedPlants fleet;
    private final Findings findings;
    private final TermNames names = new TermNames(true);
    private final PricesSheet prices;
    private final NetworkReader networkReader;
    private final boolean dated;
    private final PlantLives lives;
    private final UpgradesSheet upgrades;
    private final Flows flows;

    public FlowsReader(
            InputTables tables, SettingsSheet settings, MeasuresSheet measures, ListedPlants fleet, Findings findings) {
        this.tables = tables;
        this.settings = settings;
        this.measures = measures;
        this.fleet = fleet;
        this.findings = findings;
        WasteMeasures waste = new WasteMeasures(settings, measures, fleet, findings);
        MoneySettings moneySettings = new MoneySettings(settings, findings);
        prices = new PricesSheet(tables.of(InputSheet.PRICES), measures, names, moneySettings.stated(), findings);
        Money money = moneySettings.money(prices.listed());
        List<Outlet> outlets = new OutletsSheet(
                        tables.of(InputSheet.OUTLETS, measures.names()), measures, waste, money.currency(), findings)
                .outlets();
        networkReader = new NetworkReader(tables, settings, fleet, waste.treated(), money.currency(), findings);
        InputTable years = tables.glanceAt(InputSheet.YEARS);
        dated = !years.rows().isEmpty() || years.isUnreadable();
        lives = new PlantLives(fleet, dated, findings);
        upgrades = new UpgradesSheet(
                tables.of(InputSheet.UPGRADES, measures.names()), measures, fleet, waste, lives, dated, findings);
        flows = new Flows(
                waste.treated(),
                waste.capacity(),
                Percentages.setting(settings, Setting.MINIMUM_LOAD, Flows.USUAL_MINIMUM_LOAD, findings),
                waste.followLoad(),
                networkReader.network(outlets),
                money,
                upgrades.read(money.currency()),
                lives.byPlant());
    }

    public Study study() {
        RuleMeasures totals = new RuleMeasures(
                measures, Stream.of(BuiltIn.values()).map(flows::measure).toList(), findings);
        RuleSheets rules = new RuleSheets(
                tables.of(InputSheet.GOALS), tables.of(InputSheet.THRESHOLDS), totals, names, fleet, findings);
        List<Measure> tradeOff = totals.tradeOff(settings);
        totals.useOf(BuiltIn.HAULAGE_DISTANCE).ifPresent(cell -> networkReader.requireDistances(flows.network(), cell));
        if (totals.useOf(BuiltIn.NET_COST)
                .or(() -> totals.useOf(BuiltIn.INVESTMENT))
                .isPresent()) {
            warnOfFreeBuilding();
        }
        WasteToTreatTerm waste =
                new WasteToTreatTerm(flows.treated(), flows.network().usualSupply(), findings);
        List<Term> further =
                Stream.concat(Stream.of(waste), prices.terms().stream()).toList();
        TermColumns terms = new TermColumns(rules, further, names, findings);
        Scenario base =
                ScenariosSheet.base(rules, settings.weights()).withWasteAndPrices(waste.of(settings), prices.prices());
        List<ScenariosSheet.Listed> listed = new ScenariosSheet(
                        tables.of(InputSheet.SCENARIOS, names.all()), terms, fleet, findings)
                .scenarios(base, true);
        Futures futures = new Futures(tables.asRead(InputSheet.SCENARIOS), settings, dated, findings);
        Study study = new Study(
                measures.measures(),
                fleet.plants(),
                scenarios(listed, terms, futures),
                Optional.empty(),
                fleet.history(),
                settings.settings(fleet).withTradeOff(tradeOff).withFutures(futures.planFor(), futures.decideAgainIn()),
                Optional.of(flows));
        if (!findings.hasErrors()) {
            futures.limitSize(study, flows);
            questionSlips(study);
        }
        return study;
    }

    /** Goals and thresholds are passed over, since 99999 is a usual way to lift one in a scenario. */
    private void questionSlips(Study study) {
        networkReader.questionSlips(flows.network(), prices.prices());
        CountedInFull.question(study, flows, measures::rowOf, findings);
        questionCodes(Column.UPGRADE_COST, measures.measures().stream().map(Measure::name));
        questionCodes(Column.WASTE_TO_TREAT, prices.prices().stream().map(Price::name));
        questionCodes(Column.YEAR_WASTE_TO_TREAT, prices.prices().stream().map(Price::name));
    }

    private void questionCodes(Column column, Stream<String> ownColumns) {
        InputTable table = tables.asRead(column.sheet());
        MissingCodes.question(
                table.rows(),
                Stream.concat(table.header(column).stream(), ownColumns.flatMap(name -> table.header(name).stream())),
                "Enter the real one.",
                findings);
    }

    private List<Scenario> scenarios(List<ScenariosSheet.Listed> listed, TermColumns terms, Futures futures) {
        List<String> scenarioNames =
                listed.stream().map(scenario -> scenario.usual().name()).toList();
        List<Timeline.Step> steps =
                new YearsSheet(tables.of(InputSheet.YEARS, names.all()), terms, scenarioNames, findings).steps();
        List<Promise> promises = new CommitmentsSheet(
                        tables.of(InputSheet.COMMITMENTS), fleet, flows.upgrades(), scenarioNames, dated, findings)
                .promises();
        IntStream dates =
                IntStream.concat(promises.stream().flatMapToInt(Promise::dates), futures.decideAgainIn().stream());
        List<Scenario> scenarios = steps.isEmpty()
                ? listed.stream().map(ScenariosSheet.Listed::resolved).toList()
                : overTheYears(listed, new Timeline(steps, flows.lives().values(), flows.upgrades(), dates));
        List<Year> years = scenarios.get(0).years();
        futures.checkAgainst(years);
        ScenarioCommitments commitments = new ScenarioCommitments(promises, years, flows, findings);
        List<InputRow> rows = tables.asRead(InputSheet.SCENARIOS).rows();
        return IntStream.range(0, scenarios.size())
                .mapToObj(index -> scenarios
                        .get(index)
                        .withCommitments(
                                commitments.of(scenarioNames.get(index)),
                                rows.isEmpty()
                                        || rows.get(index)
                                                .yesOrNo(Column.OTHER_CHANGES)
                                                .orElse(true))
                        .withLikelihood(futures.likelihoodIn(index)))
                .toList();
    }

    private List<Scenario> overTheYears(List<ScenariosSheet.Listed> listed, Timeline timeline) {
        List<Integer> starts = timeline.starts();
        listed.forEach(scenario -> starts.forEach(year -> PlantCountTerm.checkOrder(
                timeline.changesIn(year, scenario),
                " in " + Text.quote(scenario.usual().name()),
                findings)));
        List<Scenario> scenarios = listed.stream().map(timeline::dated).toList();
        // A year that could not be read would make these mislead.
        if (!findings.hasErrors()) {
            lives.checkAgainst(starts.get(0), starts.get(starts.size() - 1));
            upgrades.warnOfLongPauses(scenarios.get(0).years());
            new YearChecks(timeline, flows, fleet.plants(), findings).check(scenarios);
        }
        return scenarios;
    }

    private void warnOfFreeBuilding() {
        if (prices.prices().stream().noneMatch(price -> price.kind() == Price.Kind.BUILDING)) {
            fleet.plants().stream()
                    .filter(plant -> !plant.exists())
                    .findFirst()
                    .ifPresent(plant -> findings.warning(
                            fleet.rowOf(plant).at(Column.STATUS),
                            "makes " + plant.name()
                                    + " a candidate, but no price is of the Kind 'building', so it costs nothing to build."
                                    + " Add one on Prices, unless its yearly costs include the building."));
        }
    }
}
