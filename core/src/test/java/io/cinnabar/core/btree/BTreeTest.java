package io.cinnabar.core.btree;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.keys.Signposts;
import io.cinnabar.core.nodes.MapEngineContract;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.time.LocalDate;
import java.time.chrono.JapaneseDate;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BTreeTest implements MapEngineContract<Object> {
    private static final BTree PAIRS = new BTree(Order.NATURAL, 2, 4);
    private static final BTree KEYS = new BTree(Order.NATURAL, 1, 4);

    @Test
    void theCheckerCanFail() {
        Object[] low = {1, 2};
        Object[] high = {3, 4};
        assertBroken("keys ascend", () -> check(high, low));
        assertBroken("half full", () -> check(low, new Object[] {3}));
        assertBroken("level", () -> check(new Object[] {-1, 0}, Branch.of(KEYS, new Object[] {low, high})));
        Object[] children = {low, high};
        assertBroken("counts", () -> BTreeInvariants.check(KEYS, Branch.of(KEYS, new Object[] {1, 3}, children, 5)));
        assertBroken("first key", () -> BTreeInvariants.check(KEYS, Branch.of(KEYS, new Object[] {1, 2}, children, 4)));
        Branch three = Branch.of(KEYS, new Object[] {low, high, new Object[] {5, 6}});
        Signposts stale = Signposts.of(Order.NATURAL, new Object[] {1, 3, 7});
        assertBroken("signposts", () -> BTreeInvariants.check(KEYS, new Branch(three.keys, three.children, 6, stale)));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 8, 32})
    void everySliceIsSound(int width) {
        BTree tree = new BTree(Order.NATURAL, 1, width);
        int size = 150;
        Object root = tree.load(Fixtures.range(0, size).toArray());
        for (int from = 0; from < size; from++) {
            for (int to = from + 1; to <= size; to++) {
                Object slice = BTreeSelect.slice(tree, root, from, to);
                assertEquals(to - from, BTreeInvariants.check(tree, slice));
                assertEquals(from, BTree.firstKey(slice));
                assertEquals(to - 1, tree.lastKey(slice));
            }
        }
    }

    /** These keys have signposts, but for the last kinds, which tie too often or mix classes. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 32})
    void keysWithOrdinalsAgreeWithATreeSet(int width) {
        Random random = new Random(width);
        String[] folders = {"", "/srv/", "/srv/data/alpha/", "/srv/data/alphabet", "/srv/data/\u00FF\u0416/"};
        List<Supplier<Object>> kinds = List.of(
                () -> random.nextLong(-300, 300) << 55,
                () -> new UUID(random.nextInt(150), random.nextInt(4)),
                () -> folders[random.nextInt(folders.length)] + "1\0002".repeat(random.nextInt(2)) + random.nextInt(90),
                () -> "/a/long/common/prefix/".substring(0, random.nextInt(9) == 0 ? random.nextInt(22) : 22)
                        + random.nextInt(600),
                () -> new UUID(0, random.nextInt(600)),
                () -> {
                    LocalDate day = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(600));
                    return random.nextInt(20) == 0 ? JapaneseDate.from(day) : day;
                });
        BTree tree = new BTree(Order.NATURAL, 1, width);
        for (Supplier<Object> kind : kinds) {
            Object root = BTree.EMPTY;
            TreeSet<Object> model = new TreeSet<>();
            for (int step = 0; step < 3000; step++) {
                Object key = kind.get();
                assertEquals(model.floor(key), BTreeSearch.neighbour(tree, root, key, Neighbour.FLOOR));
                if (random.nextInt(3000) > step) {
                    root = BTreeUpdate.put(tree, root, key, null);
                    model.add(key);
                } else {
                    root = BTreeUpdate.remove(tree, root, key);
                    model.remove(key);
                }
                if (step % 20 == 0) {
                    assertEquals(model.size(), BTreeInvariants.check(tree, root));
                }
            }
        }
    }

    private static void check(Object left, Object right) {
        BTreeInvariants.check(KEYS, Branch.of(KEYS, new Object[] {left, right}));
    }

    @Override
    public Object load(SortedMap<Key, Integer> entries) {
        return PAIRS.load(MapEngineContract.flatten(entries));
    }

    @Override
    public Object put(Object tree, Key key, Update update) {
        return BTreeUpdate.put(PAIRS, tree, key, update);
    }

    @Override
    public Object remove(Object tree, Key key) {
        return BTreeUpdate.remove(PAIRS, tree, key);
    }

    @Override
    public Object merge(Object left, Object right, Merge merge) {
        return BTreeMerge.merge(PAIRS, left, right, merge);
    }

    @Override
    public boolean yieldsAny(Object left, Object right, Merge merge) {
        return BTreeMerge.yieldsAny(PAIRS, left, right, merge);
    }

    @Override
    public Object find(Object tree, Key key) {
        return BTreeSearch.find(PAIRS, tree, key);
    }

    @Override
    public int check(Object tree) {
        return BTreeInvariants.check(PAIRS, tree);
    }
}
