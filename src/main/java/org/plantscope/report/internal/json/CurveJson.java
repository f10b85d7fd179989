package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.plantscope.report.internal.words.CurveWords;
import org.plantscope.selection.TradeOff;
import org.plantscope.study.Study;

/** The trade-off in the result JSON. */
public final class CurveJson {
    private final TradeOff curve;
    private final CurveWords words;

    public CurveJson(Study study, TradeOff curve) {
        this.curve = curve;
        words = new CurveWords(study, curve);
    }

    public void write(Json json) throws IOException {
        json.texts("measures", List.of(curve.first().name(), curve.second().name()));
        json.texts("units", List.of(curve.first().unit(), curve.second().unit()));
        ScenarioJson.account(json, words.account());
        json.flag("complete", curve.complete());
        json.text("priceUnit", words.priceUnit());
        json.objects("points", IntStream.range(0, curve.points().size()).boxed().toList(), this::point);
        json.objects("scenarios", curve.scenarios().entrySet(), (fields, scenario) -> {
            fields.text("name", scenario.getKey());
            values(fields, scenario.getValue());
        });
        json.objectIfPresent("doingNothing", curve.doingNothing(), CurveJson::values);
    }

    private void point(Json json, int index) throws IOException {
        TradeOff.Point point = curve.points().get(index);
        values(json, point.values());
        json.texts("open", point.plan().open());
        json.objectsIfAny("steps", point.plan().steps(), FlowJson::step);
        json.flag("proven", point.proven());
        json.number("price", words.price(index));
        json.text("sentence", words.step(index));
        json.text("inShort", words.changes(index));
    }

    private static void values(Json json, TradeOff.Values values) throws IOException {
        json.numbers("values", new double[] {values.first(), values.second()});
    }
}
