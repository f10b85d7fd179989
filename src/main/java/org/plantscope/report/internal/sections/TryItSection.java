package org.plantscope.report.internal.sections;

import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.words.OnePlanWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Plant;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** What if other plants were open? The workbook answers with formulas, and the page has the plan solved. */
final class TryItSection {
    private final Document document;
    private final Results results;
    private final List<Section> scenarios;

    /** @param scenarios the section of each, in their order */
    TryItSection(Document document, Results results, List<Section> scenarios) {
        this.document = document;
        this.results = results;
        this.scenarios = scenarios;
    }

    static void addFormulas(Document document, Results results) {
        if (results.recommended().isPresent()) {
            document.add(TryItTable.TITLE, "Switch plants on and off, and see at once what follows.")
                    .only(Medium.WORKBOOK)
                    .add(new Part.LiveFormulas());
        }
    }

    void addSwitches(Optional<Section> yourPlan) {
        results.yourPlan()
                .ifPresent(yours -> add(
                        yourPlan.orElseThrow().scenario(),
                        yourPlan.orElseThrow().map(),
                        yours.startName(),
                        yours.recommended(),
                        yours.switched()));
        results.onePlan().filter(OnePlan::hasPlan).ifPresent(plan -> add(OnePlan.NAME, plan.likeliest()));
        SummaryWords.planned(results).forEach(start -> add(start.scenario().name(), start));
    }

    private void add(String name, ScenarioResult start) {
        add(name, mapOf(name, start), name, start, List.of());
    }

    private void add(
            String shown, Optional<Part.OfMap> shownMap, String name, ScenarioResult start, List<Plant> switched) {
        Section section = document.add(TryItTable.TITLE, "")
                .about(TryItTable.TITLE, shown)
                .only(Medium.PAGE);
        Plan plan = start.plan().orElseThrow();
        boolean leads = results.leading().orElseThrow().name().equals(name);
        section.sentence(Sentence.of(
                "Click a plant to switch it on or off, and have that plan solved on the terms of {scenario}.",
                Value.name(Phrases.quoted(name))));
        if (isOnePlan(name)) {
            section.note(OnePlanWords.onTryIt(results.study()));
        }
        section.note(
                plan.years().isEmpty()
                        ? "A tick means open."
                        : "A tick means open in the last year. A plant that you switch off closes at the start, and"
                                + " one that you switch on runs for as long as it can.");
        section.note("No other plant opens or closes to make up for yours. A switch can therefore cost more here than"
                + " the cost of reversing that decision, for which the other plants were free to change.");
        section.add(new Part.WhatIf(
                leads ? "" : name,
                results.study().plants().stream().map(Plant::name).toList(),
                plan.open(),
                mapOf(name, start),
                switched.stream().map(Plant::name).toList(),
                shownMap,
                leads ? "Back to the leading plan" : "Back to the plan of " + Phrases.quoted(name)));
    }

    private Optional<Part.OfMap> mapOf(String name, ScenarioResult start) {
        return isOnePlan(name)
                ? PlanMap.part(results.study(), start)
                : scenarios.get(results.scenarios().indexOf(start)).map();
    }

    private boolean isOnePlan(String name) {
        return results.onePlan().isPresent() && name.equals(OnePlan.NAME);
    }
}
