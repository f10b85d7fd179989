package org.plantscope.report.internal.document;

/** Where the answer is read. Nearly all of it is the same in each. */
public enum Medium {
    WORKBOOK,
    PAGE
}
