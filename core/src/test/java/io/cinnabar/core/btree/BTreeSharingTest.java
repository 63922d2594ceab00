package io.cinnabar.core.btree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the B+ tree shares, how full it makes its nodes, and how few keys it reads. */
class BTreeSharingTest {
    private static final BTree NARROW = new BTree(Order.NATURAL, 1, 4);

    private final AtomicLong comparisons = new AtomicLong();
    private final BTree counting = new BTree(
            Order.of((Integer a, Integer b) -> {
                comparisons.incrementAndGet();
                return a.compareTo(b);
            }),
            1,
            8);

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void loadingLeavesAnEighthOfEachNodeFree(int stride) {
        BTree tree = stride == 1 ? BTree.ofKeys(Order.NATURAL) : BTree.ofPairs(Order.NATURAL);
        Branch root = (Branch) tree.load(Fixtures.range(0, 2 * 28 * 28 * stride).toArray());
        assertEquals(2, root.children.length);
        leaves(root).forEach(leaf -> assertEquals(28, tree.size(leaf)));
        assertEquals(0, BTree.height(tree.load(Fixtures.range(0, 32 * stride).toArray())));
    }

    @Test
    void aNodeSplitsOnlyWhenItOverflows() {
        Object full = BTreeUpdate.put(NARROW, load(NARROW, 0, 3, 1), 3, null);
        assertEquals(List.of(4), sizes(full));
        Object split = BTreeUpdate.put(NARROW, full, 4, null);
        assertEquals(List.of(2, 3), sizes(split));
        Object refilled = BTreeUpdate.put(NARROW, split, 5, null);
        assertEquals(List.of(2, 4), sizes(refilled));
        assertEquals(List.of(2, 2), sizes(BTreeUpdate.remove(NARROW, split, 4)));
        assertEquals(List.of(4), sizes(BTreeUpdate.remove(NARROW, split, 0)));
    }

    @Test
    void anUpdateSharesTheKeysOfABranchWhileTheyStay() {
        Branch root = (Branch) load(NARROW, 0, 12, 1);
        assertSame(root.keys, ((Branch) BTreeUpdate.remove(NARROW, root, 5)).keys);
    }

    @Test
    void slicesAndFiltersShareTheLeavesThatTheyKeepWhole() {
        Object root = load(NARROW, 0, 64, 1);
        Object[] quarters = ((Branch) root).children;
        assertSame(quarters[1], BTreeSelect.slice(NARROW, root, 16, 32));
        assertEquals(leaves(root).subList(1, 15), leaves(BTreeSelect.slice(NARROW, root, 4, 60)));
        assertEquals(
                leaves(root).subList(1, 16),
                leaves(BTreeSelect.filter(NARROW, root, (key, same) -> (Integer) key >= 4)));
        Object halves = Branch.of(NARROW, new Object[] {new Object[] {0, 1}, new Object[] {2, 3}, new Object[] {4, 5}});
        assertEquals(leaves(halves).subList(0, 2), leaves(BTreeSelect.slice(NARROW, halves, 0, 4)));
    }

    @Test
    void aWalkStartsAtAnyIndexAndEndsAtTheLastKey() {
        BTree pairs = new BTree(Order.NATURAL, 2, 4);
        Object root = pairs.load(Fixtures.range(0, 80).toArray());
        for (int from = 0; from < 40; from++) {
            KeyIterator<Object> keys = BTreeIterator.ascending(pairs, root, from);
            for (int i = from; i < 40; i++) {
                assertEquals(2 * i, keys.next());
                assertEquals(2 * i + 1, keys.value());
            }
            assertThrows(NoSuchElementException.class, keys::next);
        }
        List<Object> values = new ArrayList<>();
        BTreeIterator.values(pairs, root).forEachRemaining(values::add);
        assertEquals(IntStream.range(0, 40).mapToObj(i -> 2 * i + 1).toList(), values);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "51, 1", "1, 2", "1, 33", "0, 40", "100, 7"})
    void keysAreAddedAndRemovedHoweverTheyAreSpaced(int from, int step) {
        Object evens = load(NARROW, 0, 200, 2);
        for (int count : new int[] {0, 1, 2, 6, 40}) {
            Object other = load(NARROW, from, from + count * step, step);
            Set<Object> expected = new TreeSet<>(keys(evens));
            expected.addAll(keys(other));
            assertEquals(List.copyOf(expected), keys(BTreeMerge.merge(NARROW, evens, other, Merge.UNION)));
            keys(other).forEach(expected::remove);
            assertEquals(List.copyOf(expected), keys(BTreeMerge.merge(NARROW, evens, other, Merge.DIFFERENCE)));
            assertEquals(
                    keys(other).stream().filter(keys(evens)::contains).toList(),
                    keys(BTreeMerge.merge(NARROW, evens, other, Merge.INTERSECTION)));
        }
    }

    @Test
    void mergingSkipsWhatIsSharedOrLiesApart() {
        Object base = load(counting, 0, 3000, 1);
        Object derived = BTreeUpdate.remove(counting, base, 1500);
        Object beyond = load(counting, 3000, 3100, 1);
        Object few = load(counting, 1000, 3000, 900);
        assertThat(cost(base, derived, Merge.SYMMETRIC_DIFFERENCE, 1)).isLessThan(60);
        assertThat(cost(base, beyond, Merge.UNION, 3100)).isLessThan(40);
        assertThat(cost(base, few, Merge.INTERSECTION, 3)).isLessThan(200);
        assertThat(cost(few, base, Merge.INTERSECTION, 3)).isLessThan(200);
        assertThat(cost(base, few, Merge.DIFFERENCE, 2997)).isLessThan(80);
        assertThat(cost(base, load(counting, 1000, 1200, 1), Merge.DIFFERENCE, 2800))
                .isLessThan(600);
        assertThat(leaves(BTreeMerge.merge(counting, base, beyond, Merge.UNION)))
                .containsAll(leaves(base));
    }

    @Test
    void aQuestionStopsAtTheFirstAnswer() {
        assertTrue(BTreeMerge.yieldsAny(
                counting, load(counting, 0, 1000, 2), load(counting, 0, 1000, 3), Merge.INTERSECTION));
        assertThat(comparisons.get()).isLessThan(50);
    }

    @Test
    void aCutLeafThatIsHalfFullLeavesItsNeighboursAlone() {
        Object root = load(NARROW, 0, 16, 1);
        assertEquals(List.of(2, 4, 4, 4), sizes(BTreeSelect.slice(NARROW, root, 2, 16)));
        assertEquals(List.of(4, 2), sizes(BTreeSelect.slice(NARROW, root, 0, 6)));
        assertEquals(List.of(4), sizes(BTreeSelect.slice(NARROW, root, 2, 6)));
    }

    @Test
    void keysThatInterleaveAreMergedInLinearTime() {
        assertThat(cost(load(counting, 0, 1000, 2), load(counting, 1, 1000, 2), Merge.UNION, 1000))
                .isLessThan(2000);
    }

    @Test
    void aNodeIsFilledAsSoonAsHalfANodeWouldRemain() {
        BTree tree = BTree.ofKeys(Order.NATURAL);
        assertEquals(List.of(21, 22), sizes(load(tree, 0, 43, 1)));
        assertEquals(List.of(28, 16), sizes(load(tree, 0, 44, 1)));
        Branch root = (Branch) load(tree, 0, 44 * 28, 1);
        assertThat(Stream.of(root.children).map(tree::degree)).containsExactly(28, 16);
    }

    @Test
    void aMapIsLoadedAndFilteredIntoTheShapeOfASet() {
        BTree set = new BTree(Order.NATURAL, 1, 8);
        BTree map = new BTree(Order.NATURAL, 2, 8);
        Random random = new Random(1);
        for (int size = 0; size < 100; size++) {
            Set<Object> gone = Set.copyOf(random.ints(8, 0, 100).boxed().toList());
            Object pairs =
                    map.load(IntStream.range(0, 2 * size).mapToObj(at -> at / 2).toArray());
            assertEquals(
                    sizes(BTreeSelect.filter(set, load(set, 0, size, 1), (key, value) -> !gone.contains(key))),
                    leaves(BTreeSelect.filter(map, pairs, (key, value) -> !gone.contains(key))).stream()
                            .map(map::size)
                            .toList());
        }
    }

    @Test
    void treesOfOneLeafNeedNoAssembler() {
        BTree tree = BTree.ofKeys(Order.NATURAL);
        Object[] full = Fixtures.range(0, 32).toArray();
        Object evens = load(tree, 0, 4, 2);
        Object odds = load(tree, 1, 4, 2);
        long assembler = Fixtures.allocatedBy(() -> new Assembler(tree));
        assertThat(Fixtures.allocatedBy(() -> tree.load(full))).isLessThan(assembler);
        assertThat(Fixtures.allocatedBy(() -> BTreeMerge.merge(tree, evens, odds, Merge.UNION)))
                .isLessThan(assembler);
        assertThat(Fixtures.allocatedBy(() -> BTreeSelect.slice(tree, full, 5, 5)))
                .isLessThan(assembler);
    }

    @Test
    void leavesAreMergedIntoOneBuffer() {
        LeafMerge leaves = new LeafMerge(NARROW, Merge.UNION);
        leaves.run(new Object[] {1, 3}, 0, new Object[] {2, 4}, 0);
        Object[] buffer = leaves.merged;
        leaves.run(new Object[] {5, 7}, 0, new Object[] {6, 8}, 0);
        assertSame(buffer, leaves.merged);
        assertThat(buffer).startsWith(5, 6, 7);
    }

    /** The keys are taken away, so a read of one would throw. */
    @Test
    void signpostsFindAChildWithoutReadingAKey() {
        Branch root = (Branch) load(NARROW, 0, 32, 2);
        Branch blind = new Branch(new Object[4], root.children, root.size, root.signposts);
        for (int key = 1; key < 32; key += 2) {
            assertEquals(key / 8, blind.childFor(Order.NATURAL, key, Order.NATURAL.ordinal(key)));
        }
    }

    @Test
    void treesLargeEnoughToBeReadAheadMergeAlike() {
        BTree tree = BTree.ofKeys(Order.NATURAL);
        for (IntFunction<Object> kind : List.<IntFunction<Object>>of(i -> i, i -> Integer.toString(100_000 + i))) {
            Object evens = tree.load(
                    IntStream.range(0, 10_100).map(i -> 2 * i).mapToObj(kind).toArray());
            Object odds = tree.load(IntStream.range(0, 10_100)
                    .map(i -> 2 * i + 1)
                    .mapToObj(kind)
                    .toArray());
            assertEquals(20_200, BTreeInvariants.check(tree, BTreeMerge.merge(tree, evens, odds, Merge.UNION)));
        }
    }

    @Test
    void keysAreScatteredIfTheyFallALeafApart() {
        Object four = load(NARROW, 0, 4, 1);
        assertTrue(ScatteredMerge.suits(NARROW, four, new Object[] {0, 4}, Merge.UNION));
        assertFalse(ScatteredMerge.suits(NARROW, four, new Object[] {0, 3}, Merge.UNION));
        assertTrue(ScatteredMerge.suits(counting, load(counting, 0, 100, 1), new Object[] {50}, Merge.UNION));
        assertEquals(0, comparisons.get());
    }

    /** The root is full, and each of its leaves becomes so. */
    @Test
    void scatteredKeysCopyTheirBranchOnce() {
        BTree tree = BTree.ofKeys(Order.NATURAL);
        Branch root = Branch.of(
                tree,
                IntStream.range(0, 32)
                        .mapToObj(i -> load(tree, 100 * i, 100 * i + 31, 1))
                        .toArray());
        Object[] few = (Object[]) load(tree, 50, 3200, 100);
        long oneByOne = Fixtures.allocatedBy(() -> {
            Object result = root;
            for (Object key : few) {
                result = BTreeUpdate.put(tree, result, key, null);
            }
            return result;
        });
        assertThat(Fixtures.allocatedBy(() -> ScatteredMerge.merge(tree, root, few, Merge.UNION)))
                .isLessThan(oneByOne * 9 / 10);
    }

    private long cost(Object left, Object right, Merge merge, int size) {
        comparisons.set(0);
        assertEquals(size, counting.size(BTreeMerge.merge(counting, left, right, merge)));
        return comparisons.get();
    }

    private static Object load(BTree tree, int from, int to, int step) {
        return tree.load(
                IntStream.iterate(from, i -> i < to, i -> i + step).boxed().toArray());
    }

    private static List<Object> keys(Object root) {
        BTreeInvariants.check(NARROW, root);
        return leaves(root).stream().flatMap(leaf -> Stream.of((Object[]) leaf)).toList();
    }

    private static List<Integer> sizes(Object root) {
        return leaves(root).stream().map(NARROW::size).toList();
    }

    private static List<Object> leaves(Object node) {
        return node instanceof Branch branch
                ? Stream.of(branch.children)
                        .flatMap(child -> leaves(child).stream())
                        .toList()
                : List.<Object>of(node);
    }
}
