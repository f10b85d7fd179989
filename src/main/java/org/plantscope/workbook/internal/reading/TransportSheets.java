package org.plantscope.workbook.internal.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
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
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.input.InputTable;
import org.plantscope.workbook.internal.input.Row;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;

/** Reads Sources, Routes and the settings that go with them. */
final class TransportSheets {
    private static final int PLANTS_NAMED = 8;
    private static final List<Column> QUANTITIES = List.of(Column.SUPPLY, Column.ROUTE_MIN, Column.ROUTE_MAX);

    private final SettingsSheet settings;
    private final MeasuresSheet measures;
    private final Fleet fleet;
    private final Findings findings;
    private final Map<Column, List<String>> units = new EnumMap<>(Column.class);

    TransportSheets(SettingsSheet settings, MeasuresSheet measures, Fleet fleet, Findings findings) {
        this.settings = settings;
        this.measures = measures;
        this.fleet = fleet;
        this.findings = findings;
    }

    /** For a study without routes: says that the transport settings, if any, do nothing. */
    void warnOfUnusedSettings() {
        Stream.of(Setting.WASTE_DEMAND, Setting.TRANSPORT_BUDGET, Setting.SHORTFALL_PENALTY)
                .flatMap(setting -> settings.value(setting).stream())
                .filter(cell -> !Row.isDefault(cell, "none"))
                .findFirst()
                .ifPresent(cell -> findings.warning(
                        cell, "is about transport, but the study has no routes, so it was not used. Fill in Routes."));
    }

    Optional<Transport> read(InputTable sourceTable, InputTable routeTable) {
        Optional<Measure> demand = measure(Setting.WASTE_DEMAND);
        Optional<Measure> budget = measure(Setting.TRANSPORT_BUDGET);
        if (settings.value(Setting.WASTE_DEMAND).isEmpty()) {
            askForDemand(routeTable);
        }
        noteUnits(sourceTable, demand, budget);
        noteUnits(routeTable, demand, budget);
        List<Source> sources = sources(sourceTable);
        if (sources.isEmpty() && !sourceTable.isUnreadable()) {
            findings.error(
                    routeTable.start(),
                    "starts a list of routes, but there are no sources. List each Source and its Supply on a sheet"
                            + " named Sources.");
        }
        List<Route> routes = routes(routeTable, sources);
        sourceTable.warnOfUnreadColumns(InputSheet.SOURCES);
        routeTable.warnOfUnreadColumns(InputSheet.ROUTES);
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
                .filter(cell -> setting == Setting.WASTE_DEMAND || !Row.isDefault(cell, "none"))
                .flatMap(measures::namedIn);
        measure.flatMap(fleet::column)
                .ifPresent(column -> column.negativeCells()
                        .forEach(cell -> findings.reject(
                                cell, "As " + setting.label() + " it cannot be negative. Enter 0 or more.")));
        return measure;
    }

    private void noteUnits(InputTable table, Optional<Measure> demand, Optional<Measure> budget) {
        String quantity = demand.map(Measure::unit).orElse("");
        String money = budget.map(Measure::unit).orElse("");
        for (Column column : Column.values()) {
            table.header(column).ifPresent(header -> {
                boolean isQuantity = QUANTITIES.contains(column);
                String usual = column == Column.COST_PER_UNIT ? money + "/" + quantity : isQuantity ? quantity : money;
                units.put(column, List.of(usual, table.unit(header)));
                if (isQuantity) {
                    demand.ifPresent(measure -> table.checkUnit(header, measure));
                }
            });
        }
    }

    private List<Source> sources(InputTable table) {
        Map<String, Entry> nameCells = new HashMap<>();
        return table.rows().stream()
                .map(row -> new Source(
                        row.uniqueName(Column.SOURCE, "source", nameCells).orElse(""), amount(row, Column.SUPPLY)))
                .toList();
    }

    private List<Route> routes(InputTable table, List<Source> sources) {
        Names sourceNames = new Names(sources.stream().map(Source::name).toList());
        Map<List<String>, Entry> seen = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (Row row : table.rows()) {
            Optional<String> source = source(row.at(Column.ROUTE_SOURCE), sourceNames, !sources.isEmpty());
            Optional<String> plant = fleet.namedIn(row.at(Column.ROUTE_PLANT));
            // The routes of a plant that is left out go with it, complete or not.
            if (plant.isPresent() && !fleet.isInStudy(plant.get())) {
                continue;
            }
            Route route = route(row, source.orElse(""), plant.orElse(""));
            if (source.isPresent() && plant.isPresent()) {
                Entry first = seen.putIfAbsent(List.of(route.source(), route.plant()), row.at(Column.ROUTE_SOURCE));
                if (first != null) {
                    findings.error(
                            row.at(Column.ROUTE_SOURCE),
                            "starts a second route from " + route.source() + " to " + route.plant() + ", after row "
                                    + (first.row() + 1) + ". Keep one of the two.");
                }
                routes.add(route);
            }
        }
        return routes;
    }

    private Optional<String> source(Entry cell, Names sourceNames, boolean anyListed) {
        if (cell.shown().isEmpty()) {
            findings.reject(cell, "Enter the name of a source, or delete the row.");
            return Optional.empty();
        }
        Optional<String> source = sourceNames.find(cell.shown());
        if (source.isEmpty() && anyListed) {
            findings.error(
                    cell,
                    cell.holds() + ", which is not on the Sources sheet." + sourceNames.didYouMean(cell.shown())
                            + " Correct the name, or add it to Sources.");
        }
        return source;
    }

    private Route route(Row row, String source, String plant) {
        double min = Row.isDefault(row.at(Column.ROUTE_MIN), "none") ? 0 : amount(row, Column.ROUTE_MIN);
        OptionalDouble max = Row.isDefault(row.at(Column.ROUTE_MAX), "none", "no limit", "unlimited", "∞")
                ? OptionalDouble.empty()
                : OptionalDouble.of(amount(row, Column.ROUTE_MAX));
        if (max.isPresent() && min > max.getAsDouble()) {
            findings.reject(
                    row.at(Column.ROUTE_MIN),
                    "Min is above Max (" + Words.exact(max.getAsDouble()) + "). Lower the one or raise the other.");
        }
        double fixedCost = Row.isDefault(row.at(Column.FIXED_COST), "none") ? 0 : amount(row, Column.FIXED_COST);
        return new Route(source, plant, amount(row, Column.COST_PER_UNIT), fixedCost, min, max);
    }

    /** NaN where an error was reported. */
    private double amount(Row row, Column column) {
        Optional<Figure> figure = row.amount(
                column,
                units.getOrDefault(column, List.of()),
                () -> "Enter a number of 0 or more as " + column.header() + ", or "
                        + (column.isRequired() ? "delete the row." : "leave it blank."));
        if (figure.isPresent() && figure.get().percent()) {
            findings.reject(row.at(column), column.header() + " is not a percentage. Enter the figure itself.");
        }
        return figure.map(Figure::value).orElse(Double.NaN);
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
                    "No route leads to " + Words.list(cutOff, PLANTS_NAMED) + ", so no waste can get there. If that is"
                            + " not meant, add routes on the Routes sheet."));
        }
    }
}
