package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Measure;
import org.plantscope.study.Place;
import org.plantscope.study.Route;
import org.plantscope.study.Source;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.sheets.slips.ListedRoute;
import org.plantscope.workbook.internal.sheets.slips.MissingCodes;
import org.plantscope.workbook.internal.sheets.slips.RatePerDistance;
import org.plantscope.workbook.internal.sheets.slips.RoadDistances;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;

/** Reads the rows of Sources and Routes, which transport and flows share. */
public final class RouteSheets {
    public static final List<String> KILOMETRES = List.of("km", "kilometres", "kilometers", "road km");

    private static final List<Column> QUANTITIES = List.of(Column.SUPPLY, Column.ROUTE_MIN, Column.ROUTE_MAX);

    private final InputTable sourceTable;
    private final InputTable routeTable;
    private final ListedPlants fleet;
    private final Findings findings;
    private final Map<Column, List<String>> units = new EnumMap<>(Column.class);
    private final Map<Route, InputRow> rows = new LinkedHashMap<>();

    /** Quantities are in the unit of the waste measure, and costs in the unit of money. */
    public RouteSheets(
            InputTable sourceTable,
            InputTable routeTable,
            Optional<Measure> waste,
            String money,
            ListedPlants fleet,
            Findings findings) {
        this.sourceTable = sourceTable;
        this.routeTable = routeTable;
        this.fleet = fleet;
        this.findings = findings;
        for (InputTable table : List.of(sourceTable, routeTable)) {
            noteUnits(table, waste, money);
            table.warnOfUnreadColumns();
        }
        RatePerDistance.refuseStated(routeTable, Column.COST_PER_UNIT, findings);
    }

    /** One for each row, in their order. */
    public List<Source> sources() {
        Map<String, Entry> nameCells = new HashMap<>();
        return sourceTable.rows().stream()
                .map(row -> new Source(
                        row.uniqueName(Column.SOURCE, "source", nameCells).orElse(""), amount(row, Column.SUPPLY)))
                .toList();
    }

    public List<Route> routes(List<Source> sources) {
        Names sourceNames = new Names(sources.stream().map(Source::name).toList());
        Map<List<String>, Entry> seen = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (InputRow row : routeTable.rows()) {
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
                rows.put(route, row);
            }
        }
        return routes;
    }

    /**
     * Warns of likely slips in the sources and routes that were read.
     *
     * @param turnover what the plants spend and earn for each unit of waste; 0 if that is not known
     */
    public void questionSlips(Map<String, Place> from, Map<String, Place> to, OptionalDouble rate, double turnover) {
        if (findings.hasErrors()) {
            return;
        }
        MissingCodes.question(
                sourceTable.rows(), sourceTable.header(Column.SUPPLY).stream(), "Enter the real Supply.", findings);
        rows.keySet().removeIf(route -> route.max().orElse(1) == 0);
        // A Max of 999999 only means that there is no limit, which misleads nobody.
        Set<Integer> coded = MissingCodes.question(
                        List.copyOf(rows.values()),
                        Stream.of(Column.COST_PER_UNIT, Column.FIXED_COST, Column.ROUTE_MIN, Column.DISTANCE)
                                .flatMap(column -> routeTable.header(column).stream()),
                        "Enter the real one. To bar a route, give it a Max of 0.",
                        findings)
                .stream()
                .map(Entry::row)
                .collect(Collectors.toSet());
        List<ListedRoute> listed = rows.entrySet().stream()
                .filter(each -> !coded.contains(each.getValue().line().row()))
                .map(each -> new ListedRoute(
                        each.getKey(),
                        each.getValue(),
                        from.getOrDefault(each.getKey().source(), Place.UNKNOWN),
                        to.getOrDefault(each.getKey().plant(), Place.UNKNOWN)))
                .toList();
        if (!RoadDistances.question(listed, findings)) {
            RatePerDistance.question(listed, rate, turnover, findings);
        }
    }

    private Optional<String> source(Entry cell, Names sourceNames, boolean anyListed) {
        if (cell.shown().isEmpty()) {
            findings.reject(cell, "Enter the name of a source, or delete the row.");
            return Optional.empty();
        }
        Optional<String> source = sourceNames.find(cell.shown());
        if (source.isEmpty() && anyListed) {
            String meant = sourceNames.didYouMean(cell.shown());
            findings.error(
                    cell,
                    cell.holds()
                            + (sourceTable.rows().isEmpty()
                                    ? ", which is not an existing plant." + meant
                                            + " With no Sources, the plants are the sources: name one of them."
                                    : ", which is not on the Sources sheet." + meant
                                            + " Correct the name, or add it to Sources."));
        }
        return source;
    }

    private Route route(InputRow row, String source, String plant) {
        double min = InputRow.isDefault(row.at(Column.ROUTE_MIN), "none") ? 0 : amount(row, Column.ROUTE_MIN);
        OptionalDouble max = row.limit(Column.ROUTE_MAX, unitsOf(Column.ROUTE_MAX));
        if (max.isPresent() && min > max.getAsDouble()) {
            findings.reject(
                    row.at(Column.ROUTE_MIN),
                    "Min is above Max (" + Words.exact(max.getAsDouble()) + "). Lower the one or raise the other.");
        }
        double fixedCost = InputRow.isDefault(row.at(Column.FIXED_COST), "none") ? 0 : amount(row, Column.FIXED_COST);
        OptionalDouble distance = InputRow.isDefault(row.at(Column.DISTANCE))
                ? OptionalDouble.empty()
                : OptionalDouble.of(row.quantity(Column.DISTANCE, KILOMETRES));
        // Such a cell was refused already, with a better remedy than to type the number alone.
        double cost = RatePerDistance.isStatedIn(row.at(Column.COST_PER_UNIT)) ? 0 : amount(row, Column.COST_PER_UNIT);
        return new Route(source, plant, cost, fixedCost, min, max, distance);
    }

    private void noteUnits(InputTable table, Optional<Measure> waste, String money) {
        String quantity = waste.map(Measure::unit).orElse("");
        for (Column column : table.columns()) {
            table.header(column).ifPresent(header -> {
                boolean isQuantity = QUANTITIES.contains(column);
                String usual = column == Column.COST_PER_UNIT ? money + "/" + quantity : isQuantity ? quantity : money;
                units.put(column, List.of(usual, table.unit(header)));
                if (isQuantity) {
                    waste.ifPresent(measure -> table.checkUnit(header, measure));
                }
            });
        }
    }

    private List<String> unitsOf(Column column) {
        return units.getOrDefault(column, List.of());
    }

    private double amount(InputRow row, Column column) {
        return row.quantity(column, unitsOf(column));
    }
}
