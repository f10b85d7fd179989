package org.plantscope.selection.internal.question;

import java.util.Optional;
import org.plantscope.study.Life;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/**
 * A way in which a plant can run: as it is, or after one of its upgrades.
 *
 * @param figures the plant with the figures that it then has
 */
public record PlantVersion(Plant figures, Optional<Upgrade> upgrade, Life life) {
    public String name() {
        return figures.name() + upgrade.map(some -> " with " + some.name()).orElse("");
    }
}
