package org.plantscope.workbook.internal.sheets.network;

import java.util.Optional;
import org.plantscope.study.Location;
import org.plantscope.study.Place;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.sheets.network.Coordinate.Axis;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Reads where each plant and source lies. */
final class PlaceReader {
    private static final double POLE = 90;
    private static final double DATE_LINE = 180;
    private static final double HOURS_A_DAY = 24;
    /** Below this, what Excel took for a time may have been typed as minutes and seconds. */
    private static final double FEWEST_HOURS = 3;

    private final Findings findings;
    private final Islands islands;

    PlaceReader(Islands islands, Findings findings) {
        this.islands = islands;
        this.findings = findings;
    }

    PlaceRow read(String name, InputRow row, PlaceRow.Columns columns) {
        String island = islands.nameIn(row.at(columns.island()));
        PlaceRow unplaced = new PlaceRow(name, new Place(Optional.empty(), island), false, row, columns);
        if (unplaced.isBlank()) {
            return unplaced;
        }
        Optional<Coordinate> north = coordinate(unplaced, columns.latitude(), unplaced.longitude());
        Optional<Coordinate> east = coordinate(unplaced, columns.longitude(), unplaced.latitude());
        if (north.isEmpty() || east.isEmpty() || !isOnEarth(unplaced, north.get(), east.get())) {
            return unplaced;
        }
        Location location = new Location(north.get().degrees(), east.get().degrees());
        boolean isSure = north.get().axis().isPresent() && east.get().axis().isPresent();
        return new PlaceRow(name, new Place(Optional.of(location), island), isSure, row, columns);
    }

    private Optional<Coordinate> coordinate(PlaceRow site, Column column, Entry other) {
        Entry cell = site.row().at(column);
        if (InputRow.isDefault(cell)) {
            // An unreadable one, such as both in one cell, has its own error.
            if (parse(other).isPresent()) {
                findings.error(
                        cell.column() < 0 ? other : cell,
                        "leaves " + site.name() + " with only one coordinate. Enter its " + column.header() + " too"
                                + (cell.column() < 0 ? ", in a column with that header." : "."));
            }
            return Optional.empty();
        }
        Optional<Coordinate> coordinate = parse(cell);
        if (coordinate.isEmpty()) {
            boolean isLatitude = column == site.columns().latitude();
            findings.reject(
                    cell,
                    (cell.kind() == Entry.Kind.DATE ? "Set the cell's format to General. " : "") + "Enter only the "
                            + column.header() + " of " + site.name() + " here, in degrees, such as "
                            + (isLatitude ? "55.676 or 55°40'34\" N." : "-3.188 or 3°11'17\" W.")
                            + " Minutes and seconds must be below 60.");
        }
        return coordinate.map(read -> withSideOfHeader(read, site.row(), column));
    }

    private static Optional<Coordinate> parse(Entry cell) {
        return switch (cell.kind()) {
            case NUMBER -> Optional.of(new Coordinate(cell.number() + 0.0, Optional.empty()));
            case TEXT -> Coordinate.parse(cell.text());
            // Excel turns 55:40:34 into that many hours.
            case DATE ->
                Optional.of(HOURS_A_DAY * cell.number())
                        .filter(hours -> hours >= FEWEST_HOURS && hours <= DATE_LINE)
                        .map(hours -> new Coordinate(hours, Optional.empty()));
            case BLANK, STAND_IN, PERCENT, UNREADABLE -> Optional.empty();
        };
    }

    /** Under "Longitude (°W)", 82 is west. */
    private static Coordinate withSideOfHeader(Coordinate read, InputRow row, Column column) {
        boolean southOrWest = row.table()
                .header(column)
                .map(header -> Text.word(row.table().unit(header)))
                .filter(unit -> unit.matches("(?:°|deg|degrees)?(?:s|w|south|west)") && !unit.matches("degs|degrees"))
                .isPresent();
        return southOrWest && read.axis().isEmpty() ? new Coordinate(-Math.abs(read.degrees()), read.axis()) : read;
    }

    private boolean isOnEarth(PlaceRow site, Coordinate north, Coordinate east) {
        String swap = "Latitude and Longitude seem to be swapped for " + site.name() + ": swap this cell and "
                + site.longitude().cell() + ".";
        boolean northIsEast = north.axis().equals(Optional.of(Axis.LONGITUDE));
        boolean eastIsNorth = east.axis().equals(Optional.of(Axis.LATITUDE));
        if (northIsEast) {
            findings.reject(site.latitude(), eastIsNorth ? swap : "A Latitude is N or S. Correct it.");
        } else if (eastIsNorth) {
            findings.reject(site.longitude(), "A Longitude is E or W. Correct it.");
        } else if (Math.abs(north.degrees()) > POLE) {
            boolean fitsSwapped = Math.abs(north.degrees()) <= DATE_LINE && Math.abs(east.degrees()) <= POLE;
            findings.reject(
                    site.latitude(),
                    "A Latitude lies between -90 and 90. "
                            + (fitsSwapped
                                    ? swap
                                    : "Enter it in degrees, not as a grid reference, and check its decimal mark."));
        } else if (Math.abs(east.degrees()) > DATE_LINE) {
            findings.reject(
                    site.longitude(),
                    "A Longitude lies between -180 and 180, and is negative to the west. Enter it in degrees, and check"
                            + " its decimal mark.");
        } else if (north.degrees() == 0 && east.degrees() == 0) {
            findings.reject(
                    site.latitude(),
                    "With a Longitude of 0 too, that is open sea off Africa. Enter where " + site.name() + " is, or"
                            + " clear both cells.");
        } else {
            return true;
        }
        return false;
    }
}
