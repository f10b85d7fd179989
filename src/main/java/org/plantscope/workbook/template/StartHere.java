package org.plantscope.workbook.template;

import java.util.Optional;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** The first sheet: all that a planner needs to know to fill in the others. */
final class StartHere {
    private static final int TERM_WIDTH = 21;
    private static final int TEXT_WIDTH = 96;
    private static final float LINE_HEIGHT = 15;

    private final XSSFSheet sheet;
    private final Look look;
    private int nextRow;

    private StartHere(XSSFSheet sheet, Look look) {
        this.sheet = sheet;
        this.look = look;
    }

    static void write(XSSFSheet sheet, Look look, Optional<Example> example) {
        StartHere page = new StartHere(sheet, look);
        page.introduction(example);
        page.scoring();
        page.planning();
        page.flows();
        page.years();
        page.trust();
        page.sending();
        page.glossary();
        page.finish();
    }

    private void introduction(Optional<Example> example) {
        line("Plantscope", Style.TITLE, 32);
        line(
                "Scores your plants against each other, and plans which to keep, close or build.",
                Style.TEXT.wrapping(false),
                22);
        example.ifPresent(shown -> entry(
                "Made-up example",
                "Every name and figure in this workbook is made up: plausible, but not about any real plant.\n"
                        + shown.story(),
                Style.WARNING));
        entry(
                "How to fill it in",
                "Only Plants and Measures are needed; leave empty any other sheet that you do not use. Columns with a dark heading"
                        + " must be filled in, pale blue ones are optional, and the yellow space is for headings of your own. Anything"
                        + " green belongs to steps 3 and 4: for scores, pass it by. Click any cell for a hint or a drop-down list.");
    }

    private void scoring() {
        heading("1. Describe your plants");
        step(
                InputSheet.PLANTS,
                "One row for each plant. From column D on, give each measure a column: type its name in row 1 (say"
                        + " Capacity, Power or NOx) and the figures below it. Use amounts over the same span of time,"
                        + " such as tonnes a year, rather than rates. A blank is never taken as zero: if you lack a"
                        + " figure, set that plant's Status to leave out. For a plant that you might build, choose"
                        + " candidate.");
        step(InputSheet.MEASURES, """
                One row for each of those columns, with its role. You need at least one input and one good output.
                •  input: what a plant uses, such as capacity, waste or money
                •  good output: what you want more of, such as power or heat
                •  emission: what you want less of, such as NOx or ash
                •  other: not scored, but open to goals and thresholds, such as availability
                Scores say most when there are about three plants or more for each scored measure.""");
        step(
                "Fixed and Worth",
                InputSheet.WORTH,
                "Optional, and best left until you have seen your first scores. If a measure is outside a plant's control, set"
                        + " Fixed to yes on Measures. If a plant scores well only by making light of one measure, say on"
                        + " Worth what it counts as: here a tonne of SO2 counts as 0.8 to 2 tonnes of NOx.\n"
                        + "For example:  SO2  |  NOx  |  0.8  |  2");
    }

    private void planning() {
        heading("2. Say what a good plan looks like (if you only want scores, go to step 6)");
        step(
                InputSheet.GOALS,
                "What you would like. A plan comes as close as it can, and shows by how much it misses. With no target,"
                        + " aim for the least or the most.\n"
                        + "For example:  Fleet NOx  |  NOx  |  at most  |  4,000  |  total");
        step(
                InputSheet.THRESHOLDS,
                "What must hold. If no plan can meet them, you are told which rules clash and what would work. Where"
                        + " meeting one of two is enough, give both the same Either-or group. Unless you take step 3, include one that keeps"
                        + " enough capacity open, since the easiest way to cut emissions is to close plants.\n"
                        + "For example:  Enough power  |  Power  |  total  |  at least  |  2,500,000");
        step(
                InputSheet.SCENARIOS,
                "One row for each what-if: at most so many plants, this plant kept open, that one closed. To try other"
                        + " numbers for a goal or threshold, put its name at the top of a free column and the numbers"
                        + " below. With no rows here, your goals and thresholds give one plan, called Base.");
    }

    private void flows() {
        heading("3. Give every tonne a place (optional; without this, a closed plant's waste is not placed)");
        step(
                InputSheet.SETTINGS,
                "Pick two of your measures as Waste treated and Waste capacity. That is enough: each plan then treats all"
                        + " the waste, and a plant's output and emissions rise and fall with its load. Goals and"
                        + " thresholds can now also use Net cost, Spare capacity and Waste to outlets.\n"
                        + "For example:  Lowest cost  |  Net cost  |  least  |    |  total");
        step(
                "Haulage and map",
                InputSheet.PLANTS,
                "Give each plant a Latitude and a Longitude, in the green columns to the right of your measures (add any that are missing), and"
                        + " enter a Haulage rate on Settings. Routes are then made for you. Name the Island of any place"
                        + " that no road reaches.");
        step(
                InputSheet.SOURCES,
                "Where the waste arises, how much, and its coordinates. If you leave this empty, it arises at the plants"
                        + " that treat it today.");
        step(
                InputSheet.ROUTES,
                "Ferries, and any route whose cost you know. (With Waste demand on Settings in place of Waste treated,"
                        + " each open plant needs a fixed amount, and waste travels only on the routes listed here.)");
        step(InputSheet.OUTLETS, "Landfill or export: what it costs, and the most that it takes.");
        step(
                InputSheet.PRICES,
                "What your measures cost or earn, and what it costs to close or build a plant. They add up to Net cost.\n"
                        + "For example:  Power price  |  Power  |  income  |  65");
    }

    private void years() {
        heading("4. Add upgrades, years and futures (optional; these need step 3)");
        step(
                InputSheet.UPGRADES,
                "Work that a plan may choose, with its cost. Put a measure's name at the top of a free column, and below it"
                        + " the change: a percentage such as -65%, or a number to add. A plant takes at most one.");
        step(
                InputSheet.YEARS,
                "To plan when things happen, list the years, with the Waste to treat in each. Prices and limits can change"
                        + " by year too. On Plants, enter the Last year of each plant's life, and the First year in"
                        + " which a candidate could run (add a column with that heading if there is none).");
        step(
                InputSheet.COMMITMENTS,
                "Lead times and contracts: what may not happen before a year, or must happen by one.\n"
                        + "For no closure before 2030:  Northgate  |  close  |  2030");
        step(
                "Futures",
                InputSheet.SCENARIOS,
                "If you do not know how much waste there will be, make each forecast a scenario with a Likelihood. You get"
                        + " one plan for them all. With Decide again in, on Settings, it says what to do now and what can wait.");
    }

    private void trust() {
        heading("5. Ask how far to trust the answer (optional; each adds a sheet to the results)");
        step(
                "Trends",
                InputSheet.PLANTS,
                "Is a plant getting better?\n"
                        + "On Plants, give each plant a row for each year or quarter, and fill in Period (2024, or 2024 Q1). Spell"
                        + " its name the same way each time; plants may come and go. Plans use the latest period.");
        step(
                "More scores",
                InputSheet.SETTINGS,
                "Would another method agree?\n"
                        + "On Settings, pick More scores; the last entry in its list asks for them all. They show whether a"
                        + " plant is too small or too large, which leader is furthest ahead, and whose figures to check.");
        step(
                "Small fleets",
                InputSheet.SETTINGS,
                "Do too many plants score 1?\n"
                        + "Under More scores, cross-efficiency tells the leaders apart, and bootstrap shows how far a small"
                        + " fleet flatters its scores, with a range for each plant.");
        step(
                "Uncertainty",
                InputSheet.SETTINGS,
                "Would slightly different figures change the plan?\n"
                        + "On Settings, give a Data uncertainty such as 5%. The study is solved again with the figures moved at"
                        + " random, and the close calls are named. This can take as long as one more Time limit.");
        step(
                "Trade-off",
                InputSheet.SETTINGS,
                "What would a cleaner plan cost?\n"
                        + "On Settings, name two measures as Trade-off, such as Net cost; NOx. You get up to ten plans, from the"
                        + " best on one to the best on the other, and the price of each step.");
    }

    private void sending() {
        heading("6. Save it and send it in");
        entry(
                "What comes back",
                "Give the saved file to Plantscope in the way your office has set up. You get a copy with a summary,"
                        + " the scores, a plan for each scenario, charts and reasons. If anything needs fixing, the"
                        + " copy lists each cell and what to do. Your own file is never changed.");
        entry(
                "Trying again",
                "Change a number, here or in the copy, and send it in again. Your own sheets and formulas are kept, and"
                        + " so is a column headed Notes on any sheet.");
    }

    private void glossary() {
        heading("Words you will meet");
        entry(
                "Efficiency",
                "1 means that no blend of the other plants does better. 0.8 means that one could give 20% more good"
                        + " output and 20% less of every emission, from no more input.");
        entry(
                "Total or benchmark",
                "A total goal is about the sum over all open plants: what the fleet really emits or exports. A"
                        + " benchmark goal is about one imagined plant, the best blend of the open ones, and does not"
                        + " limit what the fleet emits. If in doubt, choose total.");
        entry(
                "Doing nothing",
                "What savings and cuts are measured against: the same waste and prices, with no plant closed before the"
                        + " end of its life, and nothing built or upgraded. Compare with, on Settings, puts a scenario in its place.");
        entry(
                "Firm or on merit",
                "A decision is firm when every plan that best meets your goals agrees with it. Where the goals allow"
                        + " either, Plantscope changes as few plants as it can and keeps the better-ranked: on merit.");
    }

    private void finish() {
        nextRow++;
        line("Workbook format version " + InputFormat.VERSION, Style.NOTE.wrapping(false), LINE_HEIGHT);
        sheet.setColumnWidth(0, 256 * TERM_WIDTH);
        sheet.setColumnWidth(1, 256 * TEXT_WIDTH);
        sheet.setDisplayGridlines(false);
        sheet.setTabColor(Colour.ORANGE.xssf());
        TemplatePrinting.setUp(sheet, false);
        sheet.getPrintSetup().setFitHeight((short) 2);
        XSSFWorkbook workbook = sheet.getWorkbook();
        workbook.setPrintArea(workbook.getSheetIndex(sheet), 0, 1, 0, nextRow - 1);
    }

    private void heading(String text) {
        sheet.createRow(nextRow++).setHeightInPoints(8);
        line(text, Style.HEADING, 24);
    }

    private void line(String text, Style style, float height) {
        Row row = sheet.createRow(nextRow++);
        row.setHeightInPoints(height);
        put(row, 0, text, style);
    }

    private void step(InputSheet target, String text) {
        step(target.title(), target, text);
    }

    private void step(String label, InputSheet target, String text) {
        Cell term = entry(label, text, Style.CELL);
        term.setCellStyle(look.of(Style.LINK.aligned(HorizontalAlignment.LEFT)));
        Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + target.title() + "'!A2");
        term.setHyperlink(link);
    }

    private void entry(String term, String text) {
        entry(term, text, Style.CELL);
    }

    private Cell entry(String term, String text, Style style) {
        Row row = sheet.createRow(nextRow++);
        int lines = text.lines()
                .mapToInt(paragraph -> 1 + paragraph.length() / TEXT_WIDTH)
                .sum();
        row.setHeightInPoints(LINE_HEIGHT * lines + 8);
        put(row, 1, text, style);
        return put(row, 0, term, style.inBold().aligned(HorizontalAlignment.LEFT));
    }

    private Cell put(Row row, int column, String text, Style style) {
        Cell cell = row.createCell(column);
        cell.setCellValue(text);
        cell.setCellStyle(look.of(style));
        return cell;
    }
}
