package org.plantscope.report.internal.sections;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.plantscope.analysis.Results;
import org.plantscope.report.RunDetails;
import org.plantscope.report.internal.changes.Trip;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.words.KnowledgeWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.TrendWords;
import org.plantscope.study.Choice;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Role;
import org.plantscope.study.Settings;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.Year;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.sheets.network.Roads;

/** What an auditor needs to repeat the run: the program, the input, and the settings in force, defaults included. */
public final class RunDetailsSection {
    private record Line(String item, String value) {
        Line(Choice item, String value) {
            this(item.label(), value);
        }
    }

    private RunDetailsSection() {}

    public static void addTo(Document document, Results results, RunDetails details, Trip trip) {
        Section section =
                document.add("Run details", "The version, solver, input file and settings behind these results.");
        section.note(
                "The SHA-256 is a fingerprint of the file that was sent in: any change to that file gives another.");
        group(
                section,
                "The run",
                List.of(
                        new Line("Plantscope version", details.version()),
                        new Line("Solver", results.solver()),
                        new Line("Run at", time(details)),
                        new Line("Input file", details.inputName()),
                        new Line("Input SHA-256", details.inputSha256())));
        group(section, "The study", study(results.study()));
        group(section, "Settings in force", settings(results.study(), trip.inputs()));
        trip.recordOn(section.only(Medium.WORKBOOK));
    }

    /** "2030-01-02 03:04:05 UTC". */
    public static String time(RunDetails details) {
        return details.time()
                .truncatedTo(ChronoUnit.SECONDS)
                .toString()
                .replace('T', ' ')
                .replace("Z", " UTC");
    }

    private static void group(Section section, String heading, List<Line> lines) {
        section.heading(heading);
        lines.forEach(line -> section.line(TableCell.text(line.item()), line.value()));
    }

    private static List<Line> study(Study study) {
        int candidates = study.plants().size() - study.existingPlants().size();
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                "Plants",
                Words.exact(study.existingPlants().size()) + " existing"
                        + (candidates == 0 ? "" : ", " + Words.count(candidates, "candidate"))));
        study.history()
                .ifPresent(history -> lines.add(
                        new Line("Periods", TrendWords.decidedOn(history).text())));
        for (Role role : Role.values()) {
            List<String> measures =
                    study.measures(role).stream().map(Phrases::labelled).toList();
            if (!measures.isEmpty()) {
                lines.add(new Line(
                        role == Role.OTHER ? "Not scored" : Phrases.capitalised(role.label()) + "s",
                        Words.list(measures)));
            }
        }
        if (!study.fixedMeasures().isEmpty()) {
            lines.add(new Line(
                    "Fixed",
                    Words.list(study.fixedMeasures().stream().map(Measure::name).toList())));
        }
        study.settings()
                .worth()
                .forEach(limit ->
                        lines.add(new Line("Worth", KnowledgeWords.limit(limit).text())));
        lines.add(new Line(
                "Scenarios",
                study.scenarios().isEmpty()
                        ? "None: the plants were only scored"
                        : Words.exact(study.scenarios().size())));
        if (!study.futures().isEmpty()) {
            lines.add(new Line(
                    "Futures",
                    Words.list(study.futures().stream()
                            .map(future -> "%s (%s)"
                                    .formatted(
                                            future.name(),
                                            Words.percent(future.likelihood().orElseThrow())))
                            .toList())));
        }
        study.transport()
                .ifPresent(transport -> lines.add(new Line(
                        "Transport",
                        Words.count(transport.sources().size(), "source") + ", "
                                + Words.count(transport.routes().size(), "route"))));
        study.flows().ifPresent(flows -> lines.addAll(flows(study, flows)));
        return lines;
    }

    private static List<Line> flows(Study study, Flows flows) {
        Network network = flows.network();
        String sources = switch (network.origin()) {
            case LISTED -> Words.count(network.sources().size(), "source");
            case PLANTS -> "Each existing plant is a source of what it treats today";
            case POOLED -> "One source of all that is treated today, with free haulage";
        };
        List<Line> lines = new ArrayList<>(List.of(
                new Line(
                        "Waste flows",
                        sources + "; " + Words.count(network.routes().size(), "route") + "; "
                                + Words.count(network.outlets().size(), "outlet")),
                new Line("Usual supply", Words.withUnit(Words.number(network.usualSupply()), flows.treated())),
                new Line(
                        "Follows load",
                        Words.list(study.measures().stream()
                                .filter(flows::followsLoad)
                                .map(Measure::name)
                                .toList()))));
        if (!flows.upgrades().isEmpty()) {
            lines.add(new Line("Upgrades on offer", Words.exact(flows.upgrades().size())));
        }
        study.scenarios().stream()
                .limit(1)
                .filter(scenario -> !scenario.years().isEmpty())
                .forEach(scenario -> lines.add(new Line(
                        "Years",
                        Words.list(scenario.years().stream().map(Year::label).toList()))));
        return lines;
    }

    private static List<Line> flowSettings(Flows flows) {
        Money money = flows.money();
        return List.of(
                new Line(Setting.WASTE_TREATED, flows.treated().name()),
                new Line(Setting.WASTE_CAPACITY, flows.capacity().name()),
                new Line(Setting.MINIMUM_LOAD, Words.exact(100 * flows.minimumLoad()) + "%"),
                new Line(Setting.CURRENCY, money.currency().isEmpty() ? "not named" : money.currency()),
                new Line(Setting.DISCOUNT_RATE, Words.exact(100 * money.discountRate()) + "%"),
                new Line(
                        Setting.WRITE_OFF_YEARS,
                        Words.exact(money.writeOffYears()) + ", so " + Words.number(100 * money.yearlyCharge())
                                + "% of a one-off cost is charged in each, unless its row or the plant's life sets other years"));
    }

    /** The study keeps only the routes that these made, so they are given as they were typed. */
    private static List<Line> roadSettings(InputCells inputs) {
        return List.of(
                new Line(
                        Setting.HAULAGE_RATE,
                        inputs.setting(Setting.HAULAGE_RATE).orElse("none: no route is made from coordinates")),
                new Line(
                        Setting.ROAD_FACTOR,
                        inputs.setting(Setting.ROAD_FACTOR).orElse(Words.exact(Roads.USUAL_FACTOR))),
                new Line(
                        Setting.LONGEST_HAUL,
                        inputs.setting(Setting.LONGEST_HAUL).orElse("no limit")));
    }

    private static List<Line> settings(Study study, InputCells inputs) {
        Settings settings = study.settings();
        List<Line> lines = new ArrayList<>(List.of(
                new Line(Setting.RETURNS_TO_SCALE, settings.returnsToScale().label()),
                new Line(Setting.REFERENCE_PLANT, settings.reference().label()),
                new Line(
                        Setting.TIME_LIMIT,
                        Words.exact(settings.timeLimit().toMillis() / 1000.0) + " s for each scenario")));
        study.transport().ifPresent(transport -> {
            lines.add(new Line(Setting.WASTE_DEMAND, transport.demand().name()));
            lines.add(new Line(
                    Setting.TRANSPORT_BUDGET,
                    transport.budget().map(Measure::name).orElse("none")));
            lines.add(new Line(
                    Setting.SHORTFALL_PENALTY,
                    transport.shortfallPenalty().isPresent()
                            ? Words.exact(transport.shortfallPenalty().getAsDouble())
                            : "none: every open plant must get its whole demand"));
        });
        study.flows().ifPresent(flows -> lines.addAll(flowSettings(flows)));
        if (study.flows().isPresent() && !inputs.sheets().isEmpty()) {
            lines.addAll(roadSettings(inputs));
        }
        if (!settings.tradeOff().isEmpty()) {
            lines.add(new Line(
                    Setting.TRADE_OFF,
                    Words.list(settings.tradeOff().stream().map(Measure::name).toList())));
        }
        settings.recommend().ifPresent(name -> lines.add(new Line(Setting.RECOMMEND, name)));
        settings.compareWith().ifPresent(name -> lines.add(new Line(Setting.COMPARE_WITH, name)));
        if (!study.futures().isEmpty()) {
            lines.add(new Line(Setting.PLAN_FOR, settings.planFor().label()));
            lines.add(new Line(
                    Setting.DECIDE_AGAIN_IN,
                    settings.decideAgainIn().isPresent()
                            ? Integer.toString(settings.decideAgainIn().getAsInt())
                            : "never"));
        }
        study.history().ifPresent(history -> lines.add(new Line(Setting.PERIOD, history.decidedOn())));
        if (!settings.moreScores().isEmpty()) {
            lines.add(new Line(
                    Setting.MORE_SCORES,
                    Words.list(settings.moreScores().stream()
                            .sorted()
                            .map(Choice::label)
                            .toList())));
        }
        settings.dataUncertainty()
                .ifPresent(
                        share -> lines.add(new Line(Setting.DATA_UNCERTAINTY, "±" + Words.exact(100 * share) + "%")));
        return lines;
    }
}
