package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import org.plantscope.study.Words;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;

/** A percentage is a cell typed or formatted as one. A bare number that looks meant as one is asked about. */
final class Percentages {
    private Percentages() {}

    /** Whether the figure has neither a % sign nor a unit, either of which shows what is meant. */
    static boolean isBare(Figure figure) {
        return !figure.percent()
                && !(figure.entry().isText()
                        && figure.entry().text().matches("(?s).*\\d\\D*[\\p{L}\\p{Sc}]\\D*|\\s*-?\\p{Sc}.*"));
    }

    /** 0.7 and 70 are both most likely 70%. */
    static String asMeant(double bare) {
        return Words.exact(Math.abs(bare) <= 1 ? 100 * bare : bare) + "%";
    }

    /** A setting that can only be a percentage, from 0% to 100%, as a fraction. */
    static double setting(SettingsSheet settings, Setting setting, double byDefault, Findings findings) {
        String remedy = "Enter " + setting.label() + " as a percentage from 0% to 100%, or leave it blank for "
                + Words.exact(100 * byDefault) + "%.";
        Figure figure = settings.figure(setting, List.of(), remedy).orElse(null);
        if (figure == null) {
            return byDefault;
        }
        if (figure.shown() < 0 || figure.shown() > 100) {
            findings.reject(figure.entry(), remedy);
        } else if (!figure.percent() && figure.shown() != 0) {
            findings.reject(
                    figure.entry(),
                    "Did you mean " + asMeant(figure.shown()) + "? Type " + setting.label() + " with its % sign.");
        } else {
            return figure.value();
        }
        return byDefault;
    }
}
