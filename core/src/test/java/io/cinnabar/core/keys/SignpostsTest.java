package io.cinnabar.core.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.LocalDate;
import java.time.chrono.JapaneseDate;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignpostsTest {
    @Test
    void onlyThreeOrMoreKeysOfOneNaturallyOrderedClassHaveThem() {
        assertNotNull(of(1, 2, 3));
        assertNotNull(of("a", "b", "c"));
        assertNull(of(1, 2));
        assertNull(of('a', 'b', 'c'));
        assertNull(Signposts.of(Order.of(Comparator.reverseOrder()), new Object[] {3, 2, 1}));
        LocalDate day = LocalDate.of(2020, 1, 1);
        assertNull(of(day, day.plusDays(1), JapaneseDate.from(day.plusDays(2))));
    }

    @Test
    void upToAThirdOfTheOrdinalsMayTie() {
        assertNotNull(of(ids(0, 0, 1)));
        assertNotNull(of(ids(0, 0, 0, 1)));
        assertNull(of(ids(0, 1, 1)));
        assertNull(of(ids(0, 1, 1, 1, 2, 3)));
        assertNotNull(of(ids(0, 1, 1, 1, 2, 3, 4)));
    }

    @Test
    void theyLeadToTheLastKeyThatIsNotGreater() {
        checkFloors(-5, 0, 3, 4, 9, 10, 11, 20, 21, 22, 30, 31);
        checkFloors(ids(0, 0, 1, 1, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9));
        checkFloors(
                "",
                "a",
                "path/",
                "path/a",
                "path/b",
                "path/long name 1",
                "path/long name 2",
                "path/long name 3",
                "path/long name 4",
                "path/x",
                "path/y",
                "path/z",
                "q");
    }

    @Test
    void theyDoNotKnowAKeyWithoutAnOrdinal() {
        Object[] keys = {1, 2, 3};
        assertEquals(-1, of(keys).floor(keys, "2", Order.NATURAL.ordinal("2")));
    }

    /** Every other key is in the branch, and all are sought. */
    private static void checkFloors(Object... ascending) {
        Object[] keys = IntStream.range(0, ascending.length / 2)
                .mapToObj(i -> ascending[2 * i + 1])
                .toArray();
        Signposts signposts = of(keys);
        for (int i = 0; i < ascending.length; i++) {
            assertEquals(
                    Math.max(0, i - 1) / 2, signposts.floor(keys, ascending[i], Order.NATURAL.ordinal(ascending[i])));
        }
    }

    private static Object[] ids(int... ordinals) {
        return IntStream.range(0, ordinals.length)
                .mapToObj(i -> new UUID(ordinals[i], i))
                .toArray();
    }

    private static Signposts of(Object... keys) {
        return Signposts.of(Order.NATURAL, keys);
    }
}
