package org.plantscope.workbook.internal.sheets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Measure.CombinedAs;
import org.plantscope.study.Role;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Reads the Measures sheet, and looks measures up for the other sheets. */
public final class MeasuresSheet {
    /** Stands in for a measure about which an error was reported. */
    public static final Measure UNKNOWN = new Measure("", Role.OTHER, "");

    static final String NOT_USED = ", which is 'not used' on the Measures sheet. Give it a role there.";

    private static final List<Role> ROLES = List.of(Role.values());

    private final Findings findings;
    private final Map<String, Measure> measures = new LinkedHashMap<>();
    private final Map<String, InputRow> rows = new HashMap<>();
    private final List<Column> plantColumns;
    private final Names names;
    private final Set<String> notUsed = new HashSet<>();
    private boolean rolesKnown = true;
    private boolean awaitsRoles;

    public MeasuresSheet(InputTable table, boolean withFlows, Findings findings) {
        plantColumns = withFlows ? InputSheet.PLANTS.columnsWithFlows() : InputSheet.PLANTS.columns();
        this.findings = findings;
        table.rows().forEach(this::read);
        table.warnOfUnreadColumns();
        names = new Names(measures.keySet());
        if (rolesKnown && !(measures.isEmpty() && notUsed.isEmpty())) {
            require(Role.INPUT, "something that plants use, such as waste or capacity", table);
            require(Role.GOOD_OUTPUT, "something that plants give, such as power", table);
            requireSomethingToImprove();
        }
    }

    public List<Measure> measures() {
        return List.copyOf(measures.values());
    }

    /** Whether a role is still only our suggestion, so that it is not known which columns count. */
    public boolean awaitsRoles() {
        return awaitsRoles;
    }

    public Names names() {
        return names;
    }

    /** False where an error about a Role makes any remark on roles misleading. */
    boolean knowsEveryRole() {
        return rolesKnown;
    }

    boolean isNotUsed(String name) {
        return notUsed.contains(Text.key(name));
    }

    Entry cellOf(Measure measure) {
        return rowOf(measure).at(Column.MEASURE);
    }

    public InputRow rowOf(Measure measure) {
        return Optional.ofNullable(rows.get(measure.name())).orElseThrow();
    }

    /** The measure that a cell of another sheet names. */
    public Optional<Measure> namedIn(Entry entry) {
        Optional<Measure> measure = names.find(entry.shown()).map(measures::get);
        if (entry.shown().isEmpty()) {
            findings.reject(entry, "Enter one of the measures on the Measures sheet.");
        } else if (measure.isEmpty() && isNotUsed(entry.shown())) {
            findings.error(entry, entry.holds() + NOT_USED);
        } else if (measure.isEmpty() && !measures.isEmpty()) {
            findings.error(
                    entry,
                    entry.holds() + ", which is not on the Measures sheet." + names.didYouMean(entry.shown())
                            + " Correct the name, or add it to Measures.");
        }
        return measure;
    }

    /** A measure of the study's own, for something that cannot be a built-in total. */
    public Optional<Measure> ownNamedIn(Entry entry, String why) {
        if (names.find(entry.shown()).isEmpty()
                && Synonyms.choice(entry.shown(), List.of(BuiltIn.values())).isPresent()) {
            findings.reject(entry, why);
            return Optional.empty();
        }
        return namedIn(entry);
    }

    private void read(InputRow row) {
        Entry cell = row.at(Column.MEASURE);
        if (Synonyms.choice(row.at(Column.ROLE).shown(), List.of(InputFormat.NOT_USED))
                .isPresent()) {
            notUsed.add(Text.key(cell.shown()));
            return;
        }
        Optional<String> name = row.name(Column.MEASURE, "measure");
        Role role = role(row);
        Entry unit = row.at(Column.UNIT);
        Optional<CombinedAs> combinedAs = InputRow.isDefault(row.at(Column.COMBINED_AS))
                ? Optional.empty()
                : row.choice(Column.COMBINED_AS, List.of(CombinedAs.values()));
        boolean fixed = isFixed(row, role);
        if (name.isEmpty()) {
            return;
        }
        // CO and Co are two measures, so only the very same spelling is a repeat here.
        InputRow first = rows.putIfAbsent(name.get(), row);
        if (first != null) {
            findings.reject(cell, "So does " + first.at(Column.MEASURE).place() + ". List each measure once.");
        } else if (plantColumns.stream()
                .anyMatch(column -> Text.key(column.header()).equals(Text.key(name.get())))) {
            findings.reject(cell, "That column of Plants is not a measure. Delete this row, or rename the measure.");
        } else {
            measures.put(
                    name.get(),
                    new Measure(name.get(), role, InputRow.isDefault(unit) ? "" : unit.shown(), combinedAs, fixed));
        }
    }

    private boolean isFixed(InputRow row, Role role) {
        boolean fixed = row.yesOrNo(Column.FIXED).orElse(false);
        if (fixed && role == Role.OTHER && rolesKnown) {
            findings.warning(
                    row.at(Column.FIXED),
                    "marks as Fixed a measure that is not scored, which changes nothing. Clear the cell, or give the"
                            + " measure another Role.");
        }
        return fixed && role != Role.OTHER;
    }

    private void requireSomethingToImprove() {
        List<Measure> results = measures.values().stream()
                .filter(measure -> measure.role() == Role.GOOD_OUTPUT || measure.role() == Role.EMISSION)
                .toList();
        if (!results.isEmpty() && results.stream().allMatch(Measure::fixed)) {
            findings.error(
                    rowOf(results.get(0)).at(Column.FIXED),
                    "marks " + results.get(0).name() + " as Fixed, and no good output or emission is left that a plant"
                            + " could improve, so there is nothing to score. Set Fixed to no for at least one of them.");
        }
    }

    private Role role(InputRow row) {
        Entry cell = row.at(Column.ROLE);
        String typed = cell.shown();
        Optional<Role> suggested = typed.endsWith(InputFormat.UNCONFIRMED)
                ? Synonyms.choice(typed.substring(0, typed.length() - 1), ROLES)
                : Optional.empty();
        if (suggested.isPresent()) {
            findings.error(
                    cell,
                    cell.holds() + ", a suggested role for "
                            + row.at(Column.MEASURE).shown()
                            + ". Pick its role from the list, or 'not used'.");
            awaitsRoles = true;
        }
        Optional<Role> role = suggested.isPresent() ? Optional.empty() : row.choice(Column.ROLE, ROLES);
        rolesKnown &= role.isPresent();
        return role.orElse(Role.OTHER);
    }

    private void require(Role role, String example, InputTable table) {
        if (measures.values().stream().noneMatch(measure -> measure.role() == role)) {
            findings.error(
                    table.header(Column.ROLE).orElse(table.start()),
                    "heads a list with no " + Text.quote(role.label()) + ", and scores need at least one. Give that"
                            + " role to " + example + ".");
        }
    }
}
