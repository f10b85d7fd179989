package org.plantscope.workbook.file;

/** A file that cannot be read at all. The message is for the planner and names the remedy. */
public final class Refusal extends Exception {
    private static final String SAVE_AS =
            "choose File > Save As, pick the type 'Excel Workbook (*.xlsx)', and send that.";

    public Refusal(String message) {
        super(message);
    }

    static Refusal saveAs(String what) {
        return new Refusal(
                "This file is " + what + ", which Plantscope cannot read. Open it in Excel or LibreOffice, " + SAVE_AS);
    }

    static Refusal password() {
        return new Refusal("This workbook is protected by a password. Open it in Excel, choose File > Info > Protect"
                + " Workbook > Encrypt with Password and clear the password. Then " + SAVE_AS);
    }

    static Refusal notAWorkbook() {
        return new Refusal("This file is not an Excel workbook or a CSV table. Fill in the Plantscope template and send"
                + " it as an .xlsx file.");
    }

    public static Refusal damaged() {
        return new Refusal(
                "This file is damaged or incomplete, perhaps because a copy or download was cut short. Send it"
                        + " again. If that fails too, open it in Excel, " + SAVE_AS);
    }

    public static Refusal tooLarge(String why) {
        return new Refusal("This workbook is too large: " + why + ". Copy the figures that the study needs into a new"
                + " workbook, as values, or split the study.");
    }
}
