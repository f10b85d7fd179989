package org.plantscope.workbook.internal.sheets;

import java.util.LinkedHashMap;
import java.util.Map;
import org.plantscope.study.Scenario;
import org.plantscope.workbook.table.Entry;

/** The numbers that one or more rows of Scenarios or Years set. */
public record TermValues(Map<Term, Value> values) {
    public static final TermValues NONE = new TermValues(Map.of());

    /** A number, and the cell that gave it. */
    public record Value(double number, Entry cell) {}

    /** Both together; where both set a number, the other wins. */
    public TermValues then(TermValues other) {
        Map<Term, Value> both = new LinkedHashMap<>(values);
        both.putAll(other.values);
        return new TermValues(both);
    }

    public Scenario appliedTo(Scenario usual) {
        Scenario scenario = usual;
        for (Map.Entry<Term, Value> change : values.entrySet()) {
            scenario = change.getKey().setIn(scenario, change.getValue().number());
        }
        return scenario;
    }
}
