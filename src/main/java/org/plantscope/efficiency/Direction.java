package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Row;
import org.plantscope.solver.Variable;

/**
 * The models that push a plant as far as the best blends allow along one direction. Each maximises the step β, with
 * every figure moving by β times itself, up, down or not at all.
 */
enum Direction implements Formulation {
    /** More good output and less emission; the blend has to emit exactly that. */
    EQUAL_EMISSIONS(0, 1, -1),
    /** The same, but the blend may emit less. */
    STRICT(0, 1, -1),
    /** Less of every input and emission, for the same output. */
    INPUTS(-1, 0, -1),
    /** More of every good output, with no more input or emission. */
    OUTPUTS(0, 1, 0);

    private final int input;
    private final int output;
    private final int emission;

    Direction(int input, int output, int emission) {
        this.input = input;
        this.output = output;
        this.emission = emission;
    }

    /** The step that a solved blend allows. */
    static double step(Blend blend) {
        return Math.abs(blend.objective()) < 1e-9 ? 0 : -blend.objective();
    }

    int of(Fleet.Kind kind) {
        return switch (kind) {
            case INPUT -> input;
            case OUTPUT -> output;
            case EMISSION -> emission;
            case SIZE -> 0;
        };
    }

    @Override
    public List<Row> write(Model model, Envelope envelope, List<Expression> blend) {
        Variable step = model.free("step");
        model.minimise(step.times(-1));
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < envelope.rows(); row++) {
            Fleet.Kind kind = envelope.kind(row);
            double own = envelope.own(row);
            Expression beforeStep = blend.get(row).minus(step.times(of(kind) * own));
            rows.add(model.require(
                    kind.name(),
                    switch (kind) {
                        case INPUT -> beforeStep.atMost(own);
                        case OUTPUT -> beforeStep.atLeast(own);
                        case EMISSION -> this == EQUAL_EMISSIONS ? beforeStep.equalTo(own) : beforeStep.atMost(own);
                        case SIZE -> beforeStep.equalTo(own);
                    }));
        }
        return rows;
    }
}
