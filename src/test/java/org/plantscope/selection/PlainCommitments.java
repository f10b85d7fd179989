package org.plantscope.selection;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plantscope.study.Commitment;
import org.plantscope.study.Life;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;

/** What commitments ask of a career, read from its dated steps. It shares no code with the product. */
final class PlainCommitments {
    private PlainCommitments() {}

    /** Only the rules whose names pass are in force. */
    static boolean areKept(Scenario scenario, Career career, Predicate<String> inForce) {
        List<Commitment> own = of(scenario, career.plant());
        for (Commitment commitment : own) {
            String subject = commitment
                            .upgrade()
                            .map(name -> name + " at ")
                            .orElse(commitment.action() == Commitment.Action.CLOSE ? "close " : "build ")
                    + commitment.plant();
            Optional<Step> taken = career.steps().stream()
                    .filter(step -> isAbout(commitment, step))
                    .findFirst();
            boolean tooSoon = taken.filter(step -> step.kind() != Step.Kind.END_OF_LIFE
                            && yearOf(step) < commitment.notBefore().orElse(0))
                    .isPresent();
            boolean overdue = commitment.by().isPresent()
                    && taken.filter(step -> yearOf(step)
                                    <= Math.max(
                                            commitment.by().getAsInt(),
                                            firstYears(scenario).get(0)))
                            .isEmpty();
            if ((tooSoon && inForce.test("Not before: " + subject)) || (overdue && inForce.test("By: " + subject))) {
                return false;
            }
        }
        return scenario.otherChanges()
                || !inForce.test("Other changes")
                || career.steps().stream().allMatch(step -> isAskedFor(scenario, career.plant(), step));
    }

    /** The actions of a plan as commitments to their very years, with no other changes. */
    static Scenario heldTo(Scenario scenario, Plan plan) {
        return scenario.withCommitments(
                plan.steps().stream()
                        .filter(step -> step.kind() != Step.Kind.END_OF_LIFE)
                        .map(step -> new Commitment(
                                step.plant(),
                                actionOf(step),
                                step.upgrade().map(Upgrade::name),
                                step.year(),
                                OptionalInt.of(step.year().orElse(Commitment.NOW))))
                        .toList(),
                false);
    }

    /** Whether the plant does as this list says, or does so as soon as the lead times of all the scenarios allow. */
    static boolean obeys(Study study, Career career, Status list) {
        Scenario scenario = study.scenarios().get(0);
        Plant plant = career.plant();
        Life life = study.flows().orElseThrow().lifeOf(plant);
        boolean acts = plant.exists() == (list == Status.CLOSE);
        Commitment.Action action = plant.exists() ? Commitment.Action.CLOSE : Commitment.Action.BUILD;
        if (!acts) {
            return career.steps().stream()
                    .noneMatch(step -> step.kind() == (plant.exists() ? Step.Kind.CLOSE : Step.Kind.BUILD));
        }
        int notBefore = study.scenarios().stream()
                .flatMap(each -> of(each, plant).stream())
                .filter(each -> each.action() == action)
                .mapToInt(each -> each.notBefore().orElse(0))
                .max()
                .orElse(0);
        List<Integer> inLife = firstYears(scenario).stream()
                .filter(year -> year >= life.firstYear().orElse(0)
                        && year <= life.lastYear().orElse(9999))
                .toList();
        int due = Stream.concat(inLife.stream().filter(year -> year >= notBefore), inLife.stream())
                .findFirst()
                .orElse(firstYears(scenario).get(0));
        return career.steps().stream().anyMatch(step -> actionOf(step) == action && yearOf(step) == due);
    }

    /** Without Years, the one row is the year 0. */
    static int yearOf(Step step) {
        return step.year().orElse(0);
    }

    private static List<Integer> firstYears(Scenario scenario) {
        return scenario.years().isEmpty()
                ? List.of(0)
                : scenario.years().stream().map(Year::first).toList();
    }

    private static List<Commitment> of(Scenario scenario, Plant plant) {
        return scenario.commitments().stream()
                .filter(each -> each.plant().equals(plant.name()))
                .toList();
    }

    private static boolean isAskedFor(Scenario scenario, Plant plant, Step step) {
        return step.kind() == Step.Kind.END_OF_LIFE
                || (step.kind() == Step.Kind.CLOSE && scenario.mustClose(plant))
                || (step.kind() == Step.Kind.BUILD && scenario.mustOpen(plant))
                || of(scenario, plant).stream().anyMatch(each -> each.by().isPresent() && isAbout(each, step));
    }

    private static boolean isAbout(Commitment commitment, Step step) {
        return commitment.action() == actionOf(step)
                && commitment.upgrade().equals(step.upgrade().map(Upgrade::name));
    }

    private static Commitment.Action actionOf(Step step) {
        return switch (step.kind()) {
            case BUILD -> Commitment.Action.BUILD;
            case UPGRADE -> Commitment.Action.UPGRADE;
            case CLOSE, END_OF_LIFE -> Commitment.Action.CLOSE;
        };
    }
}
