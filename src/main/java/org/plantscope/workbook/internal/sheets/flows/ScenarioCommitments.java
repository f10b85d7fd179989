package org.plantscope.workbook.internal.sheets.flows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.plantscope.study.Commitment;
import org.plantscope.study.Commitment.Action;
import org.plantscope.study.Flows;
import org.plantscope.study.Life;
import org.plantscope.study.Plant;
import org.plantscope.study.Year;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/** Joins the rows of Commitments that bind a scenario, and notices those that no plan could keep. */
final class ScenarioCommitments {
    private static final Comparator<Promise> BY_ACTION = Comparator.comparing(Promise::plant, Plant.BY_NAME)
            .thenComparing(promise -> promise.terms().action())
            .thenComparing(promise -> promise.terms().upgrade().orElse(""));

    private final List<Promise> promises;
    private final Flows flows;
    private final Findings findings;
    private final int firstYear;
    private final int lastYear;

    /** The rows of years are empty for a study of one year. */
    ScenarioCommitments(List<Promise> promises, List<Year> rows, Flows flows, Findings findings) {
        this.promises = promises;
        this.flows = flows;
        this.findings = findings;
        firstYear = rows.isEmpty() ? Commitment.NOW : rows.get(0).first();
        lastYear = rows.isEmpty()
                ? Commitment.NEVER - 1
                : rows.get(rows.size() - 1).last();
        promises.forEach(this::warnOfLateYears);
    }

    /** One for each plant and action, in an order that does not depend on that of the rows. */
    List<Commitment> of(String scenario) {
        Map<Promise, List<Promise>> byAction = new TreeMap<>(BY_ACTION);
        promises.stream()
                .filter(promise ->
                        promise.scenarios().isEmpty() || promise.scenarios().contains(scenario))
                .forEach(promise -> byAction.computeIfAbsent(promise, key -> new ArrayList<>())
                        .add(promise));
        List<Commitment> commitments = new ArrayList<>();
        Map<String, Promise> dueUpgrades = new HashMap<>();
        for (List<Promise> alike : byAction.values()) {
            Promise start = Collections.max(alike, Comparator.comparingInt(Promise::notBefore));
            Promise due = Collections.min(alike, Comparator.comparingInt(Promise::by));
            boolean isDue = due.by() <= lastYear;
            if (isInOrder(start, due) && isDue) {
                requireLife(start, due);
                requireOneUpgrade(due, dueUpgrades);
            }
            Commitment terms = start.terms();
            if (isDue || terms.notBefore().isPresent()) {
                OptionalInt by =
                        isDue ? OptionalInt.of(due.by() < firstYear ? Commitment.NOW : due.by()) : OptionalInt.empty();
                commitments.add(new Commitment(terms.plant(), terms.action(), terms.upgrade(), terms.notBefore(), by));
            }
        }
        return commitments;
    }

    private void warnOfLateYears(Promise promise) {
        String late = ", which is after the last Year, " + lastYear + ", so ";
        if (promise.terms().by().isPresent() && promise.by() > lastYear) {
            Entry cell = promise.row().at(Column.BY);
            findings.warning(cell, cell.holds() + late + "it was not used. To make it count, add a later Year.");
        } else if (promise.notBefore() > lastYear && promise.notBefore() != Commitment.NEVER) {
            Entry cell = promise.row().at(Column.NOT_BEFORE);
            findings.warning(cell, cell.holds() + late + "no plan takes this action. If that is meant, enter 'never'.");
        }
    }

    private boolean isInOrder(Promise start, Promise due) {
        boolean inOrder = start.notBefore() <= (due.by() == Commitment.NOW ? firstYear : due.by());
        if (!inOrder) {
            Entry notBefore = start.row().at(Column.NOT_BEFORE);
            refuse(
                    due,
                    notBefore.place()
                            + (start.notBefore() == Commitment.NEVER
                                    ? " rules it out"
                                    : " rules it out before " + start.notBefore())
                            + (start.row().equals(due.row())
                                    ? ". Correct one of the two."
                                    : ". Correct one of the two, or give the rows different scenarios."));
        }
        return inOrder;
    }

    private void requireLife(Promise start, Promise due) {
        if (due.terms().action() == Action.CLOSE) {
            return;
        }
        Life life = flows.lifeOf(due.plant());
        int earliest = Math.max(
                Math.max(firstYear, start.notBefore()), life.firstYear().orElse(firstYear));
        if (!life.hasBegunBy(Math.max(firstYear, due.by()))) {
            refuse(due, "its First year on Plants is " + life.firstYear().orElseThrow() + ". Correct one of the two.");
        } else if (life.isOverBy(earliest) && !isLengthenedInTime(due, life, earliest)) {
            refuse(
                    due,
                    "the work cannot be done before " + earliest + ", and the plant's life ends in "
                            + life.lastYear().orElseThrow() + ". Correct its Last year on Plants, or the years here.");
        }
    }

    /** Work that lengthens a life is done no later than the first row after the old one. */
    private boolean isLengthenedInTime(Promise due, Life life, int earliest) {
        return (earliest == firstYear || !life.isOverBy(earliest - 1))
                && flows.upgrades().stream()
                        .filter(upgrade -> upgrade.plant().equals(due.plant().name()))
                        .filter(upgrade -> due.terms()
                                .upgrade()
                                .map(upgrade.name()::equals)
                                .orElse(true))
                        .anyMatch(upgrade -> !life.after(upgrade).isOverBy(earliest));
    }

    private void requireOneUpgrade(Promise due, Map<String, Promise> dueUpgrades) {
        Promise other = due.terms().action() == Action.UPGRADE
                ? dueUpgrades.putIfAbsent(due.plant().name(), due)
                : null;
        if (other != null) {
            refuse(
                    due,
                    other.row().at(Column.BY).place() + " asks for " + other.action()
                            + ", and a plant takes at most one upgrade. Clear one of the two, or give the rows different scenarios.");
        }
    }

    private void refuse(Promise due, String reason) {
        findings.error(
                due.row().at(Column.BY),
                "asks for " + due.action() + (due.by() == Commitment.NOW ? " now" : " by " + due.by()) + ", but "
                        + reason);
    }
}
