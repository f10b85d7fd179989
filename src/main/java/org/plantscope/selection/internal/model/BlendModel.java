package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;

/** The benchmark: a blend of plants, and the goals measured on it. */
public final class BlendModel {
    private static final double NO_SHARE = 1e-9;

    private final Model model;
    private final Question question;
    private final OperatingCase during;
    private final Map<Plant, Variable> shares = new LinkedHashMap<>();

    public BlendModel(Model model, Question question, OperatingCase during, List<Plant> plants, GoalMiss miss) {
        this.model = model;
        this.question = question;
        this.during = during;
        plants.forEach(plant -> shares.put(plant, model.nonNegative("share " + plant.name() + during.when())));
        model.require(
                "shares add up to one" + during.when(),
                Expression.sum(shares.values()).equalTo(1));
        during.goals(Goal.Scope.BENCHMARK)
                .forEach(goal -> miss.add(during, goal, blendOf(plant -> plant.value(goal.measure()))));
    }

    public void useNoMoreThan(Map<Measure, Double> inputs) {
        inputs.forEach((input, limit) -> {
            double yardstick = question.yardstick(limit, input);
            model.require(
                    "reference " + input.name() + during.when(),
                    blendOf(plant -> plant.value(input) / yardstick).atMost(limit / yardstick));
        });
    }

    Expression share(Plant plant) {
        return requireNonNull(shares.get(plant));
    }

    Expression blendOf(ToDoubleFunction<Plant> figure) {
        return Expression.sum(shares.entrySet(), share -> share.getValue().times(figure.applyAsDouble(share.getKey())));
    }

    /** The shares of those plants that may take part. */
    public Map<Plant, Double> read(Solution solution, Predicate<Plant> mayTakePart) {
        Map<Plant, Double> blend = new LinkedHashMap<>();
        shares.forEach((plant, share) -> {
            if (solution.value(share) > NO_SHARE && mayTakePart.test(plant)) {
                blend.put(plant, solution.value(share));
            }
        });
        return blend;
    }
}
