package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Epoch;
import org.plantscope.selection.internal.question.PlantVersion;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Upgrade;

/**
 * One plant's course as yes-or-no variables: whether each version runs, and whether each upgrade has been made, in each
 * epoch. With one epoch and no upgrade that is a single variable, for whether the plant is open.
 */
public final class CourseModel {
    private static final Expression NO = Expression.constant(0);

    /** A variable, and the courses in which it is 1. */
    private record Switch(Variable variable, Predicate<Course> isOn) {}

    private final Model model;
    private final Question question;
    private final Plant plant;
    private final List<PlantVersion> versions;
    private final List<Switch> switches = new ArrayList<>();

    /** By epoch, for the versions that can run then. */
    private final List<Map<PlantVersion, Variable>> running = new ArrayList<>();

    /** By epoch, for the versions whose upgrade can have been made by then. */
    private final List<Map<PlantVersion, Variable>> made = new ArrayList<>();

    CourseModel(Model model, Question question, Plant plant) {
        this.model = model;
        this.question = question;
        this.plant = plant;
        versions = question.versions(plant);
        question.epochs.forEach(this::runsOnlyWithinItsLife);
        if (question.isDated() || versions.size() > 1) {
            question.epochs.forEach(epoch -> {
                closingIsForGood(epoch);
                upgradingIsForGood(epoch);
                buildingIsForGood(epoch);
            });
        }
    }

    Map<PlantVersion, Variable> running(Epoch epoch) {
        return running.get(epoch.index());
    }

    public Expression open(Epoch epoch) {
        return Expression.sum(running(epoch).values());
    }

    Expression paused(Epoch epoch) {
        return Expression.sum(
                versions.stream().filter(this::pauses).toList(), version -> madeIn(version, epoch.index()));
    }

    /** 1 for an existing plant, and for a candidate that has been built by then. */
    public Expression built(Epoch epoch) {
        return built(epoch.index());
    }

    public Expression closedEarly(Epoch epoch) {
        return Expression.sum(versions, version -> closed(version, Math.min(epoch.index(), lastEpochOfLife(version))));
    }

    public Expression closed(Epoch epoch) {
        return Expression.sum(versions, version -> closed(version, epoch.index()));
    }

    /** The given figure of the upgrade that has been made by then, or 0. */
    Expression upgraded(Epoch epoch, ToDoubleFunction<Upgrade> figure) {
        return Expression.sum(
                made.get(epoch.index()).entrySet(),
                version -> version.getValue()
                        .times(figure.applyAsDouble(version.getKey().upgrade().orElseThrow())));
    }

    public Expression upgraded(Epoch epoch, Upgrade upgrade) {
        return made(question.version(plant, Optional.of(upgrade)), epoch.index());
    }

    /** The closure of an existing plant or the building of a candidate, by then. */
    Expression changed(Epoch epoch) {
        return plant.exists() ? closed(epoch) : built(epoch);
    }

    /** How many steps have been taken by then. */
    Expression steps(Epoch epoch) {
        return closed(epoch).plus(plant.exists() ? NO : built(epoch)).plus(upgraded(epoch, upgrade -> 1));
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
        return closedEarly(question.lastEpoch());
    }

    /** 0 for this very course, and 1 or more for any other. */
    Expression differs(Course course) {
        return Expression.sum(switches, each -> differs(each.variable, each.isOn.test(course)));
    }

    /** 0 for the courses that are as this one up to an epoch, which is left out. */
    public Expression differsBefore(Course course, int epoch) {
        Set<Variable> decided = Set.copyOf(decidedBefore(epoch));
        return Expression.sum(
                switches.stream()
                        .filter(each -> decided.contains(each.variable))
                        .toList(),
                each -> differs(each.variable, each.isOn.test(course)));
    }

    /** The twin of {@link Course#departures}. */
    public Expression departures(Course course) {
        Expression otherWork = course.upgrade().isEmpty()
                ? NO
                : madeIn(question.version(plant, course.upgrade()), course.upgraded())
                        .not();
        return otherWork.plus(Expression.sum(
                question.epochs, epoch -> differs(built(epoch).minus(closed(epoch)), course.stands(epoch))));
    }

    /** The variables that settle the course up to an epoch, which is left out. Every scenario lists them in one order. */
    List<Variable> decidedBefore(int epoch) {
        return Stream.of(running, made)
                .flatMap(byEpoch -> byEpoch.stream().limit(epoch))
                .flatMap(each -> each.values().stream())
                .distinct()
                .toList();
    }

    /** 0 for the courses that take the same steps, whenever they take them. */
    Expression takesOtherSteps(Course course) {
        Epoch last = question.lastEpoch();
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
                first(solution, epoch -> upgraded(epoch, any -> 1)));
    }

    private int first(Solution solution, Function<Epoch, Expression> isSo) {
        return question.epochs.stream()
                .filter(epoch -> solution.value(isSo.apply(epoch)) > 0.5)
                .mapToInt(Epoch::index)
                .findFirst()
                .orElse(Course.NEVER);
    }

    /** Work is done while the plant stands, and no later than the first epoch after its old life. */
    private void runsOnlyWithinItsLife(Epoch epoch) {
        int now = epoch.index();
        Map<PlantVersion, Variable> runs = new LinkedHashMap<>();
        Map<PlantVersion, Variable> done = new LinkedHashMap<>(now == 0 ? Map.of() : made.get(now - 1));
        for (PlantVersion version : versions) {
            if (now < question.startOfLife(plant) || epoch.isAfter(version.life())) {
                continue;
            }
            boolean isFirstChance = !done.containsKey(version);
            if (!pauses(version) || !isFirstChance) {
                runs.put(version, binary("open ", version, epoch, course -> course.runs(version, epoch)));
            }
            if (version.upgrade().isPresent() && now <= question.endOfLife(plant, Optional.empty())) {
                done.put(
                        version,
                        isFirstChance && !pauses(version)
                                ? requireNonNull(runs.get(version))
                                : binary(
                                        "upgraded ",
                                        version,
                                        epoch,
                                        course -> course.upgradeBy(epoch).equals(version.upgrade())));
            }
        }
        running.add(runs);
        made.add(done);
    }

    private void closingIsForGood(Epoch epoch) {
        int now = epoch.index();
        for (PlantVersion version : versions) {
            Expression closed = closed(version, now);
            require("stays closed ", version, epoch, closed.minus(closed(version, now - 1)));
            if (version.upgrade().isPresent()) {
                require(
                        "stands for the work ",
                        version,
                        epoch,
                        made(version, now - 1).minus(closed));
            }
            if (!plant.exists() && !epoch.isAfter(version.life())) {
                require("built to last ", version, epoch, closed.times(-1));
            }
        }
    }

    private void upgradingIsForGood(Epoch epoch) {
        made.get(epoch.index())
                .keySet()
                .forEach(version -> require("stays upgraded ", version, epoch, madeIn(version, epoch.index())));
    }

    private void buildingIsForGood(Epoch epoch) {
        if (!plant.exists()) {
            PlantVersion asBuilt = versions.get(0);
            require("stays built ", asBuilt, epoch, built(epoch).minus(built(epoch.index() - 1)));
            require("built once ", asBuilt, epoch, built(epoch).not());
        }
    }

    /** Leaves out what the variables' own limits see to. */
    private void require(String rule, PlantVersion version, Epoch epoch, Expression notNegative) {
        if (notNegative.least() < 0) {
            model.require(rule + version.name() + epoch.when(), notNegative.atLeast(0));
        }
    }

    /** While a candidate's first life lasts it cannot have closed, so it has been built just if it runs or is upgraded. */
    private Expression built(int epoch) {
        if (plant.exists()) {
            return Expression.constant(1);
        }
        int during = Math.min(epoch, lastEpochOfLife(versions.get(0)));
        return runs(versions.get(0), during).plus(Expression.sum(versions, version -> made(version, during)));
    }

    /** That the plant has closed by then, as this version. */
    Expression closed(PlantVersion version, int epoch) {
        if (epoch < 0) {
            return NO;
        }
        Expression could = version.upgrade().isPresent()
                ? made(version, pauses(version) ? epoch - 1 : epoch)
                : built(epoch).minus(Expression.sum(versions, other -> made(other, epoch)));
        return could.minus(runs(version, epoch));
    }

    private Expression runs(PlantVersion version, int epoch) {
        return in(running, version, epoch);
    }

    private Expression made(PlantVersion version, int epoch) {
        return in(made, version, epoch);
    }

    Expression madeIn(PlantVersion version, int epoch) {
        return made(version, epoch).minus(made(version, epoch - 1));
    }

    private int lastEpochOfLife(PlantVersion version) {
        return Math.min(question.endOfLife(plant, version.upgrade()), question.epochs.size()) - 1;
    }

    private boolean pauses(PlantVersion version) {
        return question.isDated()
                && version.upgrade().filter(Upgrade::needsPause).isPresent();
    }

    private Variable binary(String what, PlantVersion version, Epoch epoch, Predicate<Course> isOn) {
        Variable variable = model.binary(what + version.name() + epoch.when());
        switches.add(new Switch(variable, isOn));
        return variable;
    }

    private static Expression in(List<Map<PlantVersion, Variable>> byEpoch, PlantVersion version, int epoch) {
        Variable variable = epoch < 0 ? null : byEpoch.get(epoch).get(version);
        return variable == null ? NO : variable;
    }

    private static Expression differs(Expression yesOrNo, boolean from) {
        return from ? yesOrNo.not() : yesOrNo;
    }
}
