package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Haulage.Delivery;
import org.plantscope.selection.Haulage.SourceUse;
import org.plantscope.selection.Shipment;
import org.plantscope.study.Transport;
import org.plantscope.study.Words;

/** Where a plan's waste comes from and what that costs, on the scenario's sheet. */
public final class HaulageTables {
    private final Section section;
    private final Transport transport;
    private final Haulage haulage;
    private final NumberStyle waste;
    private final NumberStyle money;

    private HaulageTables(Section section, Transport transport, Haulage haulage) {
        this.section = section;
        this.transport = transport;
        this.haulage = haulage;
        waste = NumberStyle.suiting(haulage.deliveries().stream().mapToDouble(Delivery::demand));
        money = NumberStyle.suiting(haulage.deliveries().stream().mapToDouble(Delivery::cost));
    }

    public static void addTo(Section section, Transport transport, Haulage haulage) {
        HaulageTables tables = new HaulageTables(section, transport, haulage);
        tables.demand();
        tables.cost();
        tables.shipments();
        tables.sources();
    }

    private void demand() {
        section.heading("Waste received against demand");
        section.sentence("The open plants need " + wasteWords(sum(haulage.deliveries(), Delivery::demand))
                + " and receive " + wasteWords(sum(haulage.deliveries(), Delivery::received)) + ".");
        section.table(
                haulage.deliveries(),
                List.of(
                        TableColumn.names("Plant", Delivery::plant),
                        wasteColumn("Demand", Delivery::demand),
                        wasteColumn("Received", Delivery::received),
                        flagged(Phrases.labelled("Demand not met", transport.demand()), waste, Delivery::shortfall)));
    }

    private void cost() {
        List<TableColumn<Delivery>> columns = new ArrayList<>(
                List.of(TableColumn.names("Plant", Delivery::plant), moneyColumn("Cost", Delivery::cost)));
        String against = "";
        if (transport.budget().isPresent()) {
            columns.add(TableColumn.figures(moneyHeader("Budget"), delivery -> money.of(delivery.budget())));
            columns.add(flagged(moneyHeader("Over budget"), money, Delivery::overBudget));
            against = ", against budgets of "
                    + moneyWords(sum(
                            haulage.deliveries(), delivery -> delivery.budget().orElse(0)))
                    + ". Each plant is held to its own budget";
        }
        section.heading(against.isEmpty() ? "Haulage cost" : "Haulage cost against budget");
        section.sentence("Haulage costs " + moneyWords(haulage.cost()) + " in all" + against + ".");
        section.table(haulage.deliveries(), columns);
    }

    private void shipments() {
        section.heading("Shipments");
        List<Shipment> shipments = haulage.shipments();
        if (shipments.isEmpty()) {
            section.sentence("No waste is sent.");
            return;
        }
        section.table(
                shipments,
                List.of(
                        TableColumn.names(
                                "To plant", shipment -> shipment.route().plant()),
                        wasteColumn("Quantity", Shipment::quantity),
                        TableColumn.amounts(
                                moneyHeader("Cost per unit"),
                                shipments,
                                shipment -> shipment.route().costPerUnit()),
                        moneyColumn("Fixed cost", shipment -> shipment.route().fixedCost()),
                        moneyColumn("Cost", Shipment::cost),
                        TableColumn.names(
                                "From source", shipment -> shipment.route().source())));
    }

    private void sources() {
        section.heading("Waste left at each source");
        section.sentence("Of a supply of "
                + wasteWords(sum(haulage.sources(), use -> use.source().supply())) + ", "
                + wasteWords(sum(haulage.sources(), SourceUse::left)) + " is left for other outlets.");
        section.table(
                haulage.sources(),
                List.of(
                        TableColumn.names("Source", use -> use.source().name()),
                        wasteColumn("Supply", use -> use.source().supply()),
                        wasteColumn("Sent", SourceUse::sent),
                        wasteColumn("Left", SourceUse::left)));
    }

    private <T> TableColumn<T> wasteColumn(String header, ToDoubleFunction<T> amount) {
        return TableColumn.figures(
                Phrases.labelled(header, transport.demand()), row -> waste.of(amount.applyAsDouble(row)));
    }

    private <T> TableColumn<T> moneyColumn(String header, ToDoubleFunction<T> amount) {
        return TableColumn.figures(moneyHeader(header), row -> money.of(amount.applyAsDouble(row)));
    }

    private String moneyHeader(String header) {
        return transport
                .budget()
                .map(budget -> Phrases.labelled(header, budget))
                .orElse(header);
    }

    private String moneyWords(double amount) {
        return PlanWords.money(amount, transport);
    }

    private String wasteWords(double amount) {
        return Words.withUnit(Words.number(amount), transport.demand());
    }

    private static TableColumn<Delivery> flagged(
            String header, NumberStyle figures, ToDoubleFunction<Delivery> excess) {
        return TableColumn.figures(header, delivery -> {
            double amount = excess.applyAsDouble(delivery);
            return figures.of(amount).in(amount > 0 ? Tone.WARNING : Tone.PLAIN);
        });
    }

    private static <T> double sum(List<T> rows, ToDoubleFunction<T> amount) {
        return rows.stream().mapToDouble(amount).sum();
    }
}
