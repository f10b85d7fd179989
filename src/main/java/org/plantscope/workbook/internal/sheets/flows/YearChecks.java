package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plantscope.study.Flows;
import org.plantscope.study.Life;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.finding.StudyLimits;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Notices, before any plan is sought, a dated study that is too large and a year that no plan can serve. */
final class YearChecks {
    private final Timeline timeline;
    private final Flows flows;
    private final List<Plant> plants;
    private final Findings findings;
    private final Map<String, List<Upgrade>> upgrades;

    YearChecks(Timeline timeline, Flows flows, List<Plant> plants, Findings findings) {
        this.timeline = timeline;
        this.flows = flows;
        this.plants = plants;
        this.findings = findings;
        upgrades = flows.upgrades().stream().collect(Collectors.groupingBy(Upgrade::plant));
    }

    /** For a study with no error so far, whose figures are therefore all known. */
    void check(List<Scenario> scenarios) {
        limitRoutesTimesRows();
        for (int row = 0; row < timeline.starts().size(); row++) {
            int index = row;
            List<Scenario> terms = scenarios.stream()
                    .map(scenario -> scenario.years().get(index).terms())
                    .toList();
            if (!canBeServed(timeline.starts().get(row), terms)) {
                return;
            }
        }
    }

    private void limitRoutesTimesRows() {
        int routes = flows.network().routes().size();
        int rows = timeline.starts().size();
        if ((long) routes * rows > StudyLimits.ROUTES_TIMES_ROWS) {
            findings.error(
                    timeline.cellFor(timeline.starts().get(0)),
                    "starts a study of " + Words.count(rows, "row") + " of years with " + Words.count(routes, "route")
                            + " in each, and the limit for"
                            + " the two multiplied is " + Words.exact(StudyLimits.ROUTES_TIMES_ROWS)
                            + ". A row starts at each Year, First year and year of a commitment,"
                            + " and after each Last year. Use fewer different years, a shorter Longest haul, or fewer sources.");
        }
    }

    private boolean canBeServed(int year, List<Scenario> terms) {
        double inPlants =
                plants.stream().mapToDouble(plant -> mostCapacity(plant, year)).sum();
        double inOutlets = flows.network().outlets().stream()
                .mapToDouble(outlet -> outlet.most().orElse(Double.POSITIVE_INFINITY))
                .sum();
        List<Scenario> unserved = terms.stream()
                .filter(scenario -> wasteOf(scenario) > (inPlants + inOutlets) * (1 + 1e-9)
                        || (inPlants == 0 && scenario.minPlants() > 0))
                .toList();
        if (unserved.isEmpty()) {
            return true;
        }
        Entry cell = timeline.cellFor(year);
        if (inPlants == 0) {
            String rest = "covers " + year
                    + ", a year in which no plant can run: each is past its Last year or before its First year."
                    + " Change those years, add a candidate or an upgrade that lengthens a life, or end the study earlier. To send"
                    + " everything to outlets, give them room for it and set Min plants to 0.";
            if (unserved.size() == terms.size()) {
                findings.error(cell, rest);
            } else {
                findings.warning(cell, rest);
            }
        } else {
            Scenario first = unserved.get(0);
            findings.warning(
                    cell,
                    "covers " + year + ", a year that no plan can serve in " + Text.quote(first.name()) + ": there is "
                            + amount(wasteOf(first))
                            + " to treat, and all the plants that can run, upgraded, hold "
                            + amount(inPlants + inOutlets) + " with the outlets."
                            + " Add a candidate, an upgrade or an outlet, or lower the Waste to treat.");
        }
        return false;
    }

    /** With whichever upgrade gives most; 0 for a plant that cannot run in this year. */
    private double mostCapacity(Plant plant, int year) {
        Life life = flows.lifeOf(plant);
        if (!life.hasBegunBy(year)) {
            return 0;
        }
        return upgrades.getOrDefault(plant.name(), List.of()).stream()
                .filter(upgrade -> !life.after(upgrade).isOverBy(year))
                .mapToDouble(upgrade -> flows.capacityOf(upgrade.appliedTo(plant)))
                .reduce(life.isOverBy(year) ? 0 : flows.capacityOf(plant), Math::max);
    }

    private double wasteOf(Scenario scenario) {
        return scenario.wasteShare() * flows.network().usualSupply();
    }

    private String amount(double waste) {
        return Words.withUnit(Words.number(waste), flows.treated());
    }
}
