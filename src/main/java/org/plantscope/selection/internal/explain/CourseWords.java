package org.plantscope.selection.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plantscope.selection.Step;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.worth.Reversals;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** A plant's course, and the opposite of it, in a planner's words. */
final class CourseWords {
    private final Question question;

    CourseWords(Question question) {
        this.question = question;
    }

    /** "It closes in 2030. ", or nothing where the decision alone says it all. */
    String told(Plant plant, Courses courses) {
        boolean upgraded = courses.of(plant).upgrade().isPresent();
        return question.isDated() || upgraded ? "It " + steps(plant, courses) + ". " : "";
    }

    /** "gets the upgrade Rebuild in 2030 and closes in 2035". */
    String steps(Plant plant, Courses courses) {
        List<Step> steps = courses.steps(plant);
        if (steps.isEmpty()) {
            String until = lastYear().map(year -> " through " + year).orElse("");
            return plant.exists() ? "runs as it is" + until : "is not built";
        }
        return Words.list(steps.stream().map(step -> step(plant, step)).toList());
    }

    /** "Keeping Birkhall open", for a subject such as the plant's name or "it". */
    String reversing(Plant plant, Status list, String subject) {
        return action(plant, list, subject) + (question.isFuture() ? " in every future" : "");
    }

    private String action(Plant plant, Status list, String subject) {
        Supplier<String> when = () -> Reversals.delayed(question, plant, list)
                .orElseGet(() -> question.epochs.get(question.startOfLife(plant)))
                .when();
        if (list == Status.CLOSE) {
            return plant.exists() ? "Closing " + subject + when.get() : "Not building " + subject;
        }
        if (!plant.exists()) {
            return "Building " + subject + when.get();
        }
        boolean lifeEnds = question.endOfLife(plant, Optional.empty()) != Course.NEVER;
        return "Keeping " + subject + " open"
                + lastYear()
                        .map(year -> lifeEnds ? " to the end of its life" : " through " + year)
                        .orElse("");
    }

    private String step(Plant plant, Step step) {
        String when = question.epochOf(step).when();
        return switch (step.kind()) {
            case BUILD -> "is built" + when;
            case UPGRADE -> "gets the upgrade " + step.upgrade().orElseThrow().name() + when;
            case CLOSE -> "closes" + when;
            case END_OF_LIFE ->
                "closes" + when
                        + (question.epochOf(step).index() == 0 && plant.exists()
                                ? ", its life being over"
                                : " at the end of its life");
        };
    }

    private Optional<Integer> lastYear() {
        return question.scenario.years().stream().map(Year::last).reduce(Math::max);
    }
}
