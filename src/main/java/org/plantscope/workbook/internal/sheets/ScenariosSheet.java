package org.plantscope.workbook.internal.sheets;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Scenario;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** Reads the Scenarios sheet. */
public final class ScenariosSheet {
    private static final String BASE = "Base";

    /**
     * A scenario, with the numbers that its row sets kept apart, since they also win over some of those on Years.
     *
     * @param usual with the numbers of the other sheets
     */
    public record Listed(Scenario usual, TermValues changes) {
        public Scenario resolved() {
            return changes.appliedTo(usual);
        }
    }

    private final InputTable table;
    private final TermColumns terms;
    private final ListedPlants fleet;
    private final Findings findings;
    private final Map<String, Entry> nameCells = new HashMap<>();

    public ScenariosSheet(InputTable table, TermColumns terms, ListedPlants fleet, Findings findings) {
        this.table = table;
        this.terms = terms;
        this.fleet = fleet;
        this.findings = findings;
    }

    /** The scenario that a study has when it lists none, and from which those that it lists depart. */
    public static Scenario base(RuleSheets rules, AspectWeights weights) {
        return new Scenario(
                BASE, 1, OptionalInt.empty(), Set.of(), Set.of(), weights, rules.goals(), rules.thresholds());
    }

    /** Goals and thresholds ask for a plan in themselves. */
    public List<Listed> scenarios(Scenario base, boolean asksForAPlan) {
        if (table.rows().isEmpty()) {
            boolean hasRules = !base.goals().isEmpty() || !base.thresholds().isEmpty();
            return asksForAPlan || hasRules ? List.of(new Listed(base, TermValues.NONE)) : List.of();
        }
        terms.checkHeaders(table, this::wouldMatter);
        table.warnOfCellsWithoutHeader(cell -> cell.isText() && wouldMatter(cell));
        return table.rows().stream()
                .map(row -> new Listed(scenario(row, base), terms.changesIn(row)))
                .toList();
    }

    private Scenario scenario(InputRow row, Scenario base) {
        String name = row.uniqueName(Column.SCENARIO, "scenario", nameCells).orElse("");
        Set<String> keepOpen = plants(row, Column.KEEP_OPEN);
        Set<String> close = plants(row, Column.CLOSE);
        for (String plant : close) {
            if (keepOpen.contains(plant)) {
                findings.error(
                        row.at(Column.CLOSE),
                        "names " + Text.quote(plant) + ", which this scenario also keeps open. Take it off one list.");
            }
        }
        List<Entry> weights = Stream.of(Column.ENVIRONMENTAL_WEIGHT, Column.FINANCIAL_WEIGHT, Column.SOCIAL_WEIGHT)
                .map(row::at)
                .toList();
        return new Scenario(
                name,
                base.minPlants(),
                base.maxPlants(),
                keepOpen,
                close,
                WeightCells.read(weights, findings).orElse(base.weights()),
                base.goals(),
                base.thresholds(),
                base.wasteShare(),
                base.prices(),
                List.of());
    }

    private Set<String> plants(InputRow row, Column list) {
        Entry cell = row.at(list);
        Set<String> plants = new LinkedHashSet<>();
        for (String plant : fleet.listedIn(cell)) {
            String absent = "names " + Text.quote(plant) + ", which " + fleet.whyAbsent();
            if (fleet.isInStudy(plant)) {
                plants.add(plant);
            } else if (list == Column.KEEP_OPEN) {
                findings.error(cell, absent + ". Take it off this list, or bring it into the study on Plants.");
            } else {
                findings.warning(cell, absent + ", so it is in no plan anyway.");
            }
        }
        return plants;
    }

    private boolean wouldMatter(Entry cell) {
        return NumberColumn.looksLikeNumber(cell) || fleet.has(cell.shown().replaceFirst(";.*", ""));
    }
}
