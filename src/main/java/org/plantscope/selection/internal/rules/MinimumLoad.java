package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Flows;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** No open plant runs below its least load. */
final class MinimumLoad implements RuleType {
    /** A remedy is in whole per cents. */
    private static final double PERCENT = 100;

    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.study.flows().filter(flows -> flows.minimumLoad() > 0).stream()
                .map(any -> Rule.of(RuleKind.MINIMUM_LOAD, question, ""));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.STUDY, false, Traits.InYourPlan.RUNNING, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.boundLoads(rule.question().flows()::leastLoadOf);
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return underloaded(rule, plan).isEmpty();
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Minimum load");
    }

    @Override
    public String clause(List<Rule> rules) {
        return "no open plant below its Minimum load of "
                + Words.percent(rules.get(0).question().flows().minimumLoad());
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return "%s Below it: %s."
                .formatted(
                        RuleWords.breaks(broken), Words.list(underloaded(broken.get(0), plan), RuleWords.MOST_NAMES));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        Flows flows = alike.get(0).question().flows();
        int works = 0;
        int tooHigh = (int) Math.floor(flows.minimumLoad() * PERCENT) + 1;
        while (tooHigh - works > 1) {
            int middle = (works + tooHigh) / 2;
            Flows eased = flows.withMinimumLoad(middle / PERCENT);
            if (search.tryWith(model -> search.model()
                    .futures
                    .forEach(plans -> plans.cases.forEach(
                            each -> each.flow.orElseThrow().boundLoads(model, eased::leastLoadOf))))) {
                works = middle;
            } else {
                tooHigh = middle;
            }
        }
        search.markAsRough();
        double share = works / PERCENT;
        return broken -> Edits.to(broken, "", share);
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        return study.withFlows(
                study.flows().orElseThrow().withMinimumLoad(edit.value().orElseThrow()));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream()
                .map(edit ->
                        "lower Minimum load to " + Words.percent(edit.value().orElseThrow()));
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        rulesOf(question).forEach(rule -> sheet.leastLoads());
    }

    private static List<String> underloaded(Rule rule, PlanCheck plan) {
        return rule.question().cases.stream()
                .flatMap(during -> plan.in(during).treatment().orElseThrow().loads().stream())
                .filter(load -> load.leastLoad() - load.load() > Tolerance.SOLVED * load.capacity())
                .map(Treatment.Load::plant)
                .distinct()
                .toList();
    }
}
