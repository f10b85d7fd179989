package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.Locale;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Place;
import org.plantscope.study.Plant;

/** What all scenarios of a study with flows share, in the result JSON. */
public final class NetworkJson {
    private NetworkJson() {}

    public static void write(Json json, Flows flows, Totals totals) throws IOException {
        Network network = flows.network();
        json.text("wasteTreated", flows.treated().name());
        json.text("wasteCapacity", flows.capacity().name());
        json.text("unit", flows.treated().unit());
        json.text("currency", flows.money().currency());
        json.text(
                "yardstick",
                FlowWords.meaning(Yardstick.among(totals.outcomes())).then(FlowWords.exception(totals.outcomes())));
        json.objects("builtIn", totals.builtIn(), (fields, measure) -> {
            fields.text("name", measure.name());
            fields.text("unit", measure.unit());
        });
        json.text("origin", network.origin().name().toLowerCase(Locale.ROOT));
        json.objects("sources", network.sources(), (fields, source) -> {
            fields.text("name", source.name());
            fields.number("supply", source.supply());
            place(fields, network.placeOfSource(source.name()));
        });
    }

    public static void plant(Json json, Flows flows, Plant plant) throws IOException {
        json.number("capacity", flows.capacityOf(plant));
        place(json, flows.network().placeOfPlant(plant.name()));
    }

    private static void place(Json json, Place place) throws IOException {
        if (place.location().isPresent()) {
            json.number("latitude", place.location().get().latitude());
            json.number("longitude", place.location().get().longitude());
        }
        json.text("island", place.island());
    }
}
