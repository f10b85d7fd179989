package org.plantscope.report.internal.json;

import java.io.IOException;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.SideBySide;
import org.plantscope.report.internal.words.YourPlanWords;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Plant;

/** What sets Your plan apart from the other scenarios in the result JSON. */
final class YourPlanJson {
    private YourPlanJson() {}

    static void write(Json json, Results results, Totals totals, YourPlan yours) throws IOException {
        ScenarioJson.account(json, new YourPlanWords(results, totals, yours).account());
        json.textsIfAny("conflict", yours.brokenRules());
        json.object("yourPlan", yours, (fields, plan) -> {
            fields.text("against", plan.startName());
            fields.texts("switched", plan.switched().stream().map(Plant::name).toList());
            fields.objects("compared", SideBySide.of(results.study(), totals, plan), (row, figure) -> {
                row.text("name", figure.label());
                row.number("yours", figure.yours());
                row.number("recommended", figure.recommended());
                row.number("difference", figure.difference());
            });
            fields.objectsIfAny("futures", plan.futures(), (row, future) -> {
                row.text("name", future.scenario().name());
                row.texts("open", future.plan().orElseThrow().open());
                row.objects("steps", future.plan().orElseThrow().steps(), FlowJson::step);
                if (!plan.leavesWaste()) {
                    row.number("netCost", totals.outcome(future).orElseThrow().netCost());
                }
            });
        });
    }
}
