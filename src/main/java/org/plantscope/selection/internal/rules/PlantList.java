package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** A plant that its Status or the scenario's list keeps open, or closes. */
enum PlantList implements RuleType {
    KEEP_OPEN("Keep open", Status.KEEP_OPEN),
    CLOSE("Close", Status.CLOSE);

    private final String label;
    private final Status status;

    PlantList(String label, Status status) {
        this.label = label;
        this.status = status;
    }

    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.plants.stream()
                .filter(plant -> binds(question, plant))
                .map(plant -> Rule.of(this == CLOSE ? RuleKind.CLOSE : RuleKind.KEEP_OPEN, question, plant.name()));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.SCENARIO, false, Traits.InYourPlan.LIST, Traits.AsRemedy.FIRST);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.add(plans -> plans.require(
                status.label() + " " + rule.subject(),
                plans.course(rule.question().plant(rule.subject()))
                        .disobeys(status)
                        .atMost(0)));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return plan.courses().obeys(rule.question().plant(rule.subject()), status);
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of(label + ": " + rule.subject());
    }

    @Override
    public String clause(List<Rule> rules) {
        return (this == CLOSE ? "%s closed" : "%s kept open").formatted(RuleWords.subjects(rules));
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return (this == CLOSE
                        ? "It runs %s, against Status or the Close list."
                        : "It does not keep %s open, against Status or the Keep open list.")
                .formatted(RuleWords.subjects(broken));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return Edits::dropping;
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        UnaryOperator<Set<String>> without = names ->
                names.stream().filter(name -> !name.equals(edit.subject())).collect(Collectors.toSet());
        Study released = study.withPlants(Edits.replaced(
                study.plants(),
                plant -> plant.name().equals(edit.subject()) && plant.status() == status,
                plant -> new Plant(plant.name(), Status.OPERATING, plant.values())));
        return Edits.inTerms(
                released,
                edit,
                terms -> this == CLOSE
                        ? terms.withLists(terms.keepOpen(), without.apply(terms.close()))
                        : terms.withLists(without.apply(terms.keepOpen()), terms.close()));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        List<String> plants = edits.stream().map(Remedy.Edit::subject).toList();
        List<String> listed = plants.stream()
                .filter((this == CLOSE ? question.scenario.close() : question.scenario.keepOpen())::contains)
                .toList();
        List<String> marked = plants.stream()
                .filter(plant -> question.plant(plant).status() == status)
                .toList();
        Stream.Builder<String> steps = Stream.builder();
        if (!listed.isEmpty()) {
            steps.add("take %s off %s %s list"
                    .formatted(Words.list(listed), question.isFuture() ? "the" : "this scenario's", label));
        }
        if (!marked.isEmpty()) {
            steps.add("change the Status of %s to %s".formatted(Words.list(marked), Status.OPERATING.label()));
        }
        return steps.build();
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        sheet.courses(
                "Keep open and Close",
                " switched against Status or the scenario's lists",
                (plant, courses) -> binds(question, plant) && !courses.obeys(plant, status));
    }

    private boolean binds(Question question, Plant plant) {
        return this == CLOSE ? question.scenario.mustClose(plant) : question.scenario.mustOpen(plant);
    }
}
