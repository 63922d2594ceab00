package io.cinnabar.core.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

/** Orders that get no help from ordinals, and the checks of what a user supplies. */
class ComparatorOrderTest {
    private static final Order REVERSE = Order.of(Comparator.reverseOrder());

    @Test
    void theNaturalComparatorIsTheNaturalOrder() {
        assertSame(Order.NATURAL, Order.of(Comparator.naturalOrder()));
        assertSame(Order.NATURAL, Order.ofNullable(null));
        assertFalse(REVERSE.isNatural());
        assertThrows(NullPointerException.class, () -> Order.of(null));
    }

    @Test
    void aComparatorRulesEvenKeysWithOrdinals() {
        Object[] keys = {8, 6, 4, 2};
        for (int key = 1; key <= 9; key++) {
            assertEquals(Arrays.binarySearch(keys, key, REVERSE.comparator()), REVERSE.search(keys, 0, 1, key));
        }
        assertArrayEquals(keys, REVERSE.sortDistinct(new Object[] {2, 8, 4, 8, 6}));
        assertArrayEquals(new Object[] {2, "b", 1, "c"}, REVERSE.sortPairs(new Object[] {1, "a", 2, "b", 1, "c"}));
    }

    @Test
    void noKeysAreInOrder() {
        assertThat(Order.NATURAL.sortDistinct(new Object[0])).isEmpty();
        assertThat(Order.NATURAL.sortPairs(new Object[0])).isEmpty();
        Order.NATURAL.checkAscending(new Object[0]);
    }

    @Test
    void aLoneKeyThatHasNoOrderIsRefused() {
        assertThrows(ClassCastException.class, () -> Order.NATURAL.sortDistinct(new Object[] {new Object()}));
        assertThrows(ClassCastException.class, () -> Order.NATURAL.sortPairs(new Object[] {new Object(), 1}));
        assertThrows(ClassCastException.class, () -> Order.NATURAL.checkAscending(new Object[] {new Object()}));
    }

    @Test
    void keysOfMixedClassesAreNotSortedByOrdinal() {
        assertThrows(ClassCastException.class, () -> Order.NATURAL.sortDistinct(new Object[] {1, 2L}));
        assertFalse(TicketSort.suits(new Object[] {'b', 'c', 'a'}, 1));
    }

    @Test
    void aRangeMayBeEmptyButNotReversed() {
        REVERSE.checkRange(2, 1);
        REVERSE.checkRange(1, 1);
        assertThrows(IllegalArgumentException.class, () -> REVERSE.checkRange(1, 2));
    }

    @Test
    void keysThatDoNotAscendStrictlyAreNamed() {
        Order.NATURAL.checkAscending(new Object[] {1, 2, 3});
        assertThat(assertThrows(
                        IllegalArgumentException.class, () -> Order.NATURAL.checkAscending(new Object[] {1, 3, 2})))
                .hasMessageEndingWith("3 comes before 2, at index 2");
        assertThrows(IllegalArgumentException.class, () -> Order.NATURAL.checkAscending(new Object[] {1, 1}));
    }
}
