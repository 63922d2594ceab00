package io.cinnabar.sets;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RangesArithmeticTest {
    @Property(tries = 500, seed = "1")
    void agreesWithArithmeticOnEachMember(@ForAll long seed, @ForAll @IntRange(min = -5, max = 5) int factor) {
        Random random = new Random(seed);
        int[] left =
                random.ints(random.nextInt(40), -20, 20).distinct().sorted().toArray();
        int[] right = random.nextBoolean()
                ? Arrays.copyOf(left, left.length / 2)
                : random.ints(random.nextInt(8), -20, 20).distinct().sorted().toArray();
        Ranges set = Ranges.of(left);
        assertMembers(IntStream.of(left).map(i -> -i), set.negate());
        assertMembers(IntStream.of(left).map(i -> i * factor), set.dilation(factor));
        assertMembers(IntStream.of(left).flatMap(i -> IntStream.of(right).map(j -> i + j)), set.plus(Diet.of(right)));
        assertMembers(
                factor == 0
                        ? IntStream.of(left).map(i -> 0)
                        : IntStream.rangeClosed(-20, 20).filter(i -> set.contains(i * factor)),
                set.contraction(factor));
        assertEquals(Integer.signum(Arrays.compare(left, right)), set.compareLexicographically(Diet.of(right)));
        assertEquals(
                Integer.signum(Arrays.compare(right, left)), Ranges.of(right).compareLexicographically(set));
        if (left.length > 0) {
            assertEquals(left[(left.length - 1) / 2], set.median());
            assertEquals(
                    set.ranges(),
                    Stream.concat(set.findFirstRange().stream(), set.withoutFirstRange().ranges().stream())
                            .toList());
        }
    }

    @Test
    void overflowIsAnError() {
        Ranges all = Ranges.all();
        Stream.<Supplier<?>>of(
                        all::negate,
                        () -> all.dilation(2),
                        () -> all.contraction(-1),
                        () -> all.plus(Ranges.of(1)),
                        () -> Ranges.of(2).dilation(Integer.MIN_VALUE))
                .forEach(call -> assertThatThrownBy(call::get)
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessageContaining("would pass the limit"));
        assertEquals(-1, all.median());
        assertEquals(Set.of(0, 1), all.contraction(Integer.MIN_VALUE));
        assertEquals(all.withoutFirst(), all.withoutFirst().negate());
        assertThatThrownBy(Ranges.empty()::median).isInstanceOf(NoSuchElementException.class);
    }

    private static void assertMembers(IntStream expected, Ranges actual) {
        IntSetInvariants.check(actual);
        assertEquals(expected.boxed().collect(Collectors.toSet()), actual);
    }
}
