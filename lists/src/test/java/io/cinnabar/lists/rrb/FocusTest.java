package io.cinnabar.lists.rrb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers over a tree, and each change between them, against a list. */
class FocusTest {
    private record Version(Middle middle, List<Object> model) {}

    private int next;

    /** The cursor mostly stays or moves a little, as an editor's does. Any recent version may be edited again. */
    @ParameterizedTest
    @CsvSource({"2, 1, 1", "2, 20, 2", "2, 70, 3", "3, 2, 4", "3, 70, 5", "4, 20, 6", "5, 3, 7"})
    void editingAgreesWithAList(int bits, int leaves, long seed) {
        Random random = new Random(seed);
        int width = 1 << bits;
        List<Version> versions = new ArrayList<>(List.of(loaded(bits, leaves)));
        int cursor = 0;
        for (int burst = 0; burst < 150; burst++) {
            Version version = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(3)));
            int reach = random.nextInt(5) == 0 ? version.model().size() : random.nextInt(3);
            cursor += random.nextInt(-reach, reach + 1);
            int action = random.nextInt(6);
            for (int i = action < 4 ? random.nextInt(2 * width) : 0; i >= 0; i--) {
                int size = version.model().size();
                cursor = Math.max(0, Math.min(cursor, size));
                int from = action == 2 ? Math.max(0, cursor - 1) : cursor;
                int spare = Math.min(size - version.middle().minLeaf(), size - from);
                int removed = Math.min(spare, action < 2 ? 0 : action < 4 ? 1 : random.nextInt(3 * width));
                int added = action < 2 ? 1 : action < 5 ? 0 : random.nextInt(width + 1);
                version = spliced(version, from, from + removed, added);
                cursor = from + added;
            }
            if (burst % 3 == 0) {
                List<Object> model = new ArrayList<>(version.model());
                int index = Math.floorMod(cursor + random.nextInt(-width, width), model.size());
                model.set(index, -1);
                version = new Version(version.middle().withElement(index, -1), model);
            }
            versions.add(version);
        }
        versions.forEach(FocusTest::check);
    }

    @Test
    void everyRangeCanGoFromAroundEveryFocus() {
        Version whole = loaded(2, 5);
        for (int place = 0; place <= 20; place++) {
            Version typed = spliced(spliced(whole, place, place, 2), place + 2, place + 2, 1);
            for (int from = 0; from < 23; from++) {
                for (int to = from + 1; to <= Math.min(23, from + 21); to++) {
                    check(spliced(typed, from, to, 0));
                }
            }
        }
    }

    @Test
    void typingLeavesTheTreeAloneUntilTheBufferIsFull() {
        Middle tree = loaded(3, 10).middle();
        assertNull(Typing.continued(tree, 20, -1));
        Middle middle = tree.spliced(20, 20, fresh(1));
        for (int at = 21; at < 28; at++) {
            assertNull(Typing.continued(middle, at - 1, -1));
            Middle typed = Typing.continued(middle, at, -1);
            assertNotNull(typed);
            assertSame(middle, typed.spliced(at, at + 1, Slots.NONE));
            middle = typed;
        }
        assertNull(Typing.continued(middle, 28, -1));
        assertSame(tree, ((Focus) middle.spliced(20, 28, fresh(8))).tree);
        assertSame(tree, middle.spliced(20, 28, Slots.NONE).settled());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunOfRemovalsChangesTheTreeOnceALeaf(boolean backwards) {
        Middle middle = loaded(4, 100).middle();
        List<RrbTree> trees = new ArrayList<>();
        for (int i = 0; i < 160; i++) {
            int at = backwards ? 799 - i : 800;
            middle = middle.spliced(at, at + 1, Slots.NONE);
            trees.add(((Focus) middle).tree);
        }
        assertEquals(1 + 10, trees.stream().distinct().count());
    }

    @Test
    void aRunOfRemovalsMayLeaveTheTreeOneLeastLeaf() {
        Middle middle = loaded(3, 1).middle().spliced(2, 3, Slots.NONE).spliced(2, 3, Slots.NONE);
        assertThat(((Focus) middle).buffer).containsExactly(4, 5, 6, 7);
    }

    @Test
    void aRemovalElsewhereTakesNothingIntoTheBuffer() {
        Middle middle = loaded(4, 10).middle().spliced(70, 70, fresh(2));
        assertThat(((Focus) middle.spliced(68, 69, Slots.NONE)).buffer).isEmpty();
        assertThat(((Focus) middle.spliced(73, 74, Slots.NONE)).buffer).isEmpty();
    }

    @Test
    void anEditSharesEveryOtherNode() {
        RrbTree before = loaded(3, 64).middle().settled();
        Piece old = Piece.of(before);
        Piece edited = Piece.of(before.spliced(100, 101, Slots.NONE).settled());
        assertEquals(List.of(2, 511), List.of(edited.height(), edited.size()));
        assertEquals(List.of(1, 127, 511), List.of(edited.childFor(100), edited.start(2), edited.start(8)));
        for (int child = 0; child < 8; child++) {
            assertEquals(child != 1, old.nodes()[child] == edited.child(child).identity());
            assertEquals(
                    child != 4, old.child(1).nodes()[child] == edited.child(1).nodes()[child]);
        }
        Piece leaf = edited.child(1).children().get(4);
        assertEquals(0, leaf.height());
        assertThat(leaf.elements()).containsExactly(96, 97, 98, 99, 101, 102, 103);
        assertSame(leaf.identity(), Piece.of(leaf.elements()).identity());
    }

    private Version spliced(Version version, int from, int to, int added) {
        Object[] inserted = fresh(added);
        List<Object> model = new ArrayList<>(version.model());
        model.subList(from, to).clear();
        model.addAll(from, List.of(inserted));
        Middle typed = from == to && added == 1 ? Typing.continued(version.middle(), from, inserted[0]) : null;
        Middle result = typed != null ? typed : version.middle().spliced(from, to, inserted);
        RrbInvariants.check(result);
        return new Version(result, model);
    }

    private Version loaded(int bits, int leaves) {
        Object[] elements = fresh(leaves << bits);
        return new Version(RrbTree.load(RrbTree.empty(bits), elements, elements.length), List.of(elements));
    }

    private Object[] fresh(int count) {
        next += count;
        return Fixtures.range(next - count, next).toArray();
    }

    private static void check(Version version) {
        for (Middle middle : List.of(version.middle(), version.middle().settled())) {
            RrbInvariants.check(middle);
            assertEquals(
                    version.model(),
                    IntStream.range(0, middle.size()).mapToObj(middle::get).toList());
            List<Object> chunks = new ArrayList<>();
            while (chunks.size() < middle.size()) {
                assertTrue(Collections.addAll(chunks, middle.chunkAt(chunks.size())));
            }
            assertEquals(version.model(), chunks);
        }
    }
}
