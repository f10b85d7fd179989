package org.plantscope.workbook.template;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidation.ErrorStyle;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationConstraint.ValidationType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFDataValidationConstraint;
import org.plantscope.study.Choice;

/**
 * What may be typed in some cells, and the hint that Excel shows beside them.
 *
 * @param hint at most 255 characters, or Excel calls the file damaged
 * @param objection what Excel says to anything else; empty when anything may be typed
 */
record AllowedInput(
        String hint, Kind kind, Function<DataValidationHelper, DataValidationConstraint> constraint, String objection) {

    /** A name may be typed before it is listed, so Excel only asks about an unknown one. It refuses the other kinds. */
    enum Kind {
        NAME,
        CHOICE,
        NUMBER
    }

    static AllowedInput text(String hint) {
        return new AllowedInput(
                hint, Kind.NAME, helper -> new XSSFDataValidationConstraint(ValidationType.ANY, (String) null), "");
    }

    static AllowedInput choice(String hint, Choice... choices) {
        return oneOf(hint, Arrays.stream(choices).map(Choice::label).toList());
    }

    static AllowedInput oneOf(String hint, List<String> choices) {
        return new AllowedInput(
                hint,
                Kind.CHOICE,
                helper -> helper.createExplicitListConstraint(choices.toArray(String[]::new)),
                "Pick an entry from the drop-down list.");
    }

    static AllowedInput name(String hint, NameList list) {
        return new AllowedInput(
                hint,
                Kind.NAME,
                helper -> helper.createFormulaListConstraint(list.definedName()),
                "This name is not in the drop-down list. Check its spelling, or keep it and add it to its own sheet.");
    }

    static AllowedInput anyNumber(String hint) {
        return new AllowedInput(
                hint,
                Kind.NUMBER,
                helper -> helper.createDecimalConstraint(OperatorType.GREATER_OR_EQUAL, "-1E+300", null),
                "Enter a number, without its unit.");
    }

    static AllowedInput amount(String hint) {
        return new AllowedInput(
                hint,
                Kind.NUMBER,
                helper -> helper.createDecimalConstraint(OperatorType.GREATER_OR_EQUAL, "0", null),
                "Enter a number, zero or more, without its unit.");
    }

    static AllowedInput wholeNumber(String hint, int least) {
        return new AllowedInput(
                hint,
                Kind.NUMBER,
                helper -> helper.createIntegerConstraint(OperatorType.GREATER_OR_EQUAL, String.valueOf(least), null),
                "Enter a whole number, " + least + " or more.");
    }

    static AllowedInput percentage(String hint) {
        return new AllowedInput(
                hint,
                Kind.NUMBER,
                helper -> helper.createDecimalConstraint(OperatorType.BETWEEN, "0", "0.99"),
                "Enter a percentage below 100, such as 5%.");
    }

    static AllowedInput share(String hint) {
        return new AllowedInput(
                hint,
                Kind.NUMBER,
                helper -> helper.createDecimalConstraint(OperatorType.BETWEEN, "0", "1"),
                "Enter a percentage from 0% to 100%.");
    }

    /** The same drop-down, as a suggestion only. */
    AllowedInput orAnythingElse() {
        return new AllowedInput(hint, kind, constraint, "");
    }

    void applyTo(Sheet sheet, String title, CellRangeAddressList cells) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation validation = helper.createValidation(constraint.apply(helper), cells);
        validation.createPromptBox(title, hint);
        validation.setShowPromptBox(true);
        if (!objection.isEmpty()) {
            validation.createErrorBox(title, objection);
            validation.setErrorStyle(kind == Kind.NAME ? ErrorStyle.WARNING : ErrorStyle.STOP);
            validation.setShowErrorBox(true);
        }
        sheet.addValidationData(validation);
    }
}
