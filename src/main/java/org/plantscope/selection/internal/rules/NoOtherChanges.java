package org.plantscope.selection.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Commitment;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** With Other changes no, nothing is done but what a By, a Status or the scenario's lists ask for. */
final class NoOtherChanges implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return Stream.of(Rule.of(RuleKind.OTHER_CHANGES, question, ""))
                .filter(any -> !question.scenario.otherChanges());
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.SCENARIO, false, Traits.InYourPlan.COMMITMENT, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.add(plans -> barred(rule.question())
                .forEach(each -> plans.require(
                        "no other change " + each.plant(),
                        CommittedDate.NOT_BEFORE.epochsMissed(plans, each).atMost(0))));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return changed(rule, plan).isEmpty();
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("Other changes");
    }

    @Override
    public String clause(List<Rule> rules) {
        return "nothing closed, built or upgraded but what is committed (Other changes is no)";
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return "It changes %s, although Other changes is no."
                .formatted(Words.list(changed(broken.get(0), plan), RuleWords.MOST_NAMES));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return Edits::dropping;
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        return Edits.inTerms(study, edit, terms -> terms.withCommitments(terms.commitments(), true));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return Stream.of("set Other changes to yes");
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        rulesOf(question).forEach(rule -> CommittedDate.NOT_BEFORE.checkOnTryIt(question, barred(question), sheet));
    }

    private static List<String> changed(Rule rule, PlanCheck plan) {
        return barred(rule.question()).stream()
                .filter(each -> CommittedDate.NOT_BEFORE.epochsMissed(rule.question(), plan.courses(), each) > 0)
                .map(Commitment::plant)
                .distinct()
                .toList();
    }

    /** A commitment never to take it, for each action that nothing asks for. */
    private static List<Commitment> barred(Question question) {
        Scenario scenario = question.scenario;
        List<Commitment> all = new ArrayList<>();
        for (Plant plant : question.byRank) {
            if (plant.exists() ? !scenario.mustClose(plant) : !scenario.mustOpen(plant)) {
                all.add(never(
                        plant.name(),
                        plant.exists() ? Commitment.Action.CLOSE : Commitment.Action.BUILD,
                        Optional.empty()));
            }
            question.upgrades(plant)
                    .forEach(upgrade ->
                            all.add(never(plant.name(), Commitment.Action.UPGRADE, Optional.of(upgrade.name()))));
        }
        scenario.commitments().stream()
                .filter(each -> each.by().isPresent())
                .forEach(due -> all.remove(never(due.plant(), due.action(), due.upgrade())));
        return all;
    }

    private static Commitment never(String plant, Commitment.Action action, Optional<String> upgrade) {
        return new Commitment(plant, action, upgrade, OptionalInt.of(Commitment.NEVER), OptionalInt.empty());
    }
}
