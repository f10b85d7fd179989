package org.plantscope.selection.internal.question;

import java.util.List;
import java.util.Optional;
import org.plantscope.selection.Decision;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/**
 * What becomes of one plant over the epochs of a study, by their index.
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

    public boolean stands(Epoch epoch) {
        return opens <= epoch.index() && epoch.index() < closes;
    }

    /** Without Years, a pause is ignored. */
    public boolean isPaused(Epoch epoch) {
        return epoch.index() == upgraded
                && epoch.firstYear().isPresent()
                && upgrade.filter(Upgrade::needsPause).isPresent();
    }

    public boolean isOpen(Epoch epoch) {
        return stands(epoch) && !isPaused(epoch);
    }

    public Optional<Upgrade> upgradeBy(Epoch epoch) {
        return upgrade.filter(some -> upgraded <= epoch.index());
    }

    public boolean runs(PlantVersion version, Epoch epoch) {
        return isOpen(epoch) && upgradeBy(epoch).equals(version.upgrade());
    }

    /** In how many ways the other course departs from what this one decides. Going without an upgrade is no decision. */
    public int departures(Course other, List<Epoch> epochs) {
        boolean sameWork = upgrade.isEmpty() || (upgrade.equals(other.upgrade) && upgraded == other.upgraded);
        return (sameWork ? 0 : 1)
                + (int) epochs.stream()
                        .filter(epoch -> stands(epoch) != other.stands(epoch))
                        .count();
    }
}
