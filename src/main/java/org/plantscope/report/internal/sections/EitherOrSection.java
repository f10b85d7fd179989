package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plantscope.analysis.EitherOrPair;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;

/** For each either-or pair of thresholds, how its two measures go together over the plants. */
public final class EitherOrSection {
    /** A group of ten thresholds has 45 pairs. */
    private static final int MOST_CHARTS = 6;

    private final List<Plant> plants;
    private final Map<Measure, TableColumn<Plant>> columns = new LinkedHashMap<>();

    private EitherOrSection(List<Plant> plants) {
        this.plants = plants;
    }

    public static void addTo(Document document, Results results) {
        if (!results.eitherOrPairs().isEmpty()) {
            Section section =
                    document.add("Either-or", "Whether the two sides of an either-or threshold are a real choice.");
            new EitherOrSection(results.study().plants()).fill(section, results.eitherOrPairs());
        }
    }

    private void fill(Section section, List<EitherOrPair> pairs) {
        pairs.forEach(pair -> section.sentence(sentence(pair)));
        section.note("The correlation is Pearson's, over all plants, from -1 to 1. Near 1 or -1, one measure"
                + " says much about the other. Near 0, the two thresholds can lead to quite different plans.");
        List<EitherOrPair> charted = pairs.stream().limit(MOST_CHARTS).toList();
        if (charted.size() < pairs.size()) {
            section.note("The first " + MOST_CHARTS + " pairs have a chart.");
        }
        for (EitherOrPair pair : charted) {
            column(pair.first().measure());
            column(pair.second().measure());
        }
        List<TableColumn<Plant>> all = new ArrayList<>(List.of(TableColumn.names("Plant", Plant::name)));
        all.addAll(columns.values());
        DataTable<Plant> table = new DataTable<>(plants, all);
        for (EitherOrPair pair : charted) {
            Measure across = pair.first().measure();
            Measure up = pair.second().measure();
            section.chart(TableChart.scatter(
                    up.name() + " against " + across.name() + ", by plant",
                    table.series(column(across)),
                    Phrases.labelled(up),
                    List.of(table.series(column(up)))));
        }
        section.heading("The plants' figures");
        section.place(table);
    }

    private TableColumn<Plant> column(Measure measure) {
        return columns.computeIfAbsent(
                measure, key -> TableColumn.amounts(Phrases.labelled(key), plants, plant -> plant.value(key)));
    }

    private static String sentence(EitherOrPair pair) {
        String start = "In the group " + Phrases.quoted(pair.group()) + ", "
                + Phrases.quoted(pair.first().name()) + " or "
                + Phrases.quoted(pair.second().name()) + " will do. "
                + pair.first().measure().name() + " and "
                + pair.second().measure().name();
        if (pair.correlation().isEmpty()) {
            return start + " have no correlation, because one of them is the same for every plant.";
        }
        double correlation = pair.correlation().getAsDouble();
        return start + " " + Phrases.correlated(correlation) + ": their correlation is " + Phrases.score(correlation)
                + ".";
    }
}
