package org.plantscope.efficiency;

import java.util.List;
import java.util.Optional;

/**
 * Plants that are level on score, on emissions for their output and on inputs for their output.
 *
 * @param with the other plants, by name
 * @param brokenBy what orders them, such as "size" or a measure's name; empty when they are equal in every figure, so
 *     that only their names do
 */
public record Tie(List<String> with, Optional<String> brokenBy) {
    public Tie {
        with = List.copyOf(with);
    }
}
