package org.plantscope.report.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.Diversion;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Where a plan with flows puts the waste: the outlets, the closed plants' share, each plant's load, and who hauls what. */
public final class LoadTables {
    private static final String DIVERSIONS = "Where each closed plant's waste goes";
    private static final String SHIPMENTS = "Shipments";

    /** A load this near to a limit is at it. */
    private static final double NEAR = 1e-6;

    private final Section section;
    private final PlanOutcome outcome;
    private final Flows flows;
    private final FlowWords words;
    private final NumberStyle waste;
    private final Map<String, Plant> plants;

    public LoadTables(Section section, Study study, Totals totals, PlanOutcome outcome) {
        this.section = section;
        this.outcome = outcome;
        flows = outcome.flows();
        words = new FlowWords(study, totals, outcome);
        waste = totals.figures(flows.treated());
        plants = study.plants().stream().collect(Collectors.toMap(Plant::name, plant -> plant));
    }

    /** For a sheet too long to scroll through. */
    public void linksAhead() {
        Treatment treatment = outcome.last().treatment();
        if (!treatment.loads().isEmpty()) {
            section.linkAhead(
                    loadsTitle(outcome.last()),
                    Words.count(treatment.loads().size(), "open plant") + ", the largest first.");
        }
        if (outcome.plan().steps().stream().anyMatch(step -> step.kind().closes())) {
            section.linkAhead(DIVERSIONS, "A line for each closure.");
        }
        if (listsShipments()) {
            section.linkAhead(SHIPMENTS, "Who hauls what where, and at what cost.");
        }
    }

    public void outlets() {
        if (outcome.outlets().isEmpty()) {
            return;
        }
        Measure money = flows.measure(BuiltIn.NET_COST);
        section.heading("Outlets");
        words.figureBasis().ifPresent(section::note);
        section.table(
                outcome.outlets(),
                List.of(
                        TableColumn.names("Outlet", taken -> taken.outlet().name()),
                        TableColumn.figures(
                                inWaste(outcome.yardstick().title()),
                                taken -> outcome.compared().isEmpty()
                                        ? Cells.noYardstick(outcome.stretches())
                                        : waste.of(taken.quantity().yardstick())),
                        TableColumn.figures(
                                inWaste("This plan"),
                                taken -> waste.of(taken.quantity().plan())),
                        TableColumn.figures(
                                inWaste("Most"),
                                taken -> taken.outlet().most().isPresent()
                                        ? waste.of(taken.outlet().most())
                                        : TableCell.text("no limit")),
                        TableColumn.amounts(
                                Phrases.labelled("Cost per unit", money),
                                outcome.outlets(),
                                taken -> taken.outlet().costPerUnit())));
    }

    public void diversions() {
        List<Diversion> diversions = Diversion.in(outcome);
        if (diversions.isEmpty()) {
            return;
        }
        section.heading(DIVERSIONS);
        if (flows.network().origin() != Network.Origin.PLANTS) {
            section.note(
                    "Waste is traced by source: what a source no longer sends to the plant is shared among the places"
                            + " to which it now sends more.");
        }
        for (Diversion diversion : diversions) {
            Step closure = diversion.closure();
            section.line(
                    TableCell.text(closure.plant()),
                    closure.year().isPresent()
                            ? StepWords.sentence(closure).then(words.sentence(diversion))
                            : words.sentence(diversion));
        }
    }

    public void oneYear(YearOutcome year) {
        loads(year);
        if (flows.network().origin() != Network.Origin.POOLED) {
            shipments(year.treatment(), SHIPMENTS + " in " + year.label());
        }
    }

    public void loads() {
        loads(outcome.last());
    }

    private void loads(YearOutcome year) {
        List<Treatment.Load> loads = year.treatment().loads().stream()
                .sorted(Comparator.comparingDouble(Treatment.Load::capacity).reversed())
                .toList();
        if (loads.isEmpty()) {
            return;
        }
        String title = loadsTitle(year);
        TableColumn<Treatment.Load> names = TableColumn.names("Plant", Treatment.Load::plant);
        TableColumn<Treatment.Load> load = TableColumn.figures(inWaste("Load"), each -> waste.of(each.load()));
        TableColumn<Treatment.Load> capacity =
                TableColumn.figures(inWaste("Capacity"), each -> waste.of(each.capacity()));
        DataTable<Treatment.Load> table = new DataTable<>(
                loads,
                List.of(
                        names,
                        TableColumn.figures(inWaste("Today"), this::today),
                        load,
                        capacity,
                        TableColumn.figures("Share of capacity", each -> NumberStyle.SHARE.of(share(each))),
                        TableColumn.sentences("Note", each -> TableCell.text(note(each)))));
        if (loads.size() > TableChart.MOST_BARS) {
            double[] shares = loads.stream().mapToDouble(LoadTables::share).toArray();
            section.chart(
                    Band.chart(section, "How full the open plants are", "Share of capacity", Band.ofLoads(shares)));
        }
        section.heading(title);
        section.place(table);
        if (loads.size() <= TableChart.MOST_BARS) {
            section.chart(TableChart.filled(
                    title, table.series(names), inWaste("Waste"), table.series(capacity), table.series(load)));
        }
    }

    public void shipments() {
        if (listsShipments()) {
            shipments(outcome.last().treatment(), SHIPMENTS);
        }
    }

    private void shipments(Treatment treatment, String heading) {
        record Row(String to, String from, double quantity, Optional<Shipment> hauled) {}
        List<Row> rows = new ArrayList<>();
        treatment
                .shipments()
                .forEach(shipment -> rows.add(new Row(
                        shipment.route().plant(),
                        shipment.route().source(),
                        shipment.quantity(),
                        Optional.of(shipment))));
        String outlets = words.outletsTitle();
        treatment
                .toOutlets()
                .forEach((source, quantity) -> rows.add(new Row(outlets, source, quantity, Optional.empty())));
        Measure money = flows.measure(BuiltIn.HAULAGE_COST);
        NumberStyle cost = NumberStyle.around(treatment.total(BuiltIn.HAULAGE_COST));
        NumberStyle rate = NumberStyle.suiting(treatment.shipments().stream()
                .mapToDouble(shipment -> shipment.route().costPerUnit()));
        section.heading(heading);
        section.table(
                rows,
                List.of(
                        TableColumn.names("To", Row::to),
                        TableColumn.figures(inWaste("Quantity"), row -> waste.of(row.quantity)),
                        TableColumn.figures(
                                "Road distance (km)",
                                row -> row.hauled
                                        .map(shipment -> NumberStyle.WHOLE.of(
                                                shipment.route().distance()))
                                        .orElse(TableCell.EMPTY)),
                        TableColumn.figures(
                                Phrases.labelled("Cost per unit", money),
                                row -> row.hauled
                                        .map(shipment ->
                                                rate.of(shipment.route().costPerUnit()))
                                        .orElse(TableCell.EMPTY)),
                        TableColumn.figures(
                                Phrases.labelled("Haulage cost", money),
                                row -> row.hauled
                                        .map(shipment -> cost.of(shipment.cost()))
                                        .orElse(TableCell.EMPTY)),
                        TableColumn.names("From source", Row::from)));
    }

    /** With Years they are on the timeline, and from one source they would only repeat the loads. */
    private boolean listsShipments() {
        return !outcome.isDated() && flows.network().origin() != Network.Origin.POOLED;
    }

    private String loadsTitle(YearOutcome year) {
        return "Load against capacity" + (outcome.isDated() ? " in " + year.label() : "");
    }

    private TableCell today(Treatment.Load load) {
        Plant plant = requireNonNull(plants.get(load.plant()));
        return plant.exists() ? waste.of(plant.value(flows.treated())) : TableCell.text("new");
    }

    private static double share(Treatment.Load load) {
        double share = load.load() / load.capacity();
        return share > 1 - NEAR ? 1 : share;
    }

    private static String note(Treatment.Load load) {
        String limit = share(load) == 1 ? "Full." : "";
        if (limit.isEmpty() && load.load() <= load.leastLoad() + NEAR * load.capacity()) {
            limit = load.leastLoad() > 0 ? "At its least load." : "Open, but gets no waste.";
        }
        return (limit
                        + load.upgrade()
                                .map(upgrade -> " Upgraded (" + upgrade.name() + ").")
                                .orElse(""))
                .strip();
    }

    private String inWaste(String header) {
        return Phrases.labelled(header, flows.treated());
    }
}
