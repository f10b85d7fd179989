package org.plantscope.workbook.template;

import static org.plantscope.workbook.template.AllowedInput.amount;
import static org.plantscope.workbook.template.AllowedInput.anyNumber;
import static org.plantscope.workbook.template.AllowedInput.choice;
import static org.plantscope.workbook.template.AllowedInput.name;
import static org.plantscope.workbook.template.AllowedInput.text;
import static org.plantscope.workbook.template.AllowedInput.wholeNumber;

import org.plantscope.study.PlanFor;
import org.plantscope.study.Price;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.template.Guidance.OwnColumns;

/** The hint and the drop-down of every column and setting that only a study with flows has. */
final class FlowGuidance {
    static final OwnColumns ON_OUTLETS = new OwnColumns(
            "Per unit of waste",
            name(
                            "Optional. If waste sent here adds to a measure, such as CO2, pick that measure here.",
                            NameList.MEASURES)
                    .orAnythingElse(),
            anyNumber(
                            "Optional. How much of this measure each unit of waste sent here adds, such as 0.6 t of CO2 a tonne.")
                    .orAnythingElse());
    static final OwnColumns ON_UPGRADES = new OwnColumns(
            "What it changes",
            name(
                            "Pick a measure that an upgrade changes, such as NOx or Capacity. It cannot be the Waste treated.",
                            NameList.MEASURES)
                    .orAnythingElse(),
            anyNumber(
                            "A percentage, typed with its % sign, changes the plant's figure: -65% cuts it by that much. A plain"
                                    + " number is added to it. Blank leaves it as it is.")
                    .orAnythingElse());
    static final OwnColumns ON_YEARS = new OwnColumns(
            "Goal, threshold or price",
            name(
                            "Optional. To change a goal's target, a threshold's value or a cost or income price over time, pick its"
                                    + " name here and type the new numbers below.",
                            NameList.TERMS)
                    .orAnythingElse(),
            anyNumber("Optional. The number from this year on, until a later year changes it.")
                    .orAnythingElse());

    private static final int EARLIEST_YEAR = 1900;
    private static final String WASTE = "An amount, or a percentage of the usual supply, such as 70%.";

    private FlowGuidance() {}

    static AllowedInput of(Column column) {
        return switch (column.sheet()) {
            case OUTLETS, PRICES -> ofMoney(column);
            case UPGRADES, YEARS -> ofTime(column);
            case COMMITMENTS -> ofCommitments(column);
            default -> ofAdded(column);
        };
    }

    /** On Plants any entry is let through, since a planner may type a measure's name over the header. */
    private static AllowedInput ofAdded(Column column) {
        return switch (column) {
            case LATITUDE, SOURCE_LATITUDE ->
                anyNumber(
                                "Optional, for routes and the map. Degrees north, as a map service gives them first: 55.676, or"
                                        + " 55°40'34\" N. South is negative.")
                        .orAnythingElse();
            case LONGITUDE, SOURCE_LONGITUDE ->
                anyNumber(
                                "Optional, for routes and the map. Degrees east, as a map service gives them second: -3.188, or"
                                        + " 3°11'17\" W. West is negative.")
                        .orAnythingElse();
            case ISLAND, SOURCE_ISLAND ->
                text("Optional; blank is the mainland. Routes are made only between places on the same island, so spell"
                        + " it alike on Plants and Sources. Add ferries on Routes.");
            case FIRST_YEAR ->
                year("Optional, with Years. The earliest year in which a candidate could run.")
                        .orAnythingElse();
            case LAST_YEAR ->
                year("Optional, with Years. The last year of the plant's life. It then closes, unless an upgrade gives it longer.")
                        .orAnythingElse();
            case FOLLOWS_LOAD ->
                yesOrNo("Optional. Does this figure rise and fall with the waste that a plant treats? If blank: yes for"
                        + " Waste treated, and for good outputs and emissions that are not rates; otherwise no.");
            case WASTE_TO_TREAT -> amount("Optional. All the waste to treat in this scenario. " + WASTE);
            case LIKELIHOOD ->
                amount(
                        "Optional. How likely this scenario is, such as 30%. Give two or more a Likelihood, and you also get"
                                + " one plan for them all. Leave it blank for a what-if.");
            case OTHER_CHANGES ->
                yesOrNo("Optional; blank is yes. With no, this scenario closes, builds and upgrades only what a By on"
                        + " Commitments, a Status or its own lists ask for. Use it to price somebody else's plan.");
            case DISTANCE ->
                amount("Optional. Kilometres by road or sea, for Haulage distance. If blank, the coordinates give it.");
            default -> throw Guidance.unguided(column);
        };
    }

    private static AllowedInput ofMoney(Column column) {
        return switch (column) {
            case OUTLET ->
                text("Somewhere other than a plant that takes waste from any source, such as Landfill or Export.");
            case OUTLET_MOST -> amount("Optional; blank is no limit. The most waste that it takes in a year.");
            case OUTLET_COST ->
                amount("Optional; blank is 0. The whole cost of a unit of waste sent here: haulage, fee and tax.");
            case PRICE ->
                text("A short name of your own, such as Power price. Scenarios and Years can change it by this name.");
            case PRICE_MEASURE -> name("Pick the measure that the price is paid on, such as Power.", NameList.MEASURES);
            case PRICE_KIND ->
                choice(
                        "cost: paid each year.\nincome: earned each year.\nclosing: paid once for a plant that closes.\n"
                                + "building: paid once for a candidate that is built.",
                        Price.Kind.values());
            case PER_UNIT ->
                anyNumber(
                        "The money for each unit of the measure, such as 65 a MWh. Enter 1 for a measure that is money already.");
            case PRICE_WRITE_OFF ->
                amount(
                        "Optional, for closing and building. The years over which it is charged. Blank is as on Settings.");
            default -> throw Guidance.unguided(column);
        };
    }

    private static AllowedInput ofTime(Column column) {
        return switch (column) {
            case UPGRADE -> text("A short name of your own, such as Catalyst. A plant takes at most one upgrade.");
            case UPGRADE_PLANT ->
                name(
                                "The plant that could have it. Pick one, or type several with ; between them: each is decided, and paid for, by itself.",
                                NameList.PLANTS)
                        .orAnythingElse();
            case UPGRADE_COST ->
                amount("What the work costs at one plant, once. Net cost spreads it over the Write-off years.");
            case UPGRADE_WRITE_OFF ->
                amount(
                        "Optional; blank is as on Settings. The years over which the Cost is charged. With Years, never more than the plant has left.");
            case UPGRADE_LAST_YEAR ->
                year("Optional, with Years. The plant's new Last year, if the work lengthens its life.");
            case NEEDS_A_PAUSE ->
                yesOrNo(
                        "Optional, with Years; blank is no. With yes, the plant stands still while the work is done, until"
                                + " the next Year. For a pause of one year, list every year.");
            case YEAR ->
                year(
                        "A calendar year, earliest first. What this row sets holds until a later year changes it. The last year listed ends the study.");
            case YEAR_SCENARIO ->
                name(
                                "Optional; blank is all scenarios. A scenario's own rows here win over its row on Scenarios, which"
                                        + " wins over the rows here for all.",
                                NameList.SCENARIOS)
                        .orAnythingElse();
            case YEAR_WASTE_TO_TREAT -> amount("Optional. All the waste to treat from this year on. " + WASTE);
            case YEAR_MIN_PLANTS -> wholeNumber("Optional. The fewest plants that may be open from this year on.", 0);
            case YEAR_MAX_PLANTS ->
                wholeNumber(
                                "Optional. The most plants that may be open from this year on. Type all to lift an earlier limit.",
                                1)
                        .orAnythingElse();
            default -> throw Guidance.unguided(column);
        };
    }

    private static AllowedInput ofCommitments(Column column) {
        return switch (column) {
            case COMMITMENT_PLANT ->
                name("The plant that this row binds. Pick one, or type several with ; between them.", NameList.PLANTS)
                        .orAnythingElse();
            case ACTION ->
                name("Pick close, build (for a candidate), or one of this plant's upgrades.", NameList.ACTIONS);
            case NOT_BEFORE ->
                year("The earliest year for this action (with Years), or never. A plant still closes when its life ends."
                                + " Fill in this, By, or both.")
                        .orAnythingElse();
            case BY ->
                year("The year by which this action must have been taken (with Years), or now. For an exact year, enter"
                                + " it under Not before too.")
                        .orAnythingElse();
            case COMMITMENT_SCENARIO ->
                name(
                                "Optional; blank is all scenarios. Pick one, or type several with ; between them.",
                                NameList.SCENARIOS)
                        .orAnythingElse();
            default -> throw Guidance.unguided(column);
        };
    }

    static AllowedInput of(Setting setting) {
        return switch (setting) {
            case WASTE_TREATED ->
                name(
                        "The measure that says how much waste each plant treats today. With this and the next, every plan"
                                + " treats all the waste. The other green settings, columns and sheets count only then.",
                        NameList.MEASURES);
            case WASTE_CAPACITY ->
                name("The measure that says the most that each plant can treat, in the same unit.", NameList.MEASURES);
            case WASTE_TO_TREAT -> amount(WASTE + " Every source is scaled alike. Blank is 100%.");
            case MINIMUM_LOAD ->
                AllowedInput.share(
                        "The share of its capacity below which a plant cannot run. Blank is 50%. A plant may always"
                                + " run as it does today.");
            case HAULAGE_RATE ->
                amount(
                        "The cost of carrying one unit of waste one kilometre, such as 0.15 a tonne. It makes a route from"
                                + " each source to each plant on the same island, from their coordinates. Blank makes none.");
            case ROAD_FACTOR -> amount("How many times longer a road is than the straight line. Blank is 1.3.");
            case LONGEST_HAUL ->
                amount("No route is made that is longer than this, in road kilometres. Blank is no limit.");
            case CURRENCY ->
                text(
                        "The money that all your costs and prices are in, such as EUR or £. It is shown, never converted.");
            case DISCOUNT_RATE ->
                AllowedInput.percentage(
                        "The yearly cost of money, for spreading one-off costs and for weighing later years. Blank is 3.5%.");
            case WRITE_OFF_YEARS ->
                amount(
                        "The years over which Net cost spreads the cost of building, upgrading or closing. Blank is 20.");
            case COMPARE_WITH ->
                name(
                        "The scenario that savings and cuts are measured against, such as one that refits every plant."
                                + " Blank is doing nothing.",
                        NameList.SCENARIOS);
            case PLAN_FOR ->
                choice(
                        "With a Likelihood on Scenarios. average (or blank): the best on average. worst case: the best if things"
                                + " go badly. least regret: never far behind the best plan for any one future.",
                        PlanFor.values());
            case DECIDE_AGAIN_IN ->
                year("With a Likelihood on Scenarios, and Years. The first year in which a decision could take effect"
                                + " once you know which future it is. Blank decides everything now.")
                        .orAnythingElse();
            default -> throw new IllegalArgumentException("No guidance for " + setting);
        };
    }

    private static AllowedInput year(String hint) {
        return wholeNumber(hint, EARLIEST_YEAR);
    }

    private static AllowedInput yesOrNo(String hint) {
        return choice(hint, InputFormat.YES, InputFormat.NO);
    }
}
