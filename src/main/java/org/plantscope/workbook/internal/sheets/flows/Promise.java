package org.plantscope.workbook.internal.sheets.flows;

import java.util.Set;
import java.util.stream.IntStream;
import org.plantscope.study.Commitment;
import org.plantscope.study.Plant;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Text;

/**
 * What one row of Commitments says of one plant, with its years as they were typed.
 *
 * @param scenarios empty for all of them
 */
record Promise(Plant plant, Commitment terms, Set<String> scenarios, InputRow row) {
    IntStream dates() {
        return IntStream.concat(terms.notBefore().stream(), terms.by().stream());
    }

    int notBefore() {
        return terms.notBefore().orElse(Integer.MIN_VALUE);
    }

    int by() {
        return terms.by().orElse(Integer.MAX_VALUE);
    }

    /** Such as "closing Avon". */
    String action() {
        return switch (terms.action()) {
            case CLOSE -> "closing " + plant.name();
            case BUILD -> "building " + plant.name();
            case UPGRADE -> Text.quote(terms.upgrade().orElseThrow()) + " at " + plant.name();
        };
    }
}
