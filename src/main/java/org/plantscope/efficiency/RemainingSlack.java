package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Row;
import org.plantscope.solver.Variable;

/** After the strict step, the most that can still be saved or gained, each measure relative to the plant's own figure. */
record RemainingSlack(double step) implements Formulation {
    @Override
    public List<Row> write(Model model, Envelope envelope, List<Expression> blend) {
        List<Row> rows = new ArrayList<>();
        List<Expression> slacks = new ArrayList<>();
        for (int row = 0; row < envelope.rows(); row++) {
            Fleet.Kind kind = envelope.kind(row);
            Expression figure = blend.get(row);
            if (kind != Fleet.Kind.SIZE) {
                Variable slack = model.nonNegative("slack");
                slacks.add(slack);
                figure = kind == Fleet.Kind.OUTPUT ? figure.minus(slack) : figure.plus(slack);
            }
            rows.add(model.require(
                    kind.name(), figure.equalTo(envelope.own(row) * (1 + Direction.STRICT.of(kind) * step))));
        }
        model.minimise(Expression.sum(slacks).times(-1));
        return rows;
    }
}
