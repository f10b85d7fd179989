package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.tables.GoalTables;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.selection.GoalReach;

/** For each plant, how close a blend with no more than its inputs can come to the benchmark goals. */
public final class GoalReachSection {
    private GoalReachSection() {}

    public static void addTo(Document document, Results results) {
        List<GoalReach> rows = results.goalReach();
        if (rows.isEmpty()) {
            return;
        }
        Section section =
                document.add("Goal reach", "How close a plant of each size could come to the benchmark goals.");
        section.sentence(
                "How close could each plant come to the benchmark goals, if it ran like the best blend of existing plants that uses no"
                        + " more of any input than it does? Targets and weights are those of "
                        + Phrases.quoted(results.scenarios().get(0).scenario().name()) + ". " + GoalTables.GOAL_MISS);
        List<TableColumn<GoalReach>> columns = new ArrayList<>();
        columns.add(TableColumn.names("Plant", reach -> reach.plant().name()));
        columns.add(TableColumn.labels("Goals within reach?", GoalReachSection::verdict));
        columns.addAll(GoalTables.missColumns(
                rows.stream().flatMap(reach -> reach.miss().stream()).toList(), GoalReach::miss));
        columns.add(TableColumn.sentences(
                "The blend (each plant's share)",
                reach -> TableCell.text(
                        reach.miss().isEmpty()
                                ? "No blend of existing plants uses so little input."
                                : ScoresSection.blend(reach.peers()))));
        section.mainTable(rows, columns);
    }

    private static TableCell verdict(GoalReach reach) {
        boolean met = !reach.miss().isEmpty() && reach.miss().stream().allMatch(miss -> miss.miss() == 0);
        return met ? TableCell.text("yes").in(Tone.GOOD) : TableCell.text("no");
    }
}
