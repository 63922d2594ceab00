package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.maps.spatial.RNode;
import io.cinnabar.maps.spatial.RTreeInvariants;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RTreeTest {
    private static Box box(Random random, int space, int side) {
        double x = random.nextInt(space);
        double y = random.nextInt(space);
        return new Box(x, x + random.nextInt(side), y, y + random.nextInt(side));
    }

    @Property(tries = 15, seed = "1")
    void allThreeRegionsMatchAList(@ForAll long seed) {
        Random random = new Random(seed);
        check(
                random,
                () -> {
                    double min = random.nextInt(300);
                    return new Interval(
                            random.nextInt(99) == 0 ? Double.NEGATIVE_INFINITY : min, min + random.nextInt(20));
                },
                interval -> interval.distanceTo(100));
        check(random, () -> box(random, 60, 15), box -> box.distanceTo(20, 30));
        check(
                random,
                () -> {
                    Box base = box(random, 20, 8);
                    double z = random.nextInt(20);
                    return new Box3d(base.minX(), base.maxX(), base.minY(), base.maxY(), z, z + random.nextInt(8));
                },
                box -> box.distanceTo(1, 2, 30));
    }

    private static <R extends Region<R>> void check(Random random, Supplier<R> regions, ToDoubleFunction<R> score) {
        List<Map.Entry<R, Integer>> model =
                new ArrayList<>(Stream.generate(() -> Map.entry(regions.get(), random.nextInt(3)))
                        .limit(random.nextInt(600))
                        .toList());
        RTree<R, Integer> first = RTree.copyOf(Fixtures.oneShot(model));
        PersistentBag<Map.Entry<R, Integer>> atFirst = PersistentBag.copyOf(model);
        RTree<R, Integer> tree = first;
        for (int round = 0; round < 8; round++) {
            int removals = random.nextInt(6);
            for (int step = 0; step < 200; step++) {
                if (random.nextInt(5) < removals && !model.isEmpty()) {
                    Map.Entry<R, Integer> entry = model.remove(random.nextInt(model.size()));
                    assertTrue(tree.contains(entry));
                    tree = tree.without(entry.getKey(), entry.getValue());
                } else {
                    Map.Entry<R, Integer> entry = Map.entry(regions.get(), random.nextInt(3));
                    model.add(entry);
                    tree = tree.with(entry.getKey(), entry.getValue());
                }
            }
            RTreeInvariants.check(tree.root, true);
            R query = regions.get();
            PersistentBag<Map.Entry<R, Integer>> all = PersistentBag.copyOf(model);
            assertEquals(all, PersistentBag.copyOf(tree));
            assertEquals(model.size(), tree.size());
            assertSame(tree, tree.without(query, 9));
            assertEquals(
                    all.filter(entry -> entry.getKey().intersects(query)),
                    PersistentBag.copyOf(tree.intersecting(query)));
            assertEquals(
                    all.filter(entry -> entry.getKey().encloses(query)), PersistentBag.copyOf(tree.enclosing(query)));
            assertEquals(all.filter(entry -> query.encloses(entry.getKey())), PersistentBag.copyOf(tree.within(query)));
            assertArrayEquals(
                    model.stream()
                            .map(Map.Entry::getKey)
                            .mapToDouble(score)
                            .sorted()
                            .toArray(),
                    tree.bestFirst(score)
                            .map(Map.Entry::getKey)
                            .mapToDouble(score)
                            .toArray());
        }
        assertEquals(atFirst, PersistentBag.copyOf(first));
        assertEquals(tree, Serialization.copy(tree));
        assertEquals(
                tree.filter((region, value) -> value == 1),
                tree.mapValues(value -> value + 1)
                        .filter((region, value) -> value == 2)
                        .mapValues(value -> 1));
    }

    @ParameterizedTest
    @CsvSource({"true, false", "true, true", "false, false", "false, true"})
    void aQueryVisitsASmallPartOfALargeTree(boolean bulk, boolean onALine) {
        Random random = new Random(1);
        Supplier<Box> boxes = () -> onALine ? Box.at(0, random.nextInt(1_000_000)) : box(random, 10_000, 30);
        RTree<Box, Integer> tree = RTree.empty();
        if (bulk) {
            tree = Stream.generate(boxes).limit(100_000).collect(RTree.toRTree(box -> box, box -> 0));
        }
        while (tree.size() < 100_000) {
            tree = tree.with(boxes.get(), 0);
        }
        AtomicInteger tests = new AtomicInteger();
        for (int i = 0; i < 100; i++) {
            Box query = boxes.get();
            Predicate<Box> meets = box -> tests.incrementAndGet() > 0 && box.intersects(query);
            assertNotNull(tree.search(meets, meets));
        }
        assertThat(tests.getAndSet(0) / 100).isLessThan(400);
        assertThat(tree.bestFirst(box -> box.distanceTo(0, 5000) * Math.signum(tests.incrementAndGet()))
                        .limit(3)
                        .toList())
                .hasSize(3);
        assertThat(tests.get()).isLessThan(1000);
    }

    @Test
    void regionsAreClosedAndChecked() {
        assertTrue(new Box(0, 1, 0, 1).intersects(Box.at(1, 1)));
        assertFalse(new Box(0, 1, 0, 1).intersects(Box.at(1, 2)));
        assertFalse(Box3d.at(0, 0, 0).intersects(Box3d.at(0, 0, 1)));
        assertTrue(new Interval(0, 2).encloses(new Interval(1, 2)));
        assertEquals(new Box(0, 3, 1, 2), Box.ofCorners(3, 1, 0, 2));
        assertEquals(5, Box.at(0, 0).distanceTo(3, -4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Box(0, 1, 3, 2))
                .withMessage("the y bounds are reversed: from 3.0 to 2.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Interval(0, Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RTree.of(Box.at(0, 0), 1).bestFirst(box -> box.distanceTo(Double.NaN, 0)));
    }

    @Test
    void theCheckerCanFail() {
        RNode<Box> root = RTree.of(Box.at(0, 0), 1).root;
        Fixtures.assertBroken(
                "tight", () -> RTreeInvariants.check(new RNode<>(Box.at(1, 1), root.content(), false), true));
        Fixtures.assertBroken("too empty", () -> RTreeInvariants.check(root, false));
    }
}
