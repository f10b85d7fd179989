package org.plantscope.workbook.internal.sheets.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** The islands that Plants and Sources name, each in one spelling. */
final class Islands {
    private final Map<String, String> spellings = new HashMap<>();

    /** The spelling does not depend on the order of the cells. */
    Islands(Stream<Entry> cells) {
        cells.map(Entry::shown)
                .forEach(name ->
                        spellings.merge(Text.word(name), name, (one, other) -> one.compareTo(other) < 0 ? one : other));
    }

    /** Empty for the mainland. */
    String nameIn(Entry cell) {
        if (cell.kind() == Entry.Kind.UNREADABLE
                || InputRow.isDefault(cell, "mainland", "no", "none", "n/a", "false")) {
            return "";
        }
        return spellings.getOrDefault(Text.word(cell.shown()), cell.shown());
    }

    /**
     * An island on one sheet only gets no made routes. That is as meant where Routes serves it, unless the other sheet
     * has much the same name.
     *
     * @param served the names of the sites that have a row on Routes
     */
    static void warnOfUnmatched(List<PlaceRow> sites, List<PlaceRow> otherSide, Set<String> served, Findings findings) {
        Set<String> matched = new TreeSet<>();
        otherSide.forEach(other -> matched.add(other.place().island()));
        Names names = new Names(matched);
        Set<String> reported = new HashSet<>();
        for (PlaceRow site : sites) {
            String island = site.place().island();
            if (island.isEmpty() || matched.contains(island) || otherSide.isEmpty()) {
                continue;
            }
            String meant = names.didYouMean(island);
            if ((!meant.isEmpty() || !served.contains(site.name())) && reported.add(island)) {
                findings.warning(
                        site.island(),
                        site.island().holds() + ", but no "
                                + otherSide.get(0).columns().noun() + " is on an Island of"
                                + " that name, so no routes are made there." + meant + " Use the same name on Plants"
                                + " and Sources, or add a ferry on Routes.");
            }
        }
    }

    /** An error or a 'yes' in the column would join places that no road joins. */
    static void requireNames(List<PlaceRow> sites, Findings findings) {
        for (PlaceRow site : sites) {
            if (site.island().kind() == Entry.Kind.UNREADABLE
                    || Text.key(site.island().shown()).matches("yes|true")) {
                findings.reject(site.island(), "Enter the name of the island, or leave it blank for the mainland.");
            }
        }
    }
}
