package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plantscope.report.internal.changes.ChangeWords;
import org.plantscope.report.internal.changes.InputChange;
import org.plantscope.report.internal.changes.RunChanges;

/** What changed since the last run. */
public final class ChangesJson {
    private static final int MOST_INPUTS = 1000;

    private ChangesJson() {}

    public static void write(Json json, RunChanges changes) throws IOException {
        ChangeWords words = new ChangeWords(changes);
        json.flag("known", changes.lastRun().isPresent());
        json.sentences(
                "summary",
                Stream.concat(Stream.of(words.inShort()), words.details().stream())
                        .toList());
        if (changes.lastRun().isPresent()) {
            List<InputChange> inputs = changes.inputs();
            json.count("inputChanges", inputs.size());
            json.objects("inputs", inputs.subList(0, Math.min(MOST_INPUTS, inputs.size())), ChangesJson::input);
            json.objects("scenarios", changes.scenarios(), ChangesJson::scenario);
        }
    }

    private static void input(Json json, InputChange change) throws IOException {
        json.text("sheet", change.sheet().title());
        json.text("change", change.kind().name().toLowerCase(Locale.ROOT));
        json.text("row", change.row());
        json.text("qualifier", change.field().qualifier());
        json.text("column", change.field().column());
        json.text("from", change.from());
        json.text("to", change.to());
    }

    private static void scenario(Json json, RunChanges.OfScenario scenario) throws IOException {
        json.text("name", scenario.name());
        json.text("statusBefore", scenario.statusBefore());
        json.objects("decisions", scenario.decisions(), (fields, decision) -> {
            fields.text("plant", decision.plant());
            fields.text("from", decision.from());
            fields.text("to", decision.to());
        });
    }
}
