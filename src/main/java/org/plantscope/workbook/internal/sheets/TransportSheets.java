package org.plantscope.workbook.internal.sheets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Route;
import org.plantscope.study.Source;
import org.plantscope.study.Transport;
import org.plantscope.study.Words;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Findings;

/** Reads Sources, Routes and the settings that go with them. */
public final class TransportSheets {
    private static final int PLANTS_NAMED = 8;

    private final SettingsSheet settings;
    private final MeasuresSheet measures;
    private final ListedPlants fleet;
    private final Findings findings;

    public TransportSheets(SettingsSheet settings, MeasuresSheet measures, ListedPlants fleet, Findings findings) {
        this.settings = settings;
        this.measures = measures;
        this.fleet = fleet;
        this.findings = findings;
    }

    /** For a study without routes: says that the transport settings, if any, do nothing. */
    public void warnOfUnusedSettings() {
        Stream.of(Setting.WASTE_DEMAND, Setting.TRANSPORT_BUDGET, Setting.SHORTFALL_PENALTY)
                .flatMap(setting -> settings.value(setting).stream())
                .filter(cell -> !InputRow.isDefault(cell, "none"))
                .findFirst()
                .ifPresent(cell -> findings.warning(
                        cell, "is about transport, but the study has no routes, so it was not used. Fill in Routes."));
    }

    public Optional<Transport> read(InputTable sourceTable, InputTable routeTable) {
        Optional<Measure> demand = measure(Setting.WASTE_DEMAND);
        Optional<Measure> budget = measure(Setting.TRANSPORT_BUDGET);
        if (settings.value(Setting.WASTE_DEMAND).isEmpty()) {
            askForDemand(routeTable);
        }
        RouteSheets sheets = new RouteSheets(
                sourceTable, routeTable, demand, budget.map(Measure::unit).orElse(""), fleet, findings);
        List<Source> sources = sheets.sources();
        if (sources.isEmpty() && !sourceTable.isUnreadable()) {
            findings.error(
                    routeTable.start(),
                    "starts a list of routes, but there are no sources. List each Source and its Supply on a sheet"
                            + " named Sources.");
        }
        List<Route> routes = sheets.routes(sources);
        sheets.questionSlips(Map.of(), Map.of(), OptionalDouble.empty(), 0);
        OptionalDouble penalty = settings.shortfallPenalty();
        demand.ifPresent(measure -> warnOfPlantsWithoutRoutes(routes, measure, routeTable));
        return demand.map(measure -> new Transport(sources, routes, measure, budget, penalty));
    }

    private void askForDemand(InputTable routeTable) {
        String remedy = "the measure that says how much waste each plant needs.";
        settings.cell(Setting.WASTE_DEMAND)
                .ifPresentOrElse(
                        cell -> findings.reject(cell, "The study has routes, so enter as Waste demand " + remedy),
                        () -> findings.error(
                                routeTable.start(),
                                "starts a list of routes, which need the setting Waste demand. Add it to the Settings"
                                        + " sheet, naming " + remedy));
    }

    private Optional<Measure> measure(Setting setting) {
        Optional<Measure> measure = settings.value(setting)
                .filter(cell -> setting == Setting.WASTE_DEMAND || !InputRow.isDefault(cell, "none"))
                .flatMap(measures::namedIn);
        measure.flatMap(fleet::column)
                .ifPresent(column -> column.negativeCells()
                        .forEach(cell -> findings.reject(
                                cell, "As " + setting.label() + " it cannot be negative. Enter 0 or more.")));
        return measure;
    }

    private void warnOfPlantsWithoutRoutes(List<Route> routes, Measure demand, InputTable routeTable) {
        Set<String> reached = routes.stream().map(Route::plant).collect(Collectors.toSet());
        List<String> cutOff = fleet.plants().stream()
                .filter(plant ->
                        !reached.contains(plant.name()) && plant.values().getOrDefault(demand.name(), 0.0) > 0)
                .map(Plant::name)
                .toList();
        if (!cutOff.isEmpty() && !findings.hasErrors()) {
            findings.add(Problem.warning(
                            routeTable.start().sheet(),
                            "",
                            "No route leads to " + Words.list(cutOff, PLANTS_NAMED)
                                    + ", so no waste can get there. If that is"
                                    + " not meant, add routes on the Routes sheet.")
                    .namingItsPlace());
        }
    }
}
