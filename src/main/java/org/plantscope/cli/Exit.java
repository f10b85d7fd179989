package org.plantscope.cli;

/** The exit codes, on which scripts rely. */
final class Exit {
    static final int ANSWERED = 0;
    static final int NEEDS_FIXING = 1;
    static final int WRONG_CALL = 2;
    static final int FAULT = 3;
    /** As shells report a command ended by Ctrl-C. */
    static final int STOPPED = 130;

    private Exit() {}
}
