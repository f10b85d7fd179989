package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.selection.internal.question.Version;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Upgrade;

/**
 * One plant's course as yes-or-no variables: whether each version runs, and whether each upgrade has been made, in each
 * stretch. With one stretch and no upgrade that is a single variable, for whether the plant is open.
 */
public final class CourseModel {
    private static final Expression NO = Expression.constant(0);

    /** A variable, and the courses in which it is 1. */
    private record Switch(Variable variable, Predicate<Course> isOn) {}

    private final Model model;
    private final Question question;
    private final Plant plant;
    private final List<Version> versions;
    private final List<Switch> switches = new ArrayList<>();

    /** By stretch, for the versions that can run then. */
    private final List<Map<Version, Variable>> running = new ArrayList<>();

    /** By stretch, for the versions whose upgrade can have been made by then. */
    private final List<Map<Version, Variable>> made = new ArrayList<>();

    CourseModel(Model model, Question question, Plant plant) {
        this.model = model;
        this.question = question;
        this.plant = plant;
        versions = question.versions(plant);
        question.stretches.forEach(this::runsOnlyWithinItsLife);
        if (question.isDated() || versions.size() > 1) {
            question.stretches.forEach(stretch -> {
                closingIsForGood(stretch);
                upgradingIsForGood(stretch);
                buildingIsForGood(stretch);
            });
        }
    }

    Map<Version, Variable> running(Stretch stretch) {
        return running.get(stretch.index());
    }

    public Expression open(Stretch stretch) {
        return Expression.sum(running(stretch).values());
    }

    Expression paused(Stretch stretch) {
        return Expression.sum(
                versions.stream().filter(this::pauses).toList(), version -> madeIn(version, stretch.index()));
    }

    /** 1 for an existing plant, and for a candidate that has been built by then. */
    Expression built(Stretch stretch) {
        return built(stretch.index());
    }

    Expression closed(Stretch stretch) {
        return Expression.sum(versions, version -> closed(version, stretch.index()));
    }

    /** The given figure of the upgrade that has been made by then, or 0. */
    Expression upgraded(Stretch stretch, ToDoubleFunction<Upgrade> figure) {
        return Expression.sum(
                made.get(stretch.index()).entrySet(),
                version -> version.getValue()
                        .times(figure.applyAsDouble(version.getKey().upgrade().orElseThrow())));
    }

    Expression upgraded(Stretch stretch, Upgrade upgrade) {
        return made(question.version(plant, Optional.of(upgrade)), stretch.index());
    }

    /** The closure of an existing plant or the building of a candidate, by then. */
    Expression changed(Stretch stretch) {
        return plant.exists() ? closed(stretch) : built(stretch);
    }

    /** How many steps have been taken by then. */
    Expression steps(Stretch stretch) {
        return closed(stretch).plus(plant.exists() ? NO : built(stretch)).plus(upgraded(stretch, upgrade -> 1));
    }

    /** 0 when the plant does as its name on this list would have it do, and 1 or more otherwise. */
    public Expression disobeys(Status list) {
        if (list == Status.CLOSE) {
            return Expression.sum(switches, Switch::variable);
        }
        int start = question.startOfLife(plant);
        if (!plant.exists()) {
            return start == Course.NEVER ? NO : built(start).not();
        }
        return Expression.sum(versions, version -> closed(version, lastStretchOfLife(version)));
    }

    /** 0 for this very course, and 1 or more for any other. */
    Expression differs(Course course) {
        return Expression.sum(switches, each -> differs(each.variable, each.isOn.test(course)));
    }

    /** The twin of {@link Course#departures}. */
    Expression departures(Course course) {
        Expression otherWork = course.upgrade().isEmpty()
                ? NO
                : madeIn(question.version(plant, course.upgrade()), course.upgraded())
                        .not();
        return otherWork.plus(Expression.sum(
                question.stretches, stretch -> differs(built(stretch).minus(closed(stretch)), course.stands(stretch))));
    }

    /** 0 for the courses that take the same steps, whenever they take them. */
    Expression takesOtherSteps(Course course) {
        Stretch last = question.lastStretch();
        return differs(built(last), course.opens() != Course.NEVER)
                .plus(differs(closed(last), course.closes() != Course.NEVER))
                .plus(Expression.sum(
                        made.get(last.index()).entrySet(),
                        version -> differs(
                                version.getValue(), version.getKey().upgrade().equals(course.upgrade()))));
    }

    Course read(Solution solution) {
        Optional<Upgrade> upgrade = made.get(made.size() - 1).entrySet().stream()
                .filter(version -> solution.isChosen(version.getValue()))
                .flatMap(version -> version.getKey().upgrade().stream())
                .findFirst();
        return new Course(
                first(solution, this::built),
                first(solution, this::closed),
                upgrade,
                first(solution, stretch -> upgraded(stretch, any -> 1)));
    }

    private int first(Solution solution, Function<Stretch, Expression> isSo) {
        return question.stretches.stream()
                .filter(stretch -> solution.value(isSo.apply(stretch)) > 0.5)
                .mapToInt(Stretch::index)
                .findFirst()
                .orElse(Course.NEVER);
    }

    /** Work is done while the plant stands, and no later than the first stretch after its old life. */
    private void runsOnlyWithinItsLife(Stretch stretch) {
        int now = stretch.index();
        Map<Version, Variable> runs = new LinkedHashMap<>();
        Map<Version, Variable> done = new LinkedHashMap<>(now == 0 ? Map.of() : made.get(now - 1));
        for (Version version : versions) {
            if (now < question.startOfLife(plant) || stretch.isAfter(version.life())) {
                continue;
            }
            boolean isFirstChance = !done.containsKey(version);
            if (!pauses(version) || !isFirstChance) {
                runs.put(version, binary("open ", version, stretch, course -> course.runs(version, stretch)));
            }
            if (version.upgrade().isPresent() && now <= question.endOfLife(plant, Optional.empty())) {
                done.put(
                        version,
                        isFirstChance && !pauses(version)
                                ? requireNonNull(runs.get(version))
                                : binary(
                                        "upgraded ",
                                        version,
                                        stretch,
                                        course -> course.upgradeBy(stretch).equals(version.upgrade())));
            }
        }
        running.add(runs);
        made.add(done);
    }

    private void closingIsForGood(Stretch stretch) {
        int now = stretch.index();
        for (Version version : versions) {
            Expression closed = closed(version, now);
            require("stays closed ", version, stretch, closed.minus(closed(version, now - 1)));
            if (version.upgrade().isPresent()) {
                require(
                        "stands for the work ",
                        version,
                        stretch,
                        made(version, now - 1).minus(closed));
            }
            if (!plant.exists() && !stretch.isAfter(version.life())) {
                require("built to last ", version, stretch, closed.times(-1));
            }
        }
    }

    private void upgradingIsForGood(Stretch stretch) {
        made.get(stretch.index())
                .keySet()
                .forEach(version -> require("stays upgraded ", version, stretch, madeIn(version, stretch.index())));
    }

    private void buildingIsForGood(Stretch stretch) {
        if (!plant.exists()) {
            Version asBuilt = versions.get(0);
            require("stays built ", asBuilt, stretch, built(stretch).minus(built(stretch.index() - 1)));
            require("built once ", asBuilt, stretch, built(stretch).not());
        }
    }

    /** Leaves out what the variables' own limits see to. */
    private void require(String rule, Version version, Stretch stretch, Expression notNegative) {
        if (notNegative.least() < 0) {
            model.require(rule + version.name() + stretch.when(), notNegative.atLeast(0));
        }
    }

    /** While a candidate's first life lasts it cannot have closed, so it has been built just if it runs or is upgraded. */
    private Expression built(int stretch) {
        if (plant.exists()) {
            return Expression.constant(1);
        }
        int during = Math.min(stretch, lastStretchOfLife(versions.get(0)));
        return runs(versions.get(0), during).plus(Expression.sum(versions, version -> made(version, during)));
    }

    /** That the plant has closed by then, as this version. */
    Expression closed(Version version, int stretch) {
        if (stretch < 0) {
            return NO;
        }
        Expression could = version.upgrade().isPresent()
                ? made(version, pauses(version) ? stretch - 1 : stretch)
                : built(stretch).minus(Expression.sum(versions, other -> made(other, stretch)));
        return could.minus(runs(version, stretch));
    }

    private Expression runs(Version version, int stretch) {
        return in(running, version, stretch);
    }

    private Expression made(Version version, int stretch) {
        return in(made, version, stretch);
    }

    Expression madeIn(Version version, int stretch) {
        return made(version, stretch).minus(made(version, stretch - 1));
    }

    private int lastStretchOfLife(Version version) {
        return Math.min(question.endOfLife(plant, version.upgrade()), question.stretches.size()) - 1;
    }

    private boolean pauses(Version version) {
        return question.isDated()
                && version.upgrade().filter(Upgrade::needsPause).isPresent();
    }

    private Variable binary(String what, Version version, Stretch stretch, Predicate<Course> isOn) {
        Variable variable = model.binary(what + version.name() + stretch.when());
        switches.add(new Switch(variable, isOn));
        return variable;
    }

    private static Expression in(List<Map<Version, Variable>> byStretch, Version version, int stretch) {
        Variable variable = stretch < 0 ? null : byStretch.get(stretch).get(version);
        return variable == null ? NO : variable;
    }

    private static Expression differs(Expression yesOrNo, boolean from) {
        return from ? yesOrNo.not() : yesOrNo;
    }
}
