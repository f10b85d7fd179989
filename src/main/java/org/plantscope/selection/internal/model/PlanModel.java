package org.plantscope.selection.internal.model;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Plant;

/** The futures of a tree as one mixed-integer model, under all of their rules or, to find a conflict, under some of them. */
public final class PlanModel {
    public final ScenarioTree tree;
    public final List<ScenarioModel> futures;

    /** What the first stage minimises, first served first. */
    public final List<Priority> priorities;

    private final Model model = new Model();

    public PlanModel(ScenarioTree tree, Function<Question, Constraints> constraints) {
        this.tree = tree;
        futures = tree.futures().stream()
                .map(future -> {
                    model.endNamesWith(future.isFuture() ? " if " + future.scenario.name() : "");
                    return new ScenarioModel(model, future, constraints.apply(future));
                })
                .toList();
        model.endNamesWith("");
        futures.stream().skip(1).forEach(this::actsAsTheFirstUntilTheyPart);
        priorities = Priority.allOf(tree, futures, model);
    }

    /** A copy, to which a search may add. */
    public Model model() {
        return model.copy();
    }

    public ScenarioModel of(Question future) {
        return futures.get(future.index);
    }

    /** Each future's objective, weighted by its likelihood. */
    public Objective mean(Function<ScenarioModel, Objective> inAFuture) {
        return Objective.mean(futures.stream().map(inAFuture).toList(), tree.likelihoods());
    }

    /** 0 where these plants keep these very courses, and 1 or more otherwise. */
    public Expression differs(Policy from, Collection<Plant> among) {
        return Expression.sum(futures, each -> each.differs(from.courses(each.question), among));
    }

    public Expression differs(Policy from) {
        return differs(from, tree.first().byRank);
    }

    /** 0 for the plans that act as this one does until the futures part. */
    public Expression startsOtherwise(Policy from) {
        Courses courses = from.courses(tree.first());
        return Expression.sum(
                tree.first().byRank,
                plant -> futures.get(0).course(plant).differsBefore(courses.of(plant), tree.sharedEpochs()));
    }

    /** 0 for the plans that take the same steps, whenever they take them. */
    public Expression takesOtherSteps(Policy from) {
        return Expression.sum(futures, each -> each.takesOtherSteps(from.courses(each.question)));
    }

    public Policy read(Solution solution) {
        return new Policy(futures.stream().map(each -> each.read(solution)).toList());
    }

    /** No decision may rest on news that has not come yet (non-anticipativity). */
    private void actsAsTheFirstUntilTheyPart(ScenarioModel future) {
        for (Plant plant : tree.first().byRank) {
            Iterator<Variable> inFirst = futures.get(0)
                    .course(plant)
                    .decidedBefore(tree.sharedEpochs())
                    .iterator();
            future.course(plant)
                    .decidedBefore(tree.sharedEpochs())
                    .forEach(own -> model.require("same in every future " + plant.name(), own.equalTo(inFirst.next())));
        }
    }
}
