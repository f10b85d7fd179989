package org.plantscope.workbook.internal.sheets.network;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plantscope.study.Location;
import org.plantscope.study.Words;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/** Notices coordinates that are possible, but unlikely beside the others. */
final class UnlikelyCoordinates {
    private static final int FEWEST_TO_COMPARE = 3;
    private static final double FAR_KM = 300;
    private static final double NEAR_KM = 100;
    /** Far is this many times the usual distance from the middle, and a slip brings a place this many times nearer. */
    private static final double FAR_TIMES = 5;

    private static final double NEAR_TIMES = 3;
    private static final double VERY_FAR_TIMES = 2;
    private static final double SOUTHERNMOST_TOWN = -60;
    private static final double NORTHERNMOST_TOWN = 80;

    /** A slip of the hand, and the way back from it. */
    private enum Slip {
        SWAP("Latitude and Longitude were swapped"),
        WEST_FOR_EAST("the Longitude had the other sign"),
        SOUTH_FOR_NORTH("the Latitude had the other sign");

        private final String ifUndone;

        Slip(String ifUndone) {
            this.ifUndone = ifUndone;
        }

        Location undone(Location typed) {
            return switch (this) {
                case SWAP -> new Location(typed.longitude(), typed.latitude());
                case WEST_FOR_EAST -> new Location(typed.latitude(), -typed.longitude());
                case SOUTH_FOR_NORTH -> new Location(-typed.latitude(), typed.longitude());
            };
        }

        Entry cellOf(PlaceRow site) {
            return this == WEST_FOR_EAST ? site.longitude() : site.latitude();
        }
    }

    /** Where most of some places lie. Medians, so that a few strays do not move it. */
    private record Region(Location middle, double usualKm) {
        static Region of(List<PlaceRow> sites) {
            Location middle = new Location(
                    median(sites, site -> site.location().latitude()),
                    median(sites, site -> site.location().longitude()));
            return new Region(middle, median(sites, site -> site.location().kilometresTo(middle)));
        }

        double farKm() {
            return Math.max(FAR_KM, FAR_TIMES * usualKm);
        }

        Optional<Slip> slipOf(Location typed) {
            double away = typed.kilometresTo(middle);
            double near = Math.min(Math.max(NEAR_KM, NEAR_TIMES * usualKm + away / (4 * FAR_TIMES)), away / FAR_TIMES);
            return Stream.of(Slip.values())
                    .filter(slip -> away > farKm() && slip.undone(typed).kilometresTo(middle) <= near)
                    .findFirst();
        }

        private static double median(List<PlaceRow> sites, ToDoubleFunction<PlaceRow> figure) {
            return sites.stream().mapToDouble(figure).sorted().toArray()[(sites.size() - 1) / 2];
        }
    }

    private UnlikelyCoordinates() {}

    static void check(List<PlaceRow> plants, List<PlaceRow> sources, Findings findings) {
        List<PlaceRow> locatedPlants =
                plants.stream().filter(PlaceRow::isLocated).toList();
        List<PlaceRow> locatedSources =
                sources.stream().filter(PlaceRow::isLocated).toList();
        List<PlaceRow> all =
                Stream.concat(locatedPlants.stream(), locatedSources.stream()).toList();
        if (all.isEmpty() || sheetsDisagree(locatedPlants, locatedSources, findings)) {
            return;
        }
        Region region = Region.of(all);
        for (PlaceRow site : all) {
            if (!site.isSure() && !isPolar(site, findings) && all.size() >= FEWEST_TO_COMPARE) {
                compare(site, region, findings);
            }
        }
    }

    /** Which of the two sheets is wrong cannot be told. */
    private static boolean sheetsDisagree(List<PlaceRow> plants, List<PlaceRow> sources, Findings findings) {
        if (plants.isEmpty()
                || sources.isEmpty()
                || Stream.concat(plants.stream(), sources.stream()).allMatch(PlaceRow::isSure)) {
            return false;
        }
        Region ofPlants = Region.of(plants);
        Region ofSources = Region.of(sources);
        Region both = new Region(ofPlants.middle(), Math.max(ofPlants.usualKm(), ofSources.usualKm()));
        Optional<Slip> slip = both.slipOf(ofSources.middle());
        slip.ifPresent(made -> findings.error(
                made.cellOf(sources.get(0)),
                "and the cells below it put the sources " + km(ofSources.middle(), ofPlants.middle())
                        + " from the plants. They would lie together if " + made.ifUndone
                        + " on Sources, or on Plants. Correct the sheet that is wrong."));
        return slip.isPresent();
    }

    private static boolean isPolar(PlaceRow site, Findings findings) {
        double latitude = site.location().latitude();
        boolean polar = latitude < SOUTHERNMOST_TOWN || latitude > NORTHERNMOST_TOWN;
        if (polar) {
            findings.reject(
                    site.latitude(),
                    "That puts " + site.name() + " near the " + (latitude < 0 ? "South" : "North") + " Pole. Latitude"
                            + " and Longitude seem to be swapped: swap this cell and "
                            + site.longitude().cell() + "."
                            + howToInsist(site));
        }
        return polar;
    }

    private static void compare(PlaceRow site, Region region, Findings findings) {
        Optional<Slip> slip = region.slipOf(site.location());
        String puts = "puts " + site.name() + " " + km(site.location(), region.middle()) + " from the other places.";
        if (slip.isPresent()) {
            String rest =
                    puts + " It would lie among them if " + slip.get().ifUndone + ". Check it." + howToInsist(site);
            // Menorca lies where Madrid would, if it were as far east of Greenwich as it is west.
            if (slip.get() != Slip.SWAP && !site.place().island().isEmpty()) {
                findings.warning(slip.get().cellOf(site), rest);
            } else {
                findings.error(slip.get().cellOf(site), rest);
            }
        } else if (site.place().island().isEmpty()
                && site.location().kilometresTo(region.middle()) > VERY_FAR_TIMES * region.farKm()) {
            findings.warning(site.latitude(), puts + " Check its Latitude and Longitude." + howToInsist(site));
        }
    }

    private static String howToInsist(PlaceRow site) {
        double north = site.location().latitude();
        double east = site.location().longitude();
        return " If it is right, type the two as " + Words.exact(Math.abs(north)) + (north < 0 ? " S" : " N") + " and "
                + Words.exact(Math.abs(east)) + (east < 0 ? " W." : " E.");
    }

    private static String km(Location one, Location other) {
        return Words.exact(Math.rint(one.kilometresTo(other))) + " km";
    }
}
