package org.plantscope.selection.internal.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Upgrade;

/** The course of every plant under one plan. */
public final class Courses {
    private final Question question;
    private final Function<Plant, Course> courses;

    public Courses(Question question, Function<Plant, Course> courses) {
        this.question = question;
        this.courses = courses;
    }

    public static Courses of(Question question, Plan plan) {
        Map<String, List<Step>> steps = plan.steps().stream().collect(Collectors.groupingBy(Step::plant));
        return new Courses(question, plant -> after(question, plant, steps.getOrDefault(plant.name(), List.of())));
    }

    /** No plant is closed before the end of its life, and nothing is built or upgraded. */
    public static Courses doingNothing(Question question) {
        return new Courses(
                question,
                plant -> plant.exists()
                        ? new Course(0, question.endOfLife(plant, Optional.empty()), Optional.empty(), Course.NEVER)
                        : Course.plain(plant, false));
    }

    public Course of(Plant plant) {
        return courses.apply(plant);
    }

    public Courses with(Plant plant, Course course) {
        return new Courses(question, other -> other.equals(plant) ? course : of(other));
    }

    /** In name order. */
    public List<Plant> open(Epoch epoch) {
        return question.plants.stream().filter(plant -> of(plant).isOpen(epoch)).toList();
    }

    /** By year, then by plant name. */
    public List<Step> steps() {
        return question.plants.stream()
                .flatMap(plant -> steps(plant).stream())
                .sorted(Comparator.comparingInt(step -> step.year().orElse(0)))
                .toList();
    }

    public List<Step> steps(Plant plant) {
        Course course = of(plant);
        List<Step> steps = new ArrayList<>();
        if (!plant.exists() && course.opens() != Course.NEVER) {
            steps.add(step(plant, Step.Kind.BUILD, course.opens(), Optional.empty()));
        }
        if (course.upgrade().isPresent()) {
            steps.add(step(plant, Step.Kind.UPGRADE, course.upgraded(), course.upgrade()));
        }
        if (course.closes() != Course.NEVER) {
            Step.Kind kind = closesEarly(plant) ? Step.Kind.CLOSE : Step.Kind.END_OF_LIFE;
            steps.add(step(plant, kind, course.closes(), Optional.empty()));
        }
        return steps;
    }

    /** Whether the plant does as its name on this list would have it do. */
    public boolean obeys(Plant plant, Status list) {
        Course course = of(plant);
        return list == Status.CLOSE
                ? question.epochs.stream().noneMatch(course::stands)
                : course.opens() == question.startOfLife(plant) && !closesEarly(plant);
    }

    /** No plant runs outside its life or has work done while it does not stand, and what is built is not closed early. */
    public boolean arePossible() {
        return question.plants.stream().allMatch(plant -> {
            Course course = of(plant);
            int oldEnd = question.endOfLife(plant, Optional.empty());
            boolean workFits = course.upgrade().isEmpty()
                    || (course.stands(question.epochs.get(course.upgraded())) && course.upgraded() <= oldEnd);
            return course.opens() >= question.startOfLife(plant)
                    && (course.opens() == Course.NEVER
                            || course.closes() <= question.endOfLife(plant, course.upgrade()))
                    && workFits
                    && (plant.exists() || !closesEarly(plant));
        });
    }

    public boolean closesEarly(Plant plant) {
        return of(plant).closes() < question.endOfLife(plant, of(plant).upgrade());
    }

    private Step step(Plant plant, Step.Kind kind, int epoch, Optional<Upgrade> upgrade) {
        return new Step(plant.name(), kind, question.epochs.get(epoch).firstYear(), upgrade);
    }

    private static Course after(Question question, Plant plant, List<Step> steps) {
        int opens = plant.exists() ? 0 : Course.NEVER;
        int closes = Course.NEVER;
        int upgraded = Course.NEVER;
        Optional<Upgrade> upgrade = Optional.empty();
        for (Step step : steps) {
            int epoch = question.epochOf(step).index();
            switch (step.kind()) {
                case BUILD -> opens = epoch;
                case CLOSE, END_OF_LIFE -> closes = epoch;
                case UPGRADE -> {
                    upgraded = epoch;
                    upgrade = step.upgrade();
                }
            }
        }
        return new Course(opens, closes, upgrade, upgraded);
    }
}
