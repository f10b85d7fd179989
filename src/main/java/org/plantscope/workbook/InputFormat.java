package org.plantscope.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plantscope.study.Choice;
import org.plantscope.study.Role;
import org.plantscope.study.Status;

/** What the input format holds besides its {@link InputSheet sheets}, {@link Column columns} and {@link Setting}s. */
public final class InputFormat {
    /** The value of {@link Setting#FORMAT_VERSION}. A workbook without one is version 1; a newer one is refused. */
    public static final int VERSION = 1;

    /** The template's sheet of instructions, which is never read. */
    public static final String START_HERE = "Start here";

    /** The Status of a plant that takes no part in the study, so that its figures may be incomplete. */
    public static final Choice LEAVE_OUT = () -> "leave out";

    /** Everything that the Status column takes. */
    public static final List<Choice> STATUSES = Stream.<Choice>concat(
                    Arrays.stream(Status.values()), Stream.of(LEAVE_OUT))
            .toList();

    /** The Role of a column that takes no part in the study, so that its figures may be incomplete. */
    public static final Choice NOT_USED = () -> "not used";

    /** Everything that the Role column takes. */
    public static final List<Choice> ROLES = Stream.<Choice>concat(Arrays.stream(Role.values()), Stream.of(NOT_USED))
            .toList();

    /** What {@link Setting#MISSING_FIGURES} does unless it is {@link #LEAVE_OUT}. */
    public static final Choice ASK = () -> "ask";

    /** Ends a role or a setting that we suggested and the planner has yet to confirm. */
    public static final String UNCONFIRMED = "?";

    /** The Actions on Commitments, besides the name of an upgrade. */
    public static final Choice CLOSE = () -> "close";

    public static final Choice BUILD = () -> "build";

    /** What Not before takes besides a year. */
    public static final Choice NEVER = () -> "never";

    /** What By takes besides a year. */
    public static final Choice NOW = () -> "now";

    public static final Choice YES = () -> "yes";
    public static final Choice NO = () -> "no";

    private InputFormat() {}
}
