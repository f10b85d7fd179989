package org.plantscope.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A model with some of its yes-or-no variables settled. The rest make a smaller model. */
final class Shortlist {
    private static final double OPEN = Double.NaN;

    final Model whole;

    /** In the order of the smaller model's variables. */
    final List<Variable> open;

    private final double[] settled;

    private Shortlist(Model whole, double[] settled) {
        this.whole = whole;
        this.settled = settled;
        open = whole.variables.stream().filter(this::isOpen).toList();
    }

    static Shortlist allOf(Model model) {
        double[] settled = new double[model.variables.size()];
        Arrays.fill(settled, OPEN);
        return new Shortlist(model, settled);
    }

    boolean isOpen(Variable variable) {
        return Double.isNaN(settled[variable.index]);
    }

    List<Variable> choices() {
        return open.stream().filter(variable -> variable.binary).toList();
    }

    double lower(Variable variable) {
        return isOpen(variable) ? variable.lower : settled[variable.index];
    }

    double upper(Variable variable) {
        return isOpen(variable) ? variable.upper : settled[variable.index];
    }

    Shortlist settling(Predicate<Variable> which, ToDoubleFunction<Variable> value) {
        double[] more = settled.clone();
        choices().stream().filter(which).forEach(choice -> more[choice.index] = value.applyAsDouble(choice));
        return new Shortlist(whole, more);
    }

    boolean admits(Solution solution) {
        return whole.variables.stream()
                .allMatch(variable -> isOpen(variable) || solution.value(variable) == settled[variable.index]);
    }

    /** The smaller model. Its rows are those of the whole, in the same order. */
    Model model() {
        Model part = build(whole.objective.coefficients(), whole.objective.constant(), false);
        part.acceptedGap = whole.acceptedGap;
        part.fine = whole.fine;
        return part;
    }

    /** The same with these costs, and with any share of a yes allowed. */
    Model relaxed(Map<Variable, Double> costs) {
        return build(costs, 0, true);
    }

    Solution narrowed(Solution ofWhole) {
        return Solution.of(
                Outcome.FEASIBLE,
                Double.NEGATIVE_INFINITY,
                open.stream().mapToDouble(ofWhole::value).toArray());
    }

    Solution widened(Solution ofPart, Model part) {
        if (!ofPart.outcome().hasValues()) {
            return ofPart;
        }
        double[] values = settled.clone();
        part.variables.forEach(variable -> values[open.get(variable.index).index] = ofPart.value(variable));
        return Solution.of(ofPart.outcome(), ofPart.bound(), values);
    }

    private Model build(Map<Variable, Double> costs, double constant, boolean relaxed) {
        Model part = new Model();
        Variable[] copies = new Variable[settled.length];
        for (Variable variable : open) {
            copies[variable.index] = variable.binary && !relaxed
                    ? part.binary(variable.name)
                    : part.between(variable.name, variable.lower, variable.upper);
        }
        Function<Map<Variable, Double>, Expression> copy = terms -> {
            List<Expression> kept = new ArrayList<>();
            double sum = 0;
            for (Map.Entry<Variable, Double> term : terms.entrySet()) {
                if (isOpen(term.getKey())) {
                    kept.add(copies[term.getKey().index].times(term.getValue()));
                } else {
                    sum += term.getValue() * settled[term.getKey().index];
                }
            }
            return Expression.sum(kept).plus(Expression.constant(sum));
        };
        for (Row row : whole.rows) {
            Condition condition = row.condition;
            part.require(row.name, Condition.of(copy.apply(condition.coefficients), condition.sense, condition.limit));
        }
        part.minimise(copy.apply(costs).plus(Expression.constant(constant)));
        return part;
    }
}
