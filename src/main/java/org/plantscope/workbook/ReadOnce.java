package org.plantscope.workbook;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.workbook.internal.finding.SheetFinder;
import org.plantscope.workbook.internal.owntable.ChoicesSheet;
import org.plantscope.workbook.table.Names;

/** The input sheets whose cells are only read through once, and so need not be loaded. */
final class ReadOnce {
    private ReadOnce() {}

    /** None where an input's formula might look into them, or a draft might be made from them or written over them. */
    static Set<String> sheets(Set<String> all, Set<String> withFormulas) {
        boolean mayBeDrafted = all.stream().anyMatch(name -> name.startsWith(ChoicesSheet.TITLE))
                || all.stream().map(SheetFinder::named).noneMatch(Optional.of(InputSheet.MEASURES)::equals);
        if (mayBeDrafted || withFormulas.stream().anyMatch(ReadOnce::mayBeRead)) {
            return Set.of();
        }
        return all.stream().filter(name -> SheetFinder.named(name).isPresent()).collect(Collectors.toSet());
    }

    private static boolean mayBeRead(String name) {
        return SheetFinder.named(name).isPresent()
                || Stream.of(InputSheet.values()).anyMatch(input -> Names.isNearMiss(name, input.title()));
    }
}
