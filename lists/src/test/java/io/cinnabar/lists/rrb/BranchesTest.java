package io.cinnabar.lists.rrb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Single branches, and the rows that make them. */
class BranchesTest {
    private static final Object[] FULL = {1, 2, 3, 4};
    private static final Object[] HALF = {1, 2};

    @Test
    void copyingEndsLeavesTheRestOfTheTableAlone() {
        int[] table = {-1, -1, -1, -1};
        Branches.copyEnds(new Object[] {FULL, FULL, FULL, HALF}, 2, 1, 3, 100, table, 1);
        assertThat(table).containsExactly(-1, 108, 112, -1);
        Relaxed relaxed = new Relaxed(new Object[] {HALF, FULL, FULL, HALF}, new int[] {2, 6, 10, 12});
        Branches.copyEnds(relaxed, 2, 1, 3, 100, table, 1);
        assertThat(table).containsExactly(-1, 106, 110, -1);
    }

    @Test
    void aBranchIsStrictForAsLongAsAnIndexHasADigitForIt() {
        Object[] highest = {Branches.lifted(FULL, 4, 0, 28, 2)};
        assertSame(highest, Branches.of(highest, new int[] {4}, 30));
        assertThat(Branches.of(new Object[] {highest}, new int[] {4}, 32)).isInstanceOf(Relaxed.class);
        assertThat(Branches.lifted(FULL, 4, 0, 32, 2)).isInstanceOf(Relaxed.class);
    }

    @Test
    void withoutMarksTheGuessIsTheDigitOfTheIndex() {
        Relaxed relaxed = new Relaxed(new Object[] {HALF, FULL, FULL, FULL}, new int[] {2, 6, 10, 14});
        for (int index = 0; index < 14; index++) {
            assertEquals(index / 4, relaxed.guess(2, index));
            assertEquals((index + 2) / 4, relaxed.childFor(2, index));
        }
    }

    @Test
    void elementsFillTheFewestLeavesEvenly() {
        for (int count = 1; count <= 64; count++) {
            List<Integer> model = Fixtures.range(0, count);
            Object[] leaves = Branches.children(Row.ofLeaves(model.toArray(), 3).toBranch());
            assertEquals((count + 7) / 8, leaves.length);
            List<Object> elements = new ArrayList<>();
            for (Object leaf : leaves) {
                assertThat((Object[]) leaf).hasSizeBetween(count / leaves.length, (count - 1) / leaves.length + 1);
                Collections.addAll(elements, (Object[]) leaf);
            }
            assertEquals(model, elements);
        }
    }

    @Test
    void aRowOfFullNodesMakesNoTable() {
        Object[] full = Fixtures.range(0, 32).toArray();
        long strict = Fixtures.allocatedBy(() -> branchOf(full, full));
        long relaxed = Fixtures.allocatedBy(() -> branchOf(FULL, full));
        assertThat(relaxed - strict).isGreaterThanOrEqualTo(32 * Integer.BYTES);
    }

    private static Object branchOf(Object[] first, Object[] others) {
        Row row = new Row(5, 32).add(first, first.length);
        while (row.count() < 32) {
            row.add(others, others.length);
        }
        return row.toBranch();
    }
}
