package org.plantscope.study;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * When one action may, or must, be taken at one plant. A scenario has at most one for each plant, action and upgrade.
 *
 * @param upgrade the exact name of one of the plant's upgrades; present only if that is the action
 * @param notBefore the action is not taken in a row of years that starts earlier; or {@link #NEVER}
 * @param by the action has been taken in the row that holds this year; or {@link #NOW}
 */
public record Commitment(String plant, Action action, Optional<String> upgrade, OptionalInt notBefore, OptionalInt by) {
    public static final int NEVER = Integer.MAX_VALUE;

    /** In the first row, which is the only one in a study without Years. */
    public static final int NOW = Integer.MIN_VALUE;

    /** What is done at the plant. */
    public enum Action {
        CLOSE,
        BUILD,
        UPGRADE
    }
}
