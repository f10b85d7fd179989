package org.plantscope.selection.internal.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.FlowCheck;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;

/** All of a year's waste reaches a plant or an outlet. */
final class WasteToTreat implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.cases.stream()
                .filter(any -> question.hasFlows())
                .map(during -> Rule.of(RuleKind.WASTE_TO_TREAT, question, during));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.YEAR, false, Traits.InYourPlan.WASTE, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.leaveNothingUnplaced(rule.during());
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        FlowCheck flow = plan.flow(rule.during());
        return rule.question().sources().stream()
                .allMatch(source -> PlanCheck.atMost(rule.during().supplyOf(source), flow.sentBy(source)));
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Waste to treat");
    }

    @Override
    public String clause(List<Rule> rules) {
        return RuleWords.inTheirYears(
                rules,
                rule -> "all %s treated".formatted(waste(rule, rule.question().wasteToTreat(rule.during()))),
                " (Waste to treat)");
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        // The first year to fall short may do so by far less than a later one.
        Rule first = broken.get(0);
        Rule worst = Collections.max(broken, Comparator.comparingDouble(rule -> plan.unplaced(rule.during())));
        String atFirst = waste(first, plan.unplaced(first.during()));
        String atWorst = waste(worst, plan.unplaced(worst.during()));
        return "It leaves %s of waste with nowhere to go%s%s. That waste is in none of its costs or emissions."
                .formatted(
                        atFirst,
                        first.during().when(),
                        atWorst.equals(atFirst)
                                ? ""
                                : ", and as much as " + atWorst + worst.during().when());
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return LimitedFigure.ease(
                alike,
                search,
                (plans, rule) -> List.of(new LimitedFigure(
                        plans.in(rule.during()).flow.orElseThrow().unplaced(),
                        plan -> new PlanCheck(rule.question(), plan.of(rule.question())).unplaced(rule.during()),
                        0,
                        1,
                        rule.question().meanSize(BuiltIn.WASTE_TO_OUTLETS))));
    }

    /** An outlet serves every future. */
    @Override
    public Optional<String> editedFor(Rule rule) {
        return Optional.empty();
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        // No outlet of the planner's can have an empty name.
        Outlet added = new Outlet("", edit.value(), 0, Map.of());
        return Edits.inNetwork(
                study,
                network -> network.withOutlets(Stream.concat(network.outlets().stream(), Stream.of(added))
                        .toList()));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream()
                .map(edit -> "add an outlet, such as landfill or export, %swith room for %s"
                        .formatted(
                                harmless(question),
                                RuleWords.amount(edit, question.flows().treated())));
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        if (question.hasFlows()) {
            sheet.wasteLeftOver();
        }
    }

    private static String waste(Rule rule, double amount) {
        return Words.withUnit(Words.number(amount), rule.question().flows().treated());
    }

    /** The outlet that was tried costs and emits nothing, which matters where a threshold caps such a total. */
    private static String harmless(Question question) {
        List<String> capped = question.scenario.thresholds().stream()
                .filter(threshold -> threshold.appliesTo() == Threshold.Scope.TOTAL && threshold.rule() == Aim.AT_MOST)
                .map(Threshold::measure)
                .filter(measure -> measure.role() == Role.EMISSION
                        || question.study.builtIn(measure).equals(Optional.of(BuiltIn.NET_COST)))
                .map(Measure::name)
                .distinct()
                .sorted()
                .toList();
        return capped.isEmpty() ? "" : "that adds nothing to " + Words.list(capped) + ", ";
    }
}
