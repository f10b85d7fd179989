package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Reads a cell that says which scenarios a row is for. */
final class ScenarioList {
    private ScenarioList() {}

    /** An empty set for all scenarios; nothing where an error was reported. */
    static Optional<Set<String>> in(Entry cell, Names scenarioNames, Findings findings) {
        Optional<String> whole = scenarioNames.find(cell.shown()).filter(name -> !name.isEmpty());
        if (whole.isPresent() || InputRow.isDefault(cell, "all", "all scenarios")) {
            return Optional.of(whole.map(Set::of).orElse(Set.of()));
        }
        List<String> parts = Stream.of(cell.shown().split("[;；]", -1))
                .filter(part -> !part.isBlank())
                .toList();
        List<String> unknown = parts.stream()
                .filter(part -> scenarioNames.find(part).isEmpty())
                .toList();
        if (parts.isEmpty() || !unknown.isEmpty()) {
            String typed = unknown.isEmpty() ? "" : unknown.get(0);
            findings.error(
                    cell,
                    (typed.isEmpty() ? cell.holds() : "names " + Text.quote(typed))
                            + ", which is not on the Scenarios sheet." + scenarioNames.didYouMean(typed)
                            + " Correct the name, add it to Scenarios, or leave this cell blank for all scenarios.");
            return Optional.empty();
        }
        return Optional.of(parts.stream()
                .flatMap(part -> scenarioNames.find(part).stream())
                .collect(Collectors.toSet()));
    }
}
