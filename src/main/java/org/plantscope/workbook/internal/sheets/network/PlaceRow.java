package org.plantscope.workbook.internal.sheets.network;

import org.plantscope.study.Location;
import org.plantscope.study.Place;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;

/**
 * A plant or a source, with the cells that say where it is.
 *
 * @param isSure whether its coordinates name their sides, such as N and E, which shows that they are meant
 */
record PlaceRow(String name, Place place, boolean isSure, InputRow row, Columns columns) {
    /** The columns of Plants or of Sources. */
    record Columns(String noun, Column name, Column latitude, Column longitude, Column island) {
        static final Columns OF_PLANTS =
                new Columns("plant", Column.PLANT, Column.LATITUDE, Column.LONGITUDE, Column.ISLAND);
        static final Columns OF_SOURCES = new Columns(
                "source", Column.SOURCE, Column.SOURCE_LATITUDE, Column.SOURCE_LONGITUDE, Column.SOURCE_ISLAND);
    }

    Entry nameCell() {
        return row.at(columns.name());
    }

    Entry latitude() {
        return row.at(columns.latitude());
    }

    Entry longitude() {
        return row.at(columns.longitude());
    }

    Entry island() {
        return row.at(columns.island());
    }

    Location location() {
        return place.location().orElseThrow();
    }

    boolean isLocated() {
        return place.location().isPresent();
    }

    /** False where coordinates were given, even if they could not be read. */
    boolean isBlank() {
        return InputRow.isDefault(latitude()) && InputRow.isDefault(longitude());
    }
}
