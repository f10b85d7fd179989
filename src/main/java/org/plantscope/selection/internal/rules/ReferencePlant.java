package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Reference;
import org.plantscope.study.Study;

/** The benchmark may use no more of any input than the Reference plant does. */
final class ReferencePlant implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return Stream.of(Rule.of(RuleKind.REFERENCE_PLANT, question, ""))
                .filter(any -> !question.referenceInputs().isEmpty());
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.STUDY, false, Traits.InYourPlan.BENCHMARK, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.add(plans -> plans.cases.forEach(
                each -> each.blend.orElseThrow().useNoMoreThan(rule.question().referenceInputs())));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        Question question = rule.question();
        return question.referenceInputs().entrySet().stream()
                .allMatch(input -> question.cases.stream()
                        .allMatch(during -> PlanCheck.atMost(
                                plan.in(during).blend().stream()
                                        .mapToDouble(peer -> peer.weight()
                                                * question.plant(peer.name()).value(input.getKey()))
                                        .sum(),
                                input.getValue())));
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Reference plant");
    }

    @Override
    public String clause(List<Rule> rules) {
        return "a benchmark blend with no more inputs than the Reference plant (%s)"
                .formatted(rules.get(0).question().study.settings().reference().label());
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return RuleWords.breaks(broken);
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return Edits::dropping;
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        return study.withSettings(study.settings().withReference(Reference.NONE));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return Stream.of("set Reference plant to none");
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        rulesOf(question)
                .forEach(
                        rule -> sheet.leftOut(
                                "Whether a blend can keep within the Reference plant's inputs needs the solver, and is left out."));
    }
}
