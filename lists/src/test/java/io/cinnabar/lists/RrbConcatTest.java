package io.cinnabar.lists;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The seams of the radix tree, where other libraries have shipped the most bugs. */
class RrbConcatTest {
    @Test
    void everySliceOfANarrowTreeJoinsEveryOther() {
        int size = 72;
        PersistentList<Integer> whole = ListShape.RRB_OF_4.copyOf(range(0, size));
        for (int from = 0; from < size; from += 5) {
            for (int to = from; to <= size; to++) {
                for (int start = 0; start < size; start += 3) {
                    for (int end = start; end <= size; end += 7) {
                        PersistentList<Integer> joined = whole.subList(from, to).concat(whole.subList(start, end));
                        ListInvariants.check(joined);
                        assertEquals(
                                Stream.concat(range(from, to).stream(), range(start, end).stream())
                                        .toList(),
                                joined);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.lists.ListShape#radixTrees")
    void sizesOnAndBesideEachPowerOfTheWidthJoin(ListShape shape) {
        List<PersistentList<Integer>> lists = IntStream.of(4, 16, 32, 64, 256, 512, 1024, 1056, 4096, 32_768)
                .flatMap(size -> IntStream.of(size - 1, size, size + 1))
                .mapToObj(size -> shape.copyOf(range(0, size)))
                .toList();
        for (PersistentList<Integer> left : lists) {
            for (PersistentList<Integer> right : lists) {
                PersistentList<Integer> joined = left.concat(right);
                ListInvariants.check(joined);
                assertTrue(joined.startsWith(left) && joined.endsWith(right));
                assertEquals(left.size() + right.size(), joined.size());
            }
        }
    }

    /** Slices that straddle a high boundary are two long chains, which is the worst that a seam can meet. */
    @ParameterizedTest
    @MethodSource("io.cinnabar.lists.ListShape#radixTrees")
    void manyThinSlicesStayShallow(ListShape shape) {
        Random random = new Random(1);
        PersistentList<Integer> whole = shape.copyOf(range(0, 70_000));
        PersistentList<Integer> list = shape.empty();
        Deque<Integer> model = new ArrayDeque<>();
        for (int i = 0; i < 1500; i++) {
            int boundary = 1 << random.nextInt(8, 17);
            PersistentList<Integer> piece = whole.subList(
                    boundary - random.nextInt(1 << random.nextInt(9)),
                    boundary + random.nextInt(1 << random.nextInt(9)));
            if (random.nextBoolean()) {
                list = list.concat(piece);
                model.addAll(piece);
            } else {
                list = piece.concat(list);
                piece.reverse().forEach(model::addFirst);
            }
            ListInvariants.check(list);
        }
        assertEquals(List.copyOf(model), list);
    }

    @Test
    void aListOfTheGreatestSizeWorks() {
        PersistentList<Integer> list = PersistentList.copyOf(range(0, 77));
        while (list.size() < 1 << 30) {
            list = list.concat(list);
        }
        PersistentList<Integer> full = list.concat(list.take(Integer.MAX_VALUE - list.size()));
        new Random(1).ints(1000, 0, Integer.MAX_VALUE).forEach(index -> {
            assertEquals(index % 77, full.get(index));
            assertEquals(-1, full.withReplaced(index, -1).drop(index).first());
            assertEquals(
                    -1,
                    full.withoutLast().withInserted(index, -1).take(index + 1).last());
        });
        assertEquals((Integer.MAX_VALUE - 1) % 77, full.last());
        List<Supplier<?>> tooLong = List.of(
                () -> full.withLast(0),
                () -> full.withFirst(0),
                () -> full.withInserted(5, 0),
                () -> full.concat(full));
        tooLong.forEach(update -> assertThatThrownBy(update::get).hasMessageContaining("limit of 2147483647"));
    }
}
