package io.cinnabar.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.core.Folded;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MutableArrayTest {
    @Property(tries = 100, seed = "1")
    void updatesMatchAnArrayList(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> model = new ArrayList<>(Fixtures.range(0, random.nextInt(1, 80)));
        MutableArray<Integer> array = MutableArray.copyOf(model);
        MutableArray<Integer> copy = array.copy();
        for (int step = 0; step < 50; step++) {
            int i = random.nextInt(model.size());
            int j = random.nextInt(i, model.size());
            int element = random.nextInt(100);
            switch (random.nextInt(5)) {
                case 0 -> assertEquals(model.set(i, element), array.set(i, element));
                case 1 -> {
                    Collections.swap(model, i, j);
                    array.swap(i, j);
                }
                case 2 -> {
                    Collections.fill(model.subList(i, j), element);
                    array.fill(i, j, element);
                }
                case 3 -> {
                    model.sort(Comparator.comparing(x -> x % 7));
                    array.sort(Comparator.comparing(x -> x % 7));
                }
                default -> {
                    model.replaceAll(x -> x + element);
                    array.replaceAll(x -> x + element);
                }
            }
            assertEquals(model, array);
        }
        assertEquals(Fixtures.range(0, model.size()), copy);
    }

    @Test
    void aFailureChangesNothing() {
        List<Integer> shuffled = Fixtures.shuffled(Fixtures.range(0, 100), 1);
        MutableArray<Integer> array = MutableArray.copyOf(shuffled);
        AtomicInteger fuel = new AtomicInteger(300);
        assertThrows(
                ArithmeticException.class,
                () -> array.sort((a, b) -> (a - b) * Integer.signum(1000 / fuel.decrementAndGet())));
        assertThrows(NullPointerException.class, () -> array.replaceAll(x -> x == 50 ? null : 0));
        assertThrows(IndexOutOfBoundsException.class, () -> array.swap(0, 100));
        assertThrows(IndexOutOfBoundsException.class, () -> array.swap(100, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> array.fill(90, 101, 0));
        assertEquals(shuffled, array);
    }

    @Test
    void theOtherOperationsMakeNewArrays() {
        MutableArray<Integer> array = MutableArray.of(1, 3, 5);
        Comparator<Integer> order = Comparator.naturalOrder();
        assertEquals(List.of(1, 3, 5, 0), array.resize(4, 0));
        assertEquals(List.of(1), array.resize(1, 0));
        assertEquals(List.of(1, 3, 5, 7), array.concat(List.of(7)));
        assertEquals(List.of("1a", "3b", "5c"), array.zipWith(List.of("a", "b", "c"), (x, y) -> x + y));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> array.zipWith(List.of(1), Integer::sum))
                .withMessageContaining("3 and 1");
        assertEquals(
                new Folded<>(MutableArray.of(0, 1, 4), 9), array.mapFold(0, (sum, x) -> new Folded<>(sum, sum + x)));
        assertEquals("135", array.fold("", (text, x) -> text + x));
        assertEquals("531", array.foldRight("", (text, x) -> text + x));
        assertThat(array.binarySearch(5, order)).hasValue(2);
        assertThat(array.floorIndex(4, order)).hasValue(1);
        assertThat(array.compareSizeFirst(MutableArray.of(9), order)).isPositive();
        assertThat(array.compareSizeFirst(MutableArray.of(1, 4, 0), order)).isNegative();
        assertEquals(List.of(1, 3, 5), array);
    }
}
