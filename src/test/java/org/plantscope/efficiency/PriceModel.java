package org.plantscope.efficiency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.WorthLimit;
import org.plantscope.testing.Studies;

/** The scores as the textbooks write them, in prices, with a row for every plant, on GLOP. It shares nothing with the engine. */
final class PriceModel {
    private final Model model = new Model();
    private final Map<Measure, Expression> prices = new LinkedHashMap<>();
    private final Expression ofSize;

    private PriceModel(Study study, Plant plant, ReturnsToScale returns) {
        for (Measure measure : study.scoredMeasures()) {
            double own = plant.value(measure);
            prices.put(measure, model.nonNegative(measure.name()).times(own > 0 ? 1 / own : 1));
        }
        ofSize = returns == ReturnsToScale.VARIABLE ? model.free("size") : Expression.constant(0);
        for (Plant other : study.plants()) {
            if (other.exists() || other.equals(plant)) {
                model.require("no profit", loss(other).atLeast(0));
            }
        }
    }

    /** Empty where the step has no limit. */
    static OptionalDouble strictStep(Study study, Plant plant) {
        PriceModel dual = new PriceModel(study, plant, study.settings().returnsToScale());
        for (WorthLimit limit : study.settings().worth()) {
            Expression price = dual.prices.get(limit.measure());
            Expression other = dual.prices.get(limit.inUnitsOf());
            limit.atLeast().ifPresent(least -> dual.model.require("least", price.atLeast(other.times(least))));
            limit.atMost().ifPresent(most -> dual.model.require("most", price.atMost(other.times(most))));
        }
        return dual.leastLoss(plant, measure -> measure.role() != Role.INPUT && !measure.fixed());
    }

    /** The step of the input score, or else of the output score. */
    static OptionalDouble radialStep(Study study, Plant plant, boolean ofInputs) {
        return new PriceModel(study, plant, study.settings().returnsToScale())
                .leastLoss(plant, measure -> isOutput(measure) != ofInputs && !measure.fixed());
    }

    /** The judge's score, then each plant's ratio at the judge's benevolent prices; NaN for 0 over 0. */
    static Map<Plant, Double> ratios(Study study, Plant judge) {
        Predicate<Measure> used = measure -> !isOutput(measure);
        double score = 1
                - new PriceModel(study, judge, ReturnsToScale.CONSTANT)
                        .leastLoss(judge, used)
                        .orElseThrow();
        PriceModel kind = new PriceModel(study, judge, ReturnsToScale.CONSTANT);
        List<Plant> others = study.existingPlants().stream()
                .filter(plant -> !plant.equals(judge))
                .toList();
        kind.model.require(
                "keeps its score",
                kind.value(judge, PriceModel::isOutput)
                        .atLeast(kind.value(judge, used).times(score - 1e-12)));
        kind.model.require(
                "others",
                Expression.sum(others, plant -> kind.value(plant, used)).equalTo(others.size()));
        kind.model.minimise(Expression.sum(others, plant -> kind.value(plant, PriceModel::isOutput))
                .times(-1));
        Solution solution = kind.solve();
        Map<Plant, Double> ratios = new LinkedHashMap<>();
        study.plants()
                .forEach(plant -> ratios.put(
                        plant,
                        solution.value(kind.value(plant, PriceModel::isOutput))
                                / solution.value(kind.value(plant, used))));
        ratios.put(judge, score);
        return ratios;
    }

    private static boolean isOutput(Measure measure) {
        return measure.role() == Role.GOOD_OUTPUT;
    }

    private OptionalDouble leastLoss(Plant plant, Predicate<Measure> moving) {
        model.require("scale", value(plant, moving).equalTo(1));
        model.minimise(loss(plant));
        Solution solution = solve();
        return solution.outcome() == Outcome.OPTIMAL ? OptionalDouble.of(solution.bound()) : OptionalDouble.empty();
    }

    private Solution solve() {
        return Studies.SOLVERS.linear().solve(model, Deadline.whenCancelled(new Cancellation()));
    }

    private Expression loss(Plant plant) {
        return value(plant, measure -> !isOutput(measure))
                .minus(value(plant, PriceModel::isOutput))
                .plus(ofSize);
    }

    private Expression value(Plant plant, Predicate<Measure> which) {
        return Expression.sum(
                prices.keySet().stream().filter(which).toList(),
                measure -> prices.get(measure).times(plant.value(measure)));
    }
}
