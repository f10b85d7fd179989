package org.plantscope.workbook.internal.sheets;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Reference;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.HeaderRow;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** Reads the Settings sheet. */
public final class SettingsSheet {
    private static final List<Setting> ALL = List.of(Setting.values());
    private static final Set<Setting> LATER =
            EnumSet.of(Setting.RECOMMEND, Setting.COMPARE_WITH, Setting.PLAN_FOR, Setting.DECIDE_AGAIN_IN);
    private static final List<String> SECONDS = List.of("seconds", "second", "sec", "secs", "s");
    private static final List<String> MINUTES = List.of("minutes", "minute", "min", "mins");
    private static final List<String> HOURS = List.of("hours", "hour", "hr", "hrs", "h");
    private static final int MOST_NAMES = 10;
    private static final Duration LONGEST_TIME_LIMIT = Duration.ofDays(365);

    private final InputTable table;
    private final boolean withFlows;
    private final Findings findings;
    private final Map<Setting, InputRow> rows = new EnumMap<>(Setting.class);

    public SettingsSheet(InputTable table, boolean withFlows, Findings findings) {
        this.withFlows = withFlows;
        this.table = table;
        this.findings = findings;
        table.rows().forEach(this::note);
    }

    /** The setting's cell, if it is filled in. */
    public Optional<Entry> value(Setting setting) {
        return cell(setting).filter(cell -> !InputRow.isDefault(cell));
    }

    /** The cell for the setting's value, filled in or not, if the sheet has a row for it. */
    public Optional<Entry> cell(Setting setting) {
        return Optional.ofNullable(rows.get(setting)).map(row -> row.at(Column.SETTING_VALUE));
    }

    /** The setting's number, if it is filled in and no error was reported. */
    public Optional<Figure> figure(Setting setting, List<String> units, String remedy) {
        return value(setting)
                .flatMap(cell -> table.numbers(Column.SETTING_VALUE).read(cell, units, () -> remedy));
    }

    /** The cell that names the setting, which may give a unit in brackets. */
    public Optional<Entry> label(Setting setting) {
        return Optional.ofNullable(rows.get(setting)).map(row -> row.at(Column.SETTING));
    }

    /** For a study without flows. */
    public void warnOfFlowSettings() {
        ALL.stream()
                .filter(Setting::isForFlows)
                .flatMap(setting -> value(setting).stream())
                .findFirst()
                .ifPresent(cell -> findings.warning(
                        cell,
                        cell.shown().endsWith(InputFormat.UNCONFIRMED)
                                ? cell.holds()
                                        + ", a suggestion that was not used. To plan where the waste goes, take the"
                                        + " '?' off Waste treated and Waste capacity. Otherwise clear both cells."
                                : "was not used. " + InputTables.NEEDS_FLOWS));
    }

    /** The cell of a format version that is newer than ours. */
    public Optional<Entry> newerVersion() {
        return value(Setting.FORMAT_VERSION).filter(cell -> NumberColumn.plainValue(cell) > InputFormat.VERSION);
    }

    public Settings settings(ListedPlants fleet) {
        value(Setting.FORMAT_VERSION)
                .filter(cell -> !(NumberColumn.plainValue(cell) >= 1))
                .ifPresent(cell -> findings.reject(cell, "Enter " + InputFormat.VERSION + " as Format version."));
        Settings defaults = Settings.DEFAULTS;
        return new Settings(
                value(Setting.RETURNS_TO_SCALE)
                        .flatMap(cell -> InputRow.choice(
                                cell, Setting.RETURNS_TO_SCALE.label(), List.of(ReturnsToScale.values()), findings))
                        .orElse(defaults.returnsToScale()),
                value(Setting.REFERENCE_PLANT)
                        .flatMap(cell -> reference(cell, fleet))
                        .orElse(defaults.reference()),
                value(Setting.TIME_LIMIT).flatMap(this::timeLimit).orElse(defaults.timeLimit()),
                value(Setting.MORE_SCORES).map(this::moreScores).orElse(defaults.moreScores()),
                value(Setting.DATA_UNCERTAINTY).map(this::uncertainty).orElse(defaults.dataUncertainty()));
    }

    /** The scenario that a setting names, as the study spells it. */
    public Optional<String> scenario(Setting setting, Study study) {
        Entry cell = value(setting).orElse(null);
        if (cell == null) {
            return Optional.empty();
        }
        boolean mayBeOnePlan = setting == Setting.RECOMMEND && !study.futures().isEmpty();
        List<String> listed = Stream.concat(
                        Stream.of(Study.ONE_PLAN).filter(name -> mayBeOnePlan),
                        study.scenarios().stream().map(Scenario::name))
                .toList();
        Names names = new Names(listed);
        Optional<String> found = names.find(cell.shown());
        if (found.isPresent() || InputRow.isDefault(cell, "none", "no", "doing nothing", "do nothing")) {
            return found;
        }
        if (listed.isEmpty()) {
            findings.warning(cell, cell.holds() + ", but the study has no scenarios, so it was not used.");
        } else if (setting == Setting.RECOMMEND && Text.key(cell.shown()).equals(Text.key(Study.ONE_PLAN))) {
            findings.reject(
                    cell,
                    "That plan is made only for futures. Give two or more scenarios a Likelihood, or clear this cell.");
        } else {
            findings.error(
                    cell,
                    "%s, which is not a scenario.%s For %s, enter the name of one, or leave it blank. The study has %s."
                            .formatted(
                                    cell.holds(),
                                    names.didYouMean(cell.shown()),
                                    setting.label(),
                                    Words.list(listed.stream().map(Text::quote).toList(), MOST_NAMES)));
        }
        return Optional.empty();
    }

    public AspectWeights weights() {
        List<Entry> cells = WeightCells.SETTINGS.stream()
                .map(setting -> cell(setting).orElse(Entry.blank("", 0, -1)))
                .toList();
        return WeightCells.read(cells, findings).orElse(AspectWeights.ALL_ONE);
    }

    OptionalDouble shortfallPenalty() {
        InputRow row = rows.get(Setting.SHORTFALL_PENALTY);
        if (row == null || InputRow.isDefault(row.at(Column.SETTING_VALUE), "none")) {
            return OptionalDouble.empty();
        }
        return row
                .amount(Column.SETTING_VALUE, List.of(), () -> "Enter a penalty of 0 or more, or leave it blank.")
                .stream()
                .mapToDouble(Figure::value)
                .findFirst();
    }

    private void note(InputRow row) {
        Entry label = row.at(Column.SETTING);
        Entry value = row.at(Column.SETTING_VALUE);
        String name = HeaderRow.name(label);
        Optional<Setting> setting = Synonyms.choice(name, ALL);
        if (setting.isPresent()) {
            Optional<Entry> earlier = value(setting.get());
            if (earlier.isEmpty()) {
                rows.put(setting.get(), row);
            } else if (!value.isBlank()
                    && isReserved(setting.get())
                    && !Text.key(value.shown()).equals(Text.key(earlier.get().shown()))) {
                findings.reject(label, "It is also set in " + earlier.get().place() + ". Delete one of the two rows.");
            }
        } else if (name.isEmpty()) {
            findings.reject(label, "Enter the name of the setting, or delete its row.");
        } else if (value.isBlank()) {
            Synonyms.choice(label.shown().replaceFirst("[:=].*", ""), ALL)
                    .ifPresent(meant -> findings.warning(
                            label,
                            label.holds() + " in one cell, so it was not used. Keep " + Text.quote(meant.label())
                                    + " here, and put its value under Value."));
        } else if (!Synonyms.isRemark(name)) {
            List<String> labels = ALL.stream().map(Setting::label).toList();
            // An older workbook may have a row of its own such as "Recommended" or "Compared with".
            String meant = new Names(ALL.stream()
                            .filter(each -> isReserved(each) && !LATER.contains(each))
                            .map(Setting::label)
                            .toList())
                    .didYouMean(name);
            String rest = label.holds() + ", which is not a setting";
            if (meant.isEmpty()) {
                findings.warning(
                        label,
                        rest + ", so it was not used." + new Names(labels).didYouMean(name) + " The settings are "
                                + Words.list(labels) + ".");
            } else {
                findings.error(label, rest + "." + meant + " Correct it, or delete the row.");
            }
        }
    }

    /** In a study without flows, a row that is named like a later setting may be the planner's own, and is no error. */
    private boolean isReserved(Setting setting) {
        return withFlows
                || !(setting.isForFlows() || setting == Setting.TRADE_OFF || setting == Setting.MISSING_FIGURES);
    }

    private Optional<Reference> reference(Entry cell, ListedPlants fleet) {
        Optional<Reference> word = Synonyms.choice(cell.shown(), List.of(Reference.AVERAGE, Reference.NONE));
        if (word.isPresent()) {
            return word;
        }
        if (!fleet.has(cell.shown()) && Names.isNearMiss(cell.shown(), Reference.AVERAGE.label())) {
            findings.reject(cell, "Did you mean 'average'? Enter that, 'none' or the name of a plant.");
            return Optional.empty();
        }
        Optional<String> plant = fleet.namedIn(cell);
        if (plant.isPresent() && !fleet.isInStudy(plant.get())) {
            findings.error(
                    cell,
                    cell.holds() + ", which " + fleet.whyAbsent() + ". Enter another plant, 'average' or 'none'.");
        }
        return plant.map(Reference.Named::new);
    }

    private Optional<Duration> timeLimit(Entry cell) {
        String remedy = "Enter the seconds that each scenario may take, such as 60.";
        String unit = cell.isText() ? Text.key(cell.text()).replaceAll("[^\\p{L}]", "") : "";
        if (unit.isEmpty()) {
            InputRow row = rows.get(Setting.TIME_LIMIT);
            unit = row == null
                    ? ""
                    : Text.key(Heading.of(row.at(Column.SETTING).text()).unit());
        }
        List<String> units = MINUTES.contains(unit) ? MINUTES : HOURS.contains(unit) ? HOURS : SECONDS;
        int secondsEach = MINUTES.contains(unit) ? 60 : HOURS.contains(unit) ? 3600 : 1;
        Optional<Figure> figure = table.numbers(Column.SETTING_VALUE).read(cell, units, () -> remedy);
        if (figure.isPresent() && (figure.get().percent() || figure.get().shown() <= 0)) {
            findings.reject(cell, remedy);
            return Optional.empty();
        }
        return figure.map(read -> Math.min(read.shown() * secondsEach, (double) LONGEST_TIME_LIMIT.toSeconds()))
                .map(seconds -> Duration.ofMillis(Math.max(1, Math.round(seconds * 1000))));
    }

    private Set<ExtraScore> moreScores(Entry cell) {
        List<ExtraScore> all = List.of(ExtraScore.values());
        Set<ExtraScore> scores = EnumSet.noneOf(ExtraScore.class);
        if (!cell.isText()) {
            InputRow.choice(cell, Setting.MORE_SCORES.label(), all, findings);
        } else if (Text.word(cell.text()).equals("all")) {
            scores.addAll(all);
        } else if (!InputRow.isDefault(cell, "none", "no")) {
            for (String part : cell.text().split("(?i)[;,\\n]| and ", -1)) {
                Optional<ExtraScore> score = Synonyms.choice(part, all);
                score.ifPresent(scores::add);
                if (score.isEmpty() && !Text.tidy(part).isEmpty()) {
                    findings.error(
                            cell,
                            "names " + Text.quote(part) + "."
                                    + InputRow.howToChoose(part, Setting.MORE_SCORES.label(), all)
                                    + " Put ';' between several.");
                }
            }
        }
        return scores;
    }

    private OptionalDouble uncertainty(Entry cell) {
        if (InputRow.isDefault(cell, "none", "no")) {
            return OptionalDouble.empty();
        }
        String remedy = "Enter a percentage below 100, such as 5%, or leave it blank.";
        Entry unsigned =
                cell.isText() ? cell.withText(cell.kind(), cell.shown().replaceFirst("^(?:±|\\+/?-) ?", "")) : cell;
        Figure figure = table.numbers(Column.SETTING_VALUE)
                .read(unsigned, List.of(), () -> remedy)
                .orElse(null);
        if (figure == null || figure.shown() == 0) {
            return OptionalDouble.empty();
        }
        double points = figure.shown();
        if (points < 0 || points >= 100) {
            findings.reject(cell, remedy);
        } else if (points < 1 && !figure.percent()) {
            findings.error(
                    cell,
                    cell.holds() + ", which could mean " + Words.exact(100 * points) + "% or " + Words.exact(points)
                            + "%. Type it with its % sign.");
        }
        return OptionalDouble.of(Figure.shift(points, -2));
    }
}
