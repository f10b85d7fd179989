package org.plantscope.selection.internal.question;

import java.util.List;
import java.util.Optional;
import org.plantscope.selection.Decision;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/**
 * What becomes of one plant over the stretches of a study, by their index.
 *
 * @param opens the first in which it stands; 0 for an existing plant
 * @param closes the first in which it no longer does
 * @param upgraded the one in which the work is done
 */
public record Course(int opens, int closes, Optional<Upgrade> upgrade, int upgraded) {
    public static final int NEVER = Integer.MAX_VALUE;

    /** Open throughout, or not at all. */
    public static Course plain(Plant plant, boolean open) {
        return new Course(
                open || plant.exists() ? 0 : NEVER, !open && plant.exists() ? 0 : NEVER, Optional.empty(), NEVER);
    }

    /** A plant that ends the study paused has not been closed. */
    public Decision.Action action(Plant plant) {
        if (!plant.exists()) {
            return opens == NEVER ? Decision.Action.NOT_BUILT : Decision.Action.BUILT;
        }
        return closes == NEVER ? Decision.Action.OPEN : Decision.Action.CLOSED;
    }

    public boolean stands(Stretch stretch) {
        return opens <= stretch.index() && stretch.index() < closes;
    }

    /** Without Years, a pause is ignored. */
    public boolean isPaused(Stretch stretch) {
        return stretch.index() == upgraded
                && stretch.year().isPresent()
                && upgrade.filter(Upgrade::needsPause).isPresent();
    }

    public boolean isOpen(Stretch stretch) {
        return stands(stretch) && !isPaused(stretch);
    }

    public Optional<Upgrade> upgradeBy(Stretch stretch) {
        return upgrade.filter(some -> upgraded <= stretch.index());
    }

    public boolean runs(Version version, Stretch stretch) {
        return isOpen(stretch) && upgradeBy(stretch).equals(version.upgrade());
    }

    /** In how many ways the other course departs from what this one decides. Going without an upgrade is no decision. */
    public int departures(Course other, List<Stretch> stretches) {
        boolean sameWork = upgrade.isEmpty() || (upgrade.equals(other.upgrade) && upgraded == other.upgraded);
        return (sameWork ? 0 : 1)
                + (int) stretches.stream()
                        .filter(stretch -> stands(stretch) != other.stands(stretch))
                        .count();
    }
}
