package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.internal.question.Charges;
import org.plantscope.selection.internal.question.Epoch;
import org.plantscope.selection.internal.question.PlantVersion;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/** What one plant's one-off costs add to the Net cost of each row, which depends on the row in which each is paid. */
final class ChargeModel {
    private final Question question;
    private final Charges charges;
    private final Plant plant;
    private final CourseModel course;
    private final Expression broughtForward;

    ChargeModel(Model model, Question question, Charges charges, Plant plant, CourseModel course) {
        this.question = question;
        this.charges = charges;
        this.plant = plant;
        this.course = course;
        broughtForward = Expression.sum(
                plant.exists() ? question.upgrades(plant) : List.of(), upgrade -> leftIfClosed(model, upgrade));
    }

    Expression in(Epoch row) {
        return Expression.sum(List.of(
                Expression.sum(
                        question.upgrades(plant),
                        upgrade -> charged(
                                row,
                                paid -> List.of(charges.upgrading(plant, upgrade, paid)),
                                by -> course.upgraded(by, upgrade))),
                charged(row, paid -> charges.building(plant, paid), course::built),
                charged(row, paid -> charges.closing(plant, paid), course::closed),
                broughtForward.times(row.index() == question.lastEpoch().index() ? 1 : 0)));
    }

    /** Summed by parts, so that rows which lead to the same charge add no term. */
    private Expression charged(
            Epoch row, Function<Epoch, List<Charges.OneOff>> costs, Function<Epoch, Expression> isDoneBy) {
        List<Expression> terms = new ArrayList<>();
        double ifPaidLater = 0;
        for (int index = row.index(); index >= 0; index--) {
            Epoch paid = question.epochs.get(index);
            double charge = costs.apply(paid).stream()
                    .mapToDouble(cost -> charges.in(row, cost))
                    .sum();
            if (charge != ifPaidLater) {
                terms.add(isDoneBy.apply(paid).times(charge - ifPaidLater));
            }
            ifPaidLater = charge;
        }
        return Expression.sum(terms);
    }

    /** A variable for each row of the work is 1 just if the work was done then and the plant has closed by the last. */
    private Expression leftIfClosed(Model model, Upgrade upgrade) {
        PlantVersion version = question.version(plant, Optional.of(upgrade));
        int last = question.lastEpoch().index();
        List<Epoch> rows = question.epochs.stream()
                .filter(row -> row.index() < last
                        && row.index() <= question.endOfLife(plant, Optional.empty())
                        && !row.isAfter(version.life()))
                .toList();
        ToDoubleFunction<Epoch> left = row -> charges.afterTheStudy(charges.upgrading(plant, upgrade, row));
        if (rows.stream().allMatch(row -> left.applyAsDouble(row) == 0)) {
            return Expression.constant(0);
        }
        List<Variable> both = new ArrayList<>();
        List<Expression> charged = new ArrayList<>();
        for (Epoch row : rows) {
            String name = "closed after work " + version.name() + row.when();
            Variable isBoth = model.binary(name);
            model.require(name, isBoth.atMost(course.madeIn(version, row.index())));
            both.add(isBoth);
            charged.add(isBoth.times(left.applyAsDouble(row)));
        }
        model.require(
                "closed after work " + version.name(), Expression.sum(both).equalTo(course.closed(version, last)));
        return Expression.sum(charged);
    }
}
