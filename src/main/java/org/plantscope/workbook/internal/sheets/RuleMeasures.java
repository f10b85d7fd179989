package org.plantscope.workbook.internal.sheets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** What goals, thresholds and the Trade-off may name: the study's own measures, and with flows the built-in totals. */
public final class RuleMeasures {
    private final MeasuresSheet measures;
    private final boolean withFlows;
    private final Findings findings;
    private final Map<String, Measure> byName = new LinkedHashMap<>();
    private final Set<Measure> builtIns = new HashSet<>();
    private final Map<String, Entry> firstUses = new HashMap<>();
    private final Names names;

    /** A study without flows has no built-in totals. Its own measure of the same name wins over one. */
    public RuleMeasures(MeasuresSheet measures, List<Measure> builtIn, Findings findings) {
        this.measures = measures;
        this.findings = findings;
        withFlows = !builtIn.isEmpty();
        measures.measures().forEach(own -> byName.put(own.name(), own));
        for (Measure total : builtIn) {
            if (measures.names().find(total.name()).isEmpty()) {
                byName.put(total.name(), total);
                builtIns.add(total);
            }
        }
        names = new Names(byName.keySet());
    }

    /** The first cell that names a built-in total, if any does. */
    public Optional<Entry> useOf(BuiltIn builtIn) {
        return Optional.ofNullable(firstUses.get(builtIn.label()));
    }

    /** The two measures of the setting, or none. */
    public List<Measure> tradeOff(SettingsSheet settings) {
        Entry cell = settings.value(Setting.TRADE_OFF)
                .filter(value -> !InputRow.isDefault(value, "none", "no"))
                .orElse(null);
        if (cell == null) {
            return List.of();
        }
        List<String> parts = Stream.of(cell.text().split("[;；\\n]", -1))
                .map(Text::tidy)
                .filter(part -> !part.isEmpty())
                .toList();
        String remedy = "Enter two different measures with ';' between them, or leave it blank.";
        // Older workbooks may have a remark of their own under this name.
        if (!withFlows && Stream.of(cell.text().split("[;；,\\n]", -1)).noneMatch(this::isKnown)) {
            findings.warning(cell, cell.holds() + ", so no trade-off was worked out. " + remedy);
            return List.of();
        }
        if (parts.size() != 2) {
            findings.reject(cell, remedy);
            return List.of();
        }
        List<Measure> both = parts.stream()
                .flatMap(part -> find(part, cell, "names " + Text.quote(part)).stream())
                .toList();
        if (both.size() == 2 && both.get(0).equals(both.get(1))) {
            findings.reject(cell, remedy);
        }
        return both.size() == 2 ? both : List.of();
    }

    boolean isBuiltIn(Measure measure) {
        return builtIns.contains(measure);
    }

    Optional<Measure> namedIn(Entry cell) {
        return cell.shown().isEmpty() ? measures.namedIn(cell) : find(cell.shown(), cell, cell.holds());
    }

    private boolean isKnown(String typed) {
        return names.find(typed).isPresent() || namesBuiltIn(typed);
    }

    private Optional<Measure> find(String typed, Entry cell, String holds) {
        Optional<Measure> measure = names.find(typed).map(byName::get);
        measure.filter(this::isBuiltIn).ifPresent(total -> firstUses.putIfAbsent(total.name(), cell));
        if (measure.isEmpty() && measures.isNotUsed(typed)) {
            findings.error(cell, holds + MeasuresSheet.NOT_USED);
        } else if (measure.isEmpty() && !measures.measures().isEmpty()) {
            String remedy = !withFlows && namesBuiltIn(typed)
                    ? " " + InputTables.NEEDS_FLOWS + " Or add a measure of your own by this name."
                    : names.didYouMean(typed) + " Correct the name, or add it to Measures.";
            findings.error(cell, holds + ", which is not on the Measures sheet." + remedy);
        }
        return measure;
    }

    private static boolean namesBuiltIn(String typed) {
        return Synonyms.choice(typed, List.of(BuiltIn.values())).isPresent();
    }
}
