package org.plantscope.report.internal.tables;

import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.TriedPlan;
import org.plantscope.report.internal.words.FutureNames;
import org.plantscope.report.internal.words.HindsightWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.selection.OnePlan;
import org.plantscope.study.PlanFor;

/** Each future's own plan tried in the others, and the one plan beneath them. */
public final class TrialsTable {
    /** More futures than this get no column each. */
    public static final int MOST_ACROSS = 5;

    private final AcrossFutures across;
    private final HindsightWords words;
    private final Optional<OnePlan.Stage> stage;
    private final NumberStyle figures;
    private final TriedPlan onePlan;

    public TrialsTable(AcrossFutures across) {
        this.across = across;
        words = new HindsightWords(across);
        stage = across.plan().mainStage();
        figures = stage.filter(main -> main.goal().isPresent())
                .map(main -> NumberStyle.around(
                        main.values().stream().mapToDouble(Math::abs).max().orElseThrow()))
                .orElse(NumberStyle.PERCENT);
        onePlan = TriedPlan.onePlan(across);
    }

    public void addInBrief(Section section) {
        section.heading(stage.map(main -> "Each future's own plan, tried in the others: " + title(main))
                .orElse("Each future's own plan, tried in the others"));
        section.table(rows(), columns());
    }

    public void addInFull(Section section) {
        OptionalInt again = across.study().settings().decideAgainIn();
        section.heading("Each future's own plan, tried in the others");
        section.note(Sentence.joined(Stream.concat(
                        Stream.of(
                                again.isPresent()
                                        ? Sentence.of(
                                                "Each plan is held to its steps before {year}, and from then on does the best that it can.",
                                                year(again.getAsInt()))
                                        : Sentence.of(
                                                "Each plan is held to all its steps, and its waste is placed afresh.")),
                        stage
                                .map(main -> Sentence.of(
                                        "The figures are {figure}. A plan that breaks a rule has none.",
                                        name(title(main))))
                                .stream())
                .toList()));
        section.table(rows(), columns());
        rows().stream()
                .filter(TrialsTable::isOwn)
                .collect(Collectors.groupingBy(
                        this::verdict, LinkedHashMap::new, Collectors.mapping(TriedPlan::name, Collectors.toList())))
                .forEach((verdict, plans) -> section.sentence(
                        Sentence.of("Made for {futures}: {verdict}", FutureNames.anyOf(plans, plans.size()), verdict)));
    }

    private String title(OnePlan.Stage main) {
        String figure = words.figure(main).text();
        return main.goal().map(goal -> Phrases.labelled(figure, goal.measure())).orElse(figure);
    }

    private List<TriedPlan> rows() {
        return Stream.concat(
                        across.outcomes().stream()
                                .flatMap(future -> TriedPlan.ownPlan(AcrossFutures.nameOf(future), across).stream()),
                        Stream.of(onePlan))
                .toList();
    }

    private List<TableColumn<TriedPlan>> columns() {
        List<TableColumn<TriedPlan>> columns = new ArrayList<>();
        columns.add(TableColumn.labels(
                "Plan",
                tried -> TableCell.text(
                                isOwn(tried)
                                        ? Sentence.of("Made for {future}", name(tried.name()))
                                        : Sentence.plain(tried.name()))
                        .in(tone(tried))));
        boolean few = across.outcomes().size() <= MOST_ACROSS;
        if (few) {
            across.outcomes().stream()
                    .map(AcrossFutures::nameOf)
                    .forEach(future -> columns.add(TableColumn.figures("If " + future, tried -> cell(tried, future))));
        } else {
            columns.add(TableColumn.figures(
                    "Futures tried",
                    tried -> NumberStyle.WHOLE.of(tried.trials().size()).in(tone(tried))));
            columns.add(TableColumn.figures(
                    "Fails in",
                    tried -> NumberStyle.WHOLE
                            .of(tried.failures().size())
                            .in(tried.failures().isEmpty() ? tone(tried) : Tone.BAD)));
        }
        stage.ifPresent(main -> {
            columns.add(TableColumn.figures("Weighted mean", tried -> score(tried, main, PlanFor.AVERAGE)));
            PlanFor planFor = across.study().settings().planFor();
            if (planFor == PlanFor.LEAST_REGRET) {
                columns.add(TableColumn.figures("Largest regret", tried -> score(tried, main, planFor)));
            } else if (!few) {
                columns.add(TableColumn.figures("Worst", tried -> score(tried, main, PlanFor.WORST_CASE)));
            }
        });
        return columns;
    }

    private TableCell cell(TriedPlan tried, String future) {
        OnePlan.Trial trial = tried.trials().get(future);
        if (trial == null) {
            return Cells.quiet("not tried");
        }
        if (!trial.possible()) {
            return TableCell.text(words.inShort(trial)).in(Tone.BAD);
        }
        return stage.map(main -> figures.of(TriedPlan.value(main, trial.outcome()))
                        .in(
                                trial.proven() && !tried.missesMoreBefore(main).contains(future)
                                        ? tone(tried)
                                        : Tone.WARNING))
                .orElse(TableCell.text("meets the rules"));
    }

    private TableCell score(TriedPlan tried, OnePlan.Stage main, PlanFor over) {
        if (!tried.servesAll()) {
            return tried.failures().isEmpty()
                    ? Cells.quiet("not known")
                    : TableCell.text("fails").in(Tone.BAD);
        }
        return figures.of((over == PlanFor.LEAST_REGRET ? 1 : TriedPlan.sign(main)) * tried.score(main, over))
                .in(tried.isProven() && tried.missesMoreBefore(main).isEmpty() ? tone(tried) : Tone.WARNING);
    }

    private Sentence verdict(TriedPlan tried) {
        return Sentence.joined(Stream.concat(Stream.of(words.verdict(tried)), words.missesMore(tried).stream())
                .toList());
    }

    private static boolean isOwn(TriedPlan tried) {
        return !tried.name().equals(OnePlan.NAME);
    }

    private static Tone tone(TriedPlan tried) {
        return isOwn(tried) ? Tone.PLAIN : Tone.PLAIN.inBold();
    }
}
