package org.plantscope.workbook.file;

import java.util.Set;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.DVConstraint;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFCombobox;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFConditionalFormatting;
import org.apache.poi.hssf.usermodel.HSSFConditionalFormattingRule;
import org.apache.poi.hssf.usermodel.HSSFHyperlink;
import org.apache.poi.hssf.usermodel.HSSFObjectData;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.hssf.usermodel.HSSFPicture;
import org.apache.poi.hssf.usermodel.HSSFShape;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.ss.usermodel.ConditionType;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationConstraint.ValidationType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.ss.util.PaneInformation;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFDataValidationConstraint;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheetConditionalFormatting;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTHyperlink;

/** Copies what lies over the cells of one .xls sheet, and notes what is lost. */
record XlsExtras(HSSFSheet from, XSSFSheet to, XlsStyles styles, PartSaver saving, Set<String> lost) {
    private static final String DRAWINGS = "its charts and drawn shapes";
    private static final String DROP_DOWNS = "some drop-downs";
    private static final String RULES = "some conditional formats";

    void copy() {
        XlsFile.attempt("its page layout", lost, this::copyLayout);
        XlsFile.attempt("some hyperlinks", lost, () -> from.getHyperlinkList().forEach(this::copy));
        XlsFile.attempt(
                DROP_DOWNS,
                lost,
                () -> from.getDataValidations().forEach(rule -> XlsFile.attempt(DROP_DOWNS, lost, () -> copy(rule))));
        XlsFile.attempt(DRAWINGS, lost, () -> {
            HSSFPatriarch drawing = from.getDrawingPatriarch();
            if (drawing != null) {
                drawing.getChildren()
                        .forEach(shape -> XlsFile.attempt(
                                shape instanceof HSSFComment ? "some notes" : DRAWINGS, lost, () -> copy(shape)));
            }
        });
        for (int i = 0; i < from.getSheetConditionalFormatting().getNumConditionalFormattings(); i++) {
            HSSFConditionalFormatting formatting =
                    from.getSheetConditionalFormatting().getConditionalFormattingAt(i);
            XlsFile.attempt(RULES, lost, () -> copy(formatting));
        }
    }

    private void copyLayout() {
        PaneInformation pane = from.getPaneInformation();
        if (pane != null && pane.isFreezePane()) {
            to.createFreezePane(pane.getVerticalSplitPosition(), pane.getHorizontalSplitPosition());
        }
        to.setDisplayGridlines(from.isDisplayGridlines());
        to.getPrintSetup().setLandscape(from.getPrintSetup().getLandscape());
        to.setFitToPage(from.getFitToPage());
        to.getPrintSetup().setFitWidth(from.getPrintSetup().getFitWidth());
        to.getPrintSetup().setFitHeight(from.getPrintSetup().getFitHeight());
        // The footer is also half of the mark by which our own sheets are known.
        to.getFooter().setLeft(from.getFooter().getLeft());
        to.getFooter().setCenter(from.getFooter().getCenter());
        to.getFooter().setRight(from.getFooter().getRight());
        to.getHeader().setLeft(from.getHeader().getLeft());
        to.getHeader().setCenter(from.getHeader().getCenter());
        to.getHeader().setRight(from.getHeader().getRight());
    }

    private void copy(HSSFHyperlink old) {
        CTHyperlink xml = CTHyperlink.Factory.newInstance();
        xml.setRef(new CellRangeAddress(old.getFirstRow(), old.getLastRow(), old.getFirstColumn(), old.getLastColumn())
                .formatAsString());
        String address = text(old.getAddress());
        String place = text(old.getTextMark());
        PackageRelationship link = null;
        if (old.getType() == HyperlinkType.DOCUMENT) {
            place = address;
        } else {
            link = to.getPackagePart().addExternalRelationship("about:blank", PackageRelationshipTypes.HYPERLINK_PART);
            saving.keep(link, address);
            xml.setId(link.getId());
        }
        if (!place.isEmpty()) {
            xml.setLocation(place);
        }
        // The constructor is protected. The public one loses a link to a cell, and refuses an address with a space.
        to.addHyperlink(new XSSFHyperlink(xml, link) {});
    }

    private void copy(DataValidation old) {
        XSSFDataValidationConstraint constraint = constraint((DVConstraint) old.getValidationConstraint());
        DataValidation validation = to.getDataValidationHelper().createValidation(constraint, old.getRegions());
        validation.setErrorStyle(old.getErrorStyle());
        validation.setShowErrorBox(old.getShowErrorBox());
        validation.setShowPromptBox(old.getShowPromptBox());
        validation.createPromptBox(text(old.getPromptBoxTitle()), text(old.getPromptBoxText()));
        validation.createErrorBox(text(old.getErrorBoxTitle()), text(old.getErrorBoxText()));
        to.addValidationData(validation);
    }

    private static XSSFDataValidationConstraint constraint(DVConstraint rule) {
        if (rule.getExplicitListValues() != null) {
            return new XSSFDataValidationConstraint(rule.getExplicitListValues());
        }
        int type = rule.getValidationType();
        // A list or a formula compares nothing, yet is stored as "between", for which POI wants two limits.
        boolean compares = type != ValidationType.LIST && type != ValidationType.FORMULA;
        return new XSSFDataValidationConstraint(
                type,
                compares ? rule.getOperator() : OperatorType.EQUAL,
                limit(rule.getFormula1(), rule.getValue1()),
                limit(rule.getFormula2(), rule.getValue2()));
    }

    private static @Nullable String limit(@Nullable String formula, @Nullable Double number) {
        return number == null ? formula : NumberToTextConverter.toText(number);
    }

    /** The old format writes an empty text as one zero byte. */
    private static String text(@Nullable String stored) {
        return stored == null ? "" : stored.replace("\0", "");
    }

    private void copy(HSSFShape shape) {
        if (shape instanceof HSSFComment old) {
            XSSFComment comment = to.createDrawingPatriarch()
                    .createCellComment(new XSSFClientAnchor(
                            0, 0, 0, 0, old.getColumn(), old.getRow(), old.getColumn() + 3, old.getRow() + 4));
            comment.setString(old.getString().getString());
            comment.setAuthor(old.getAuthor());
        } else if (shape instanceof HSSFPicture old && !(shape instanceof HSSFObjectData)) {
            HSSFClientAnchor at = old.getClientAnchor();
            int picture = to.getWorkbook()
                    .addPicture(
                            old.getPictureData().getData(), old.getPictureData().getPictureType());
            XSSFClientAnchor anchor = new XSSFClientAnchor(
                    0,
                    0,
                    0,
                    0,
                    at.getCol1(),
                    at.getRow1(),
                    Math.max(at.getCol2(), at.getCol1() + 1),
                    Math.max(at.getRow2(), at.getRow1() + 1));
            to.createDrawingPatriarch().createPicture(anchor, picture);
        } else if (!(shape instanceof HSSFCombobox)) {
            lost.add(DRAWINGS);
        }
    }

    private void copy(HSSFConditionalFormatting formatting) {
        XSSFSheetConditionalFormatting formats = to.getSheetConditionalFormatting();
        for (int i = 0; i < formatting.getNumberOfRules(); i++) {
            HSSFConditionalFormattingRule old = formatting.getRule(i);
            boolean isFormula = ConditionType.FORMULA.equals(old.getConditionType());
            if (!isFormula && !ConditionType.CELL_VALUE_IS.equals(old.getConditionType())) {
                lost.add(RULES);
                continue;
            }
            XSSFConditionalFormattingRule rule = isFormula
                    ? formats.createConditionalFormattingRule(old.getFormula1())
                    : formats.createConditionalFormattingRule(
                            old.getComparisonOperation(), old.getFormula1(), old.getFormula2());
            if (old.getPatternFormatting() != null) {
                styles.colour(old.getPatternFormatting().getFillBackgroundColor())
                        .ifPresent(colour -> rule.createPatternFormatting().setFillBackgroundColor(colour));
            }
            if (old.getFontFormatting() != null) {
                rule.createFontFormatting()
                        .setFontStyle(
                                old.getFontFormatting().isItalic(),
                                old.getFontFormatting().isBold());
                styles.colour(old.getFontFormatting().getFontColorIndex())
                        .ifPresent(colour -> rule.createFontFormatting().setFontColor(colour));
            }
            formats.addConditionalFormatting(formatting.getFormattingRanges(), rule);
        }
    }
}
