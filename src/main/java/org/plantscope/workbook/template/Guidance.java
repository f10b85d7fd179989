package org.plantscope.workbook.template;

import static org.plantscope.workbook.template.AllowedInput.amount;
import static org.plantscope.workbook.template.AllowedInput.anyNumber;
import static org.plantscope.workbook.template.AllowedInput.choice;
import static org.plantscope.workbook.template.AllowedInput.name;
import static org.plantscope.workbook.template.AllowedInput.text;
import static org.plantscope.workbook.template.AllowedInput.wholeNumber;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Choice;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure.CombinedAs;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Settings;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;

/** The hint and the drop-down of every column and setting. */
final class Guidance {
    /** The hints of the columns that a planner names. */
    record OwnColumns(String title, AllowedInput header, AllowedInput body) {}

    private static final OwnColumns MEASURES = new OwnColumns(
            "Your own measure",
            text("Type the name of a measure here, such as Capacity, Power or NOx, with each plant's figure below it."
                    + " Then list it on the Measures sheet. Insert as many columns as you need."),
            anyNumber("This plant's figure, without its unit. Type 0 only for a true zero. If you lack a figure, set"
                            + " the plant's Status to leave out.")
                    .orAnythingElse());
    private static final OwnColumns OVERRIDES = new OwnColumns(
            "Goal, threshold or price",
            name(
                            "Optional. To change a goal's target, a threshold's value or a price in some scenarios, pick its name"
                                    + " here and type the new numbers below.",
                            NameList.TERMS)
                    .orAnythingElse(),
            anyNumber("Optional. This scenario's own number for what is named at the top of the column. Blank keeps"
                            + " the usual number.")
                    .orAnythingElse());
    private static final AllowedInput MEASURE = name(
            "Pick a measure from the Measures sheet. Net cost and the other totals at the end of the list are for plans"
                    + " that treat all the waste.",
            NameList.TOTALS);

    private Guidance() {}

    static Optional<OwnColumns> ofOwnColumns(InputSheet sheet) {
        return switch (sheet) {
            case PLANTS -> Optional.of(MEASURES);
            case SCENARIOS -> Optional.of(OVERRIDES);
            case OUTLETS -> Optional.of(FlowGuidance.ON_OUTLETS);
            case UPGRADES -> Optional.of(FlowGuidance.ON_UPGRADES);
            case YEARS -> Optional.of(FlowGuidance.ON_YEARS);
            default -> Optional.empty();
        };
    }

    static AllowedInput of(Column column) {
        if (column.isAddedByFlows()) {
            return FlowGuidance.of(column);
        }
        return switch (column.sheet()) {
            case PLANTS, MEASURES -> ofFleet(column);
            case WORTH -> ofWorth(column);
            case GOALS, THRESHOLDS -> ofRules(column);
            case SCENARIOS -> ofScenarios(column);
            case SOURCES, ROUTES -> ofHaulage(column);
            case OUTLETS, PRICES, UPGRADES, YEARS, COMMITMENTS -> FlowGuidance.of(column);
            case SETTINGS -> throw new IllegalArgumentException("Settings has guidance by row, not by column");
        };
    }

    private static AllowedInput ofFleet(Column column) {
        return switch (column) {
            case PLANT -> text("The plant's name. One row for each plant, with no totals.");
            case STATUS ->
                choice(
                        "operating (or blank): may stay or close.\nkeep open: must stay.\nclose: must close.\n"
                                + "candidate: not built yet; a plan may build it.\nleave out: ignore this row.",
                        InputFormat.STATUSES.toArray(Choice[]::new));
            case PERIOD ->
                text("Optional. Leave blank unless you have figures for several years or quarters. Then give each"
                        + " plant a row for each, with a period such as 2024 or 2024 Q1. The results then show which"
                        + " plants are getting better.");
            case MEASURE -> name("Pick one of your own column headings from the Plants sheet.", NameList.PLANT_COLUMNS);
            case ROLE ->
                choice(
                        "input: what a plant uses.\ngood output: what you want more of.\nemission: what you want less"
                                + " of.\nother: not scored, but goals, thresholds and haulage can use it.\nnot used: left alone.",
                        InputFormat.ROLES.toArray(Choice[]::new));
            case UNIT -> text("Optional. Shown beside the results, such as t, MWh or %. Nothing is converted.");
            case COMBINED_AS ->
                choice(
                        "Optional. How the results show the whole fleet.\ntotal: added up, as for t or MWh a year."
                                + "\naverage: averaged, as for % or kg/t.\nIf blank, the unit decides.",
                        CombinedAs.values());
            case FIXED ->
                choice(
                        "Optional; blank is no.\nyes: outside the plant's control, such as the heat that its town can"
                                + " take. It still counts when plants are compared, but no plant is asked to improve it,"
                                + " and it gets no target.",
                        InputFormat.YES,
                        InputFormat.NO);
            default -> throw unguided(column);
        };
    }

    private static AllowedInput ofWorth(Column column) {
        return switch (column) {
            case WORTH_MEASURE ->
                name(
                        "This sheet is optional. A row says what one unit of a measure counts as in the scores. If a"
                                + " tonne of SO2 counts as 0.8 to 2 tonnes of NOx, enter SO2, NOx, 0.8 and 2.",
                        NameList.MEASURES);
            case IN_UNITS_OF ->
                name(
                        "Another measure with the same Role: two inputs, two good outputs or two emissions.",
                        NameList.MEASURES);
            case AT_LEAST ->
                amount("One unit of Measure counts as at least this many units of the other, each in the unit of its"
                        + " column on Plants. Blank is no lower limit.");
            case AT_MOST ->
                amount("One unit of Measure counts as at most this many units of the other, each in the unit of its"
                        + " column on Plants. Blank is no upper limit.");
            default -> throw unguided(column);
        };
    }

    private static AllowedInput ofRules(Column column) {
        return switch (column) {
            case GOAL ->
                text("A short name of your own, such as Fleet NOx. A plan comes as close to a goal as it can.");
            case THRESHOLD -> text("A short name of your own, such as Enough power. A plan must meet a threshold.");
            case GOAL_MEASURE, THRESHOLD_MEASURE -> MEASURE;
            case AIM ->
                choice(
                        "Should the result be at most, at least or exactly the target? Or, with no target, the least or the"
                                + " most that it can be? Give such a goal a Priority of its own.",
                        Aim.values());
            case TARGET ->
                anyNumber("The number to aim for, in the measure's own unit. Leave it blank for least or most.");
            case GOAL_APPLIES_TO ->
                choice(
                        "total: the sum over all open plants, which is what the fleet really does.\nbenchmark: one"
                                + " imagined plant, the best blend of the open ones. It does not limit the fleet.",
                        Goal.Scope.values());
            case WEIGHT -> amount("Optional; blank is 1. With a weight of 2, missing this goal by 1% counts double.");
            case ASPECT ->
                choice(
                        "Optional; blank is environmental. Scenarios can give more weight to the goals of one aspect.",
                        Aspect.values());
            case PRIORITY ->
                wholeNumber(
                        "Optional; blank is 1. Goals of priority 1 are served first, whatever that costs those of"
                                + " priority 2, and so on.",
                        1);
            case THRESHOLD_APPLIES_TO ->
                choice(
                        "total: the sum over the open plants.\naverage: their average.\neach: every open plant on its"
                                + " own.",
                        Threshold.Scope.values());
            case RULE -> choice("Must the result be at least or at most the value?", Aim.AT_LEAST, Aim.AT_MOST);
            case THRESHOLD_VALUE -> anyNumber("The limit, in the measure's own unit.");
            case EITHER_OR_GROUP ->
                text("Optional. Type the same words beside two or more thresholds when meeting any one of them is"
                        + " enough.");
            default -> throw unguided(column);
        };
    }

    private static AllowedInput ofScenarios(Column column) {
        return switch (column) {
            case SCENARIO -> text("A short name of your own, such as At most 18. Each row gets a plan of its own.");
            case MAX_PLANTS -> wholeNumber("Optional. The most plants that may be open. Blank allows all.", 0);
            case MIN_PLANTS -> wholeNumber("Optional. The fewest plants that may be open. Blank is 1.", 0);
            case KEEP_OPEN -> plants("be open (or be built)");
            case CLOSE -> plants("close (or not be built)");
            case ENVIRONMENTAL_WEIGHT, FINANCIAL_WEIGHT, SOCIAL_WEIGHT ->
                amount("Optional. How much this aspect's goals count in this scenario. Fill in all three weights or"
                        + " none. Only their proportions matter: 2, 1, 1 is the same as 50, 25, 25.");
            default -> throw unguided(column);
        };
    }

    private static AllowedInput plants(String fate) {
        return name(
                        "Optional. Plants that must " + fate + " in this scenario, whatever their Status. Pick one, or"
                                + " type several with ; between them.",
                        NameList.PLANTS)
                .orAnythingElse();
    }

    private static AllowedInput ofHaulage(Column column) {
        return switch (column) {
            case SOURCE -> text("A place that sends waste, such as a district or a transfer station.");
            case SUPPLY ->
                amount(
                        "With Waste treated on Settings: the waste that arises here, all of which must be treated. With Waste"
                                + " demand: the most that it can send. Use the unit of that measure.");
            case ROUTE_SOURCE -> name("Where the route starts. Pick from the Sources sheet.", NameList.SOURCES);
            case ROUTE_PLANT -> name("Where the route ends. Pick from the Plants sheet.", NameList.PLANTS);
            case COST_PER_UNIT ->
                amount("The cost of carrying one unit of waste, such as £ a tonne. Use the same unit of money"
                        + " throughout the workbook.");
            case FIXED_COST -> amount("Optional; blank is 0. Paid once if the route is used at all.");
            case ROUTE_MIN -> amount("Optional; blank is 0. The least that the route carries if it is used at all.");
            case ROUTE_MAX -> amount("Optional; blank is no limit. The most that the route can carry.");
            default -> throw unguided(column);
        };
    }

    static AllowedInput of(Setting setting) {
        return switch (setting) {
            case RETURNS_TO_SCALE ->
                choice(
                        "constant: compare each plant with plants of any size. variable: allow for size, so that a"
                                + " plant is not marked down for being small or large.",
                        ReturnsToScale.values());
            case REFERENCE_PLANT ->
                name(
                        "Only for benchmark goals. The best blend may use no more inputs than this plant: average (of"
                                + " today's plants), a plant's name, or none for no limit.",
                        NameList.REFERENCES);
            case ENVIRONMENTAL_WEIGHT ->
                amount("How much environmental goals count. Fill in all three weights or none; with none, all count"
                        + " alike. A scenario's own weights replace these.");
            case FINANCIAL_WEIGHT -> amount("How much financial goals and haulage over budget count.");
            case SOCIAL_WEIGHT -> amount("How much social goals count, such as a goal on residents near open plants.");
            case WASTE_DEMAND ->
                name(
                        "For routes to plants that each need a fixed amount: the measure that says how much. To let the plan"
                                + " choose the loads, leave this and the next two blank, and use Waste treated below.",
                        NameList.MEASURES);
            case TRANSPORT_BUDGET ->
                name(
                        "With Waste demand. The measure that holds each plant's haulage budget. Spending more counts as a"
                                + " missed financial goal.",
                        NameList.MEASURES);
            case SHORTFALL_PENALTY ->
                amount(
                        "With Waste demand. Blank: every open plant must get all its waste. A number lets plants go short:"
                                + " with 0.00001, going 1,000 t short counts like missing a goal by 1%. Their output still counts in full.");
            case TIME_LIMIT ->
                amount("Seconds to spend on each scenario at most. If time runs out, you get the best plan found and"
                        + " are told so. Data uncertainty, cross-efficiency and bootstrap each get this long too.");
            case PERIOD ->
                text(
                        "If Plants has several periods: the one whose figures the scores and plans use. Blank is the latest.");
            case MORE_SCORES ->
                AllowedInput.oneOf(
                                "Pick, or type several with ; between. radial: could it use less or make more? super-efficiency:"
                                        + " how far ahead is a leader? slacks-based: what does it waste? cross-efficiency: which"
                                        + " leader is best all round? bootstrap: how sure is a score?",
                                extraScoreChoices())
                        .orAnythingElse();
            case DATA_UNCERTAINTY ->
                AllowedInput.percentage(
                        "How far the plant figures may be off, such as 5%. The results then show whether"
                                + " slightly different figures would change the plan.");
            case MISSING_FIGURES ->
                choice(
                        "ask: each gap in a measure's column must be filled first. leave out: a plant that lacks a figure takes no part in the study, and the results name it.",
                        InputFormat.ASK,
                        InputFormat.LEAVE_OUT);
            case FORMAT_VERSION ->
                AllowedInput.oneOf(
                        "Leave this as it is. It tells Plantscope how to read the workbook.",
                        List.of(String.valueOf(InputFormat.VERSION)));
            case TRADE_OFF ->
                text(
                        "Two measures with ; between them, such as Net cost; NOx. The results then show what it takes of the"
                                + " one to do better on the other, under the rules of the first scenario.");
            case RECOMMEND ->
                name(
                        "The scenario to put first. If blank: the one plan for your futures; else the best on the goals, if"
                                + " the scenarios differ only in Max plants and Min plants; else the first with a plan.",
                        NameList.SCENARIOS);
            default -> FlowGuidance.of(setting);
        };
    }

    /** What a setting holds in the blank template. */
    static Object initialValue(Setting setting) {
        return switch (setting) {
            case RETURNS_TO_SCALE -> Settings.DEFAULTS.returnsToScale();
            case REFERENCE_PLANT -> Settings.DEFAULTS.reference();
            case TIME_LIMIT -> Settings.DEFAULTS.timeLimit().toSeconds();
            case MISSING_FIGURES -> InputFormat.ASK;
            case FORMAT_VERSION -> InputFormat.VERSION;
            default -> "";
        };
    }

    /** Excel's 255 characters have no room for every combination. */
    private static List<String> extraScoreChoices() {
        List<String> each = Stream.of(ExtraScore.values()).map(Choice::label).toList();
        int forSmallFleets = each.indexOf(ExtraScore.CROSS_EFFICIENCY.label());
        List<String> choices = new ArrayList<>(each);
        choices.add(String.join("; ", each.subList(0, forSmallFleets)));
        choices.add(String.join("; ", each.subList(forSmallFleets, each.size())));
        choices.add(String.join("; ", each));
        return choices;
    }

    static IllegalArgumentException unguided(Column column) {
        return new IllegalArgumentException("No guidance for " + column);
    }
}
