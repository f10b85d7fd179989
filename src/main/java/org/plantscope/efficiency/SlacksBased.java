package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Row;
import org.plantscope.solver.Variable;

/**
 * Tone's slacks-based measure, with emissions as undesirable outputs: one minus the mean share of inputs wasted, over one
 * plus the mean share of outputs forgone and emissions in excess. Multiplying through by a scale makes the ratio linear.
 */
final class SlacksBased implements Formulation {
    @Override
    public List<Row> write(Model model, Envelope envelope, List<Expression> blend) {
        Variable scale = model.nonNegative("scale");
        List<Expression> ofInputs = new ArrayList<>();
        List<Expression> ofOutputs = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < envelope.rows(); row++) {
            Fleet.Kind kind = envelope.kind(row);
            Expression figure = blend.get(row);
            if (kind != Fleet.Kind.SIZE) {
                Variable slack = model.nonNegative("slack");
                // A slack is no share of a figure of zero, so it is not counted.
                (kind == Fleet.Kind.INPUT ? ofInputs : ofOutputs).add(slack.times(envelope.own(row)));
                figure = kind == Fleet.Kind.OUTPUT ? figure.minus(slack) : figure.plus(slack);
            }
            rows.add(model.require(kind.name(), figure.equalTo(scale.times(envelope.own(row)))));
        }
        model.require("denominator", scale.plus(mean(ofOutputs)).equalTo(1));
        model.minimise(scale.minus(mean(ofInputs)));
        return rows;
    }

    private static Expression mean(List<Expression> slacks) {
        return Expression.sum(slacks).times(1.0 / slacks.size());
    }
}
