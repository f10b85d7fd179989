package org.plantscope.workbook.internal.parts;

import java.util.Set;

/** Picks some of a workbook's sheets by name, before any is loaded. */
@FunctionalInterface
public interface SheetChoice {
    SheetChoice NONE = (all, withFormulas) -> Set.of();

    Set<String> among(Set<String> all, Set<String> withFormulas);
}
