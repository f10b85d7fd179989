package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.LaterNames;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;

/** Reads the columns of Scenarios and Years that set numbers. */
public final class TermColumns {
    private final List<Term> terms = new ArrayList<>(List.of(PlantCountTerm.values()));
    private final TermNames names;
    private final boolean namesAreKnown;
    private final Findings findings;

    /** The further terms are those besides the number of plants and the rules. */
    public TermColumns(RuleSheets rules, List<Term> further, TermNames names, Findings findings) {
        this.names = names;
        this.findings = findings;
        namesAreKnown = !rules.isUnreadable();
        terms.addAll(rules.terms());
        terms.addAll(further);
    }

    public TermValues changesIn(InputRow row) {
        Map<Term, TermValues.Value> values = new LinkedHashMap<>();
        for (Term term : terms) {
            term.headerIn(row.table())
                    .filter(header -> !InputRow.isDefault(row.under(header)))
                    .map(header -> new TermValues.Value(term.read(row, header), row.under(header)))
                    .filter(value -> !Double.isNaN(value.number()))
                    .ifPresent(value -> values.put(term, value));
        }
        TermValues changes = new TermValues(values);
        PlantCountTerm.checkOrder(changes, "", findings);
        return changes;
    }

    /** A header that names nothing is an error if a cell under it would matter, and otherwise a warning. */
    public void checkHeaders(InputTable table, Predicate<Entry> wouldMatter) {
        String sheet = table.sheet().title();
        for (Column column : table.columns()) {
            table.header(column)
                    .flatMap(header -> names.cellNaming(header.shown()))
                    .ifPresent(cell -> findings.reject(
                            cell,
                            "The " + sheet + " sheet has a column of its own by that name. Choose another name."));
        }
        if (!namesAreKnown) {
            return;
        }
        Names headers = new Names(Stream.concat(
                        names.list().stream(), table.columns().stream().skip(1).map(Column::header))
                .toList());
        for (Entry header : table.unreadHeaders()) {
            String meant = headers.didYouMean(header.shown());
            String rest = table.isForFlows(header)
                    ? header.holds() + ". " + InputTables.NEEDS_FLOWS + " Or clear this column."
                    : header.holds() + ", which is not " + names.kinds() + " or a column of the " + sheet + " sheet."
                            + meant + (table.sheet() == InputSheet.SCENARIOS ? LaterNames.howToUse(header) : "")
                            + " Correct the header, or start it with 'Note' if the column only holds remarks.";
            if (table.cellsUnder(header).stream().anyMatch(wouldMatter) || !meant.isEmpty()) {
                findings.error(header, rest);
            } else {
                findings.warning(header, rest);
            }
        }
    }
}
