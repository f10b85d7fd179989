package org.plantscope.solver.internal.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class SparseProgramTest {
    private final SparseProgram program = new SparseProgram(
            new double[3],
            0,
            new boolean[3],
            List.of(new SparseRow(new int[] {1, 2}, new double[] {1, 1}, 1, 1, SparseRow.Kind.SUPPLY)),
            List.of());

    @Test
    void aPartRenumbersTheColumnsOfItsRows() {
        assertThat(part(2, 1).rows.get(0).columns).containsExactly(1, 0);
    }

    @Test
    void aPartThatLacksAColumnOfItsRowsIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> part(0, 1));
    }

    private SparseProgram part(int... columns) {
        return program.part(columns, new double[columns.length], new int[] {0}, new int[0]);
    }
}
