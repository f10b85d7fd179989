package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Outlet;
import org.plantscope.study.Study;

/** An outlet takes no more than its Most in any year. */
final class OutletLimit implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.study.flows().stream()
                .flatMap(any -> question.outlets().stream())
                .filter(outlet -> outlet.most().isPresent())
                .map(outlet -> Rule.of(RuleKind.OUTLET_LIMIT, question, outlet.name()));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.STUDY, true, Traits.InYourPlan.ALWAYS, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.bound(outlet(rule), outlet(rule).most().orElseThrow());
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return rule.question().cases.stream()
                .allMatch(during -> PlanCheck.atMost(
                        taken(rule, plan.in(during)), outlet(rule).most().orElseThrow()));
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Most: " + rule.subject());
    }

    @Override
    public String clause(List<Rule> rules) {
        return "the Most that %s can take".formatted(RuleWords.subjects(rules));
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return RuleWords.breaks(broken);
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return LimitedFigure.ease(
                alike,
                search,
                (plans, rule) -> plans.cases.stream()
                        .map(each -> new LimitedFigure(
                                each.flow
                                        .orElseThrow()
                                        .toOutlets(outlet -> outlet.name().equals(rule.subject()) ? 1 : 0),
                                plan -> taken(rule, plan.in(rule.question(), each.during)),
                                0,
                                1,
                                rule.question().meanSize(BuiltIn.WASTE_TO_OUTLETS)))
                        .toList());
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        return Edits.inNetwork(
                study,
                network -> network.withOutlets(Edits.replaced(
                        network.outlets(),
                        outlet -> outlet.name().equals(edit.subject()),
                        outlet -> new Outlet(outlet.name(), edit.value(), outlet.costPerUnit(), outlet.perUnit()))));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream()
                .map(edit -> "raise the Most of %s to %s"
                        .formatted(
                                edit.subject(),
                                RuleWords.amount(edit, question.flows().treated())));
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        // The sheet fills no outlet beyond its Most, so there is nothing to check.
    }

    private static Outlet outlet(Rule rule) {
        return rule.question().flows().network().outlets().stream()
                .filter(outlet -> outlet.name().equals(rule.subject()))
                .findFirst()
                .orElseThrow();
    }

    private static double taken(Rule rule, Plan row) {
        return row.treatment().orElseThrow().outlets().stream()
                .filter(disposal -> disposal.outlet().name().equals(rule.subject()))
                .mapToDouble(Treatment.Disposal::quantity)
                .sum();
    }
}
