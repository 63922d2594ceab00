package io.cinnabar.lists;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.rrb.Piece;
import io.cinnabar.lists.rrb.RrbTree;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** Edits as an editor makes them, across the buffers, the focus and the flat form. */
class RrbEditingTest {
    /** A list and its model, edited together. Each element is a new one. */
    private static final class Document {
        RrbList<Integer> list;
        final List<Integer> model;
        int cursor;
        int next;

        Document(ListShape shape, int size) {
            model = new ArrayList<>(range(0, size));
            list = (RrbList<Integer>) shape.copyOf(model);
            next = size;
        }

        void splice(int from, int to, int count) {
            List<Integer> inserted = range(next, next + count);
            next += count;
            list = list.splice(from, to, inserted.toArray());
            model.subList(from, to).clear();
            model.addAll(from, inserted);
            cursor = from + count;
        }

        /** Moves the cursor or not, and there types, rubs out in either direction, cuts or pastes. */
        void burst(Random random) {
            int reach = random.nextInt(4) == 0 ? model.size() : random.nextInt(3);
            cursor = Math.max(0, Math.min(cursor + random.nextInt(-reach, reach + 1), model.size()));
            int length = 1 + random.nextInt(1 << random.nextInt(8));
            int ahead = Math.min(length, model.size() - cursor);
            switch (random.nextInt(6)) {
                case 0, 1 -> repeat(length, () -> splice(cursor, cursor, 1));
                case 2 -> repeat(Math.min(length, cursor), () -> splice(cursor - 1, cursor, 0));
                case 3 -> repeat(ahead, () -> splice(cursor, cursor + 1, 0));
                case 4 -> repeat(Math.min(ahead, 1), () -> splice(cursor, cursor + ahead, 0));
                default -> splice(cursor, cursor + random.nextInt(ahead + 1), length);
            }
        }

        private static void repeat(int times, Runnable edit) {
            IntStream.range(0, times).forEach(unused -> edit.run());
        }
    }

    @Provide
    Arbitrary<ListShape> radixTrees() {
        return Arbitraries.of(ListShape.radixTrees().toList());
    }

    @Property(tries = 100, seed = "1")
    void everyOperationWorksWhereverTheEditsStopped(
            @ForAll("radixTrees") ListShape shape, @ForAll @IntRange(max = 11) int sizeBits, @ForAll long seed) {
        Random random = new Random(seed);
        Document document = new Document(shape, random.nextInt(1 << sizeBits));
        List<RrbList<Integer>> versions = new ArrayList<>();
        List<List<Integer>> models = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            document.burst(random);
            RrbList<Integer> list = document.list;
            List<Integer> model = List.copyOf(document.model);
            int cut = random.nextInt(model.size() + 1);
            check(model, list);
            check(model.subList(0, cut), list.take(cut));
            check(model.subList(cut, model.size()), list.drop(cut));
            check(Stream.concat(model.stream(), model.stream()).toList(), list.concat(list));
            RrbList<Integer> grown = list;
            for (int j = 0; j < 33; j++) {
                grown = grown.withFirst(j).withLast(j);
            }
            check(model, grown.subList(33, 33 + model.size()));
            assertEquals(
                    model,
                    list.pieces().stream().flatMap(RrbEditingTest::elements).toList());
            versions.add(list);
            models.add(model);
        }
        assertEquals(models, versions);
    }

    @Test
    void everyRangeOfAShortListTakesEveryCount() {
        for (int size = 0; size <= 14; size++) {
            for (int from = 0; from <= size; from++) {
                for (int to = from; to <= size; to++) {
                    for (int count = from == to ? 1 : 0; count <= 9; count++) {
                        Document document = new Document(ListShape.RRB_OF_4, size + 1);
                        document.list = document.list.withoutFirst();
                        document.model.remove(0);
                        document.splice(from, to, count);
                        check(document.model, document.list);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.lists.ListShape#radixTrees")
    void noRemovedElementStaysReachable(ListShape shape) {
        Random random = new Random(1);
        Document document = new Document(shape, 200);
        for (int i = 0; i < 150; i++) {
            document.burst(random);
            assertEquals(
                    document.model.size(),
                    GraphLayout.parseInstance(document.list).getClassCounts().count(Integer.class));
        }
    }

    /** An edit's time goes to the nodes that it makes, so bytes stand in for time. */
    @Test
    void aRunOfEditsAtOnePlaceAllocatesAboutWhatAppendingDoes() {
        RrbList<Integer> start = RrbList.copyOf(range(0, 100_000));
        long appending = bytes(start, (list, i) -> list.withLast(1));
        assertThat(bytes(start, (list, i) -> list.withInserted(50_000 + i, 1))).isLessThan(appending * 3 / 2);
        assertThat(bytes(start, (list, i) -> list.withoutIndex(50_000 - i))).isLessThan(appending * 2);
        assertThat(bytes(start, (list, i) -> list.withoutIndex(50_000))).isLessThan(appending * 2);
    }

    @Test
    void aShortListIsOneArrayHoweverItWasMade() {
        RrbList<Integer> grown = RrbList.empty();
        for (int i = 0; i < 16; i++) {
            grown = grown.withFirst(i).withLast(i);
        }
        assertEquals(32, grown.tail.length);
        RrbList<Integer> cut = RrbList.copyOf(range(0, 1000)).subList(90, 106);
        assertThat(cut.tail).containsExactlyElementsOf(range(90, 106));
        assertThatThrownBy(() -> cut.get(16))
                .isExactlyInstanceOf(IndexOutOfBoundsException.class)
                .hasMessage("Index 16 out of bounds for length 16");
        assertBroken("flat", () -> ListInvariants.check(new RrbList<>(new Object[] {1}, RrbTree.EMPTY, Slots.NONE)));
    }

    private interface Edit {
        RrbList<Integer> apply(RrbList<Integer> list, int step);
    }

    private static long bytes(RrbList<Integer> start, Edit edit) {
        return Fixtures.allocatedBy(() -> {
            RrbList<Integer> list = start;
            for (int i = 0; i < 10_000; i++) {
                list = edit.apply(list, i);
            }
            return list;
        });
    }

    private static Stream<Object> elements(Piece piece) {
        return piece.height() == 0
                ? Arrays.stream(piece.elements())
                : piece.children().stream().flatMap(RrbEditingTest::elements);
    }

    private static void check(List<Integer> model, RrbList<Integer> list) {
        ListInvariants.check(list);
        assertEquals(model, list);
        assertEquals(model, Arrays.asList(list.toArray()));
        assertEquals(model, IntStream.range(0, list.size()).mapToObj(list::get).toList());
    }
}
