package org.plantscope.workbook.internal.ooxml;

import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Sheet;

/** One of our sheets gets a number after its title where that name is taken, as in Summary (2). */
public final class SheetTitles {
    private SheetTitles() {}

    public static boolean is(Sheet sheet, String title) {
        return sheet.getSheetName().matches(Pattern.quote(title) + "( \\(\\d+\\))?");
    }
}
