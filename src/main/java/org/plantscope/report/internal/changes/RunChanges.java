package org.plantscope.report.internal.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.report.internal.changes.RunRecord.Decided;
import org.plantscope.workbook.InputSheet;

/**
 * What differs from the last run.
 *
 * @param lastRun its time; empty if it left no record, so that nothing is known
 * @param scenarios those of this run, in order
 * @param otherVersion of Plantscope, if the last run had another
 * @param newLeader present if another scenario's plan now leads
 */
public record RunChanges(
        Optional<String> lastRun,
        List<InputChange> inputs,
        List<OfScenario> scenarios,
        Optional<String> otherVersion,
        Optional<NewLeader> newLeader) {
    static final RunChanges UNKNOWN =
            new RunChanges(Optional.empty(), List.of(), List.of(), Optional.empty(), Optional.empty());

    /** The scenarios whose plans led then, and lead now. */
    public record NewLeader(String from, String to) {}

    /**
     * One scenario, then and now.
     *
     * @param statusBefore empty if it is new
     * @param timeRanOut in either run
     * @param decisions that differ, where both runs have a plan
     */
    public record OfScenario(
            String name,
            String statusBefore,
            String status,
            boolean gainedOrLostItsPlan,
            boolean timeRanOut,
            List<OfPlant> decisions) {
        boolean isNew() {
            return statusBefore.isEmpty();
        }

        boolean differs() {
            return gainedOrLostItsPlan || !decisions.isEmpty();
        }
    }

    /**
     * One decision, then and now.
     *
     * @param from empty for a new plant
     */
    public record OfPlant(String plant, String from, String to) {}

    static RunChanges between(RunRecord before, RunRecord now) {
        InputComparison inputs = new InputComparison(before.inputs(), now.inputs());
        Map<String, Decided> earlier = new HashMap<>();
        before.scenarios().forEach((name, decided) -> earlier.put(inputs.nameNow(InputSheet.SCENARIOS, name), decided));
        List<OfScenario> scenarios = new ArrayList<>();
        now.scenarios().forEach((name, decided) -> {
            Decided last = earlier.get(name);
            scenarios.add(
                    last == null
                            ? new OfScenario(name, "", decided.status(), false, decided.ranOutOfTime(), List.of())
                            : new OfScenario(
                                    name,
                                    last.status(),
                                    decided.status(),
                                    last.plants().isEmpty() != decided.plants().isEmpty(),
                                    last.ranOutOfTime() || decided.ranOutOfTime(),
                                    decisions(last, decided, inputs)));
        });
        return new RunChanges(
                Optional.of(before.time()),
                inputs.changes(),
                scenarios,
                Optional.of(before.version()).filter(version -> !version.equals(now.version())),
                Optional.of(new NewLeader(inputs.nameNow(InputSheet.SCENARIOS, before.leading()), now.leading()))
                        .filter(leader ->
                                !leader.from.isEmpty() && !leader.to.isEmpty() && !leader.from.equals(leader.to)));
    }

    private static List<OfPlant> decisions(Decided before, Decided now, InputComparison inputs) {
        if (before.plants().isEmpty()) {
            return List.of();
        }
        Map<String, String> upgrades = new HashMap<>();
        inputs.changes().stream()
                .filter(change -> change.sheet() == InputSheet.UPGRADES && change.kind() == InputChange.Kind.RENAMED)
                .forEach(change -> upgrades.put(RunRecord.WITH + change.from(), RunRecord.WITH + change.row()));
        Map<String, String> earlier = new HashMap<>();
        before.plants().forEach((plant, words) -> earlier.put(inputs.nameNow(InputSheet.PLANTS, plant), words));
        return now.plants().entrySet().stream()
                .map(plant -> new OfPlant(plant.getKey(), earlier.getOrDefault(plant.getKey(), ""), plant.getValue()))
                .filter(plant -> !plant.from().equals(plant.to())
                        && upgrades.entrySet().stream()
                                .noneMatch(name -> plant.from()
                                        .replace(name.getKey(), name.getValue())
                                        .equals(plant.to())))
                .toList();
    }
}
