package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.allocatedBy;
import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SliceByRankTest {
    private static final List<Integer> SQUARES =
            range(0, 25).stream().map(i -> i * i - 100).toList();

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void aSliceIsThatOfTheListOfElements(SetKind kind) {
        checkEverySlice(kind.<Integer>empty(Comparator.reverseOrder()).union(SQUARES));
        checkEverySlice(kind.sortedOf(List.<Integer>of()));
    }

    @ParameterizedTest
    @EnumSource
    void soIsAnIntSets(IntSetRepresentation representation) {
        checkEverySlice(representation.empty().union(SQUARES));
    }

    @Test
    void ranksBeyondASaturatedSizeAreLeftOut() {
        Ranges all = Ranges.empty().withRangeClosed(Integer.MIN_VALUE, Integer.MAX_VALUE);
        assertEquals(Ranges.empty().withRangeClosed(Integer.MIN_VALUE, -2), all.sliceByRank(0, Integer.MAX_VALUE));
    }

    @ParameterizedTest
    @EnumSource(names = {"BTREE", "BBB_TREE"})
    void aTreeWithRanksCopiesOnlyPaths(SetKind kind) {
        PersistentSortedSet<Integer> set = kind.sortedOf(range(0, 200_000));
        assertThat(allocatedBy(() -> set.sliceByRank(30_001, 170_003))).isLessThan(20_000);
    }

    private static void checkEverySlice(PersistentSortedSet<Integer> set) {
        List<Integer> list = List.copyOf(set);
        for (int from = 0; from <= list.size(); from++) {
            for (int to = from; to <= list.size(); to++) {
                PersistentSortedSet<Integer> slice = set.sliceByRank(from, to);
                assertEquals(list.subList(from, to), List.copyOf(slice));
                assertEquals(set.getClass(), slice.getClass());
                assertEquals(set.comparator(), slice.comparator());
            }
        }
        assertSame(set, set.sliceByRank(0, set.size()));
        assertThatThrownBy(() -> set.sliceByRank(0, 99))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContaining("99");
        assertThrows(IndexOutOfBoundsException.class, () -> set.sliceByRank(-1, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> set.sliceByRank(1, 0));
    }
}
