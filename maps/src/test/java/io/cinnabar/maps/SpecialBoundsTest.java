package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.range;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** R-trees of regions with infinite, huge, tiny and signed zero bounds. */
class SpecialBoundsTest {
    private static final int COUNT = 3000;
    private static final double UP = POSITIVE_INFINITY;
    private static final double DOWN = NEGATIVE_INFINITY;

    /** A layout gives the region of each number, and a point that lies in only a few regions. */
    enum Layout {
        UPRIGHT,
        LEVEL,
        WHOLE_AXIS,
        RAGGED,
        LINES,
        OVERFLOWING,
        UNDERFLOWING,
        CROSSING,
        A_FEW_UNBOUNDED,
        QUADRANTS;

        Box box(int i) {
            return switch (this) {
                case UPRIGHT -> new Box(i, i + 0.5, 0, UP);
                case LEVEL -> new Box(DOWN, 1, i, i + 0.5);
                case WHOLE_AXIS -> new Box(DOWN, UP, i, i + 0.5);
                case RAGGED -> new Box(i, i + 0.5, -(i * 7919 % COUNT) * 1e6, UP);
                case LINES -> new Box(i, i, DOWN, UP);
                case OVERFLOWING -> new Box(-MAX_VALUE, MAX_VALUE, i, i + 0.5);
                case UNDERFLOWING -> Box.at(i % 100 * 1e-200, Math.floorDiv(i, 100) * 1e-200);
                case CROSSING -> i % 2 == 0 ? new Box(i, i + 0.5, DOWN, UP) : new Box(DOWN, UP, i, i + 0.5);
                case A_FEW_UNBOUNDED ->
                    i % 1000 == 0 ? new Box(DOWN, UP, -i, UP) : Box.at(i % 100, Math.floorDiv(i, 100));
                case QUADRANTS -> new Box(i, UP, COUNT - i, UP);
            };
        }

        Box point(int i) {
            return switch (this) {
                case UPRIGHT, RAGGED, LINES -> Box.at(i, 1);
                case LEVEL, WHOLE_AXIS, OVERFLOWING -> Box.at(0, i);
                case UNDERFLOWING, A_FEW_UNBOUNDED -> box(i + 1);
                case CROSSING -> Box.at(i, i);
                case QUADRANTS -> Box.at(i, COUNT - i);
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPointSearchTestsFewBoxes(Layout layout) {
        checkSearches(layout::box, layout::point);
    }

    @Test
    void soItDoesInOneAndThreeDimensions() {
        checkSearches(i -> new Interval(i, UP), i -> new Interval(i % 10, i % 10));
        checkSearches(i -> new Interval(DOWN, -i), i -> new Interval(-(i % 10), -(i % 10)));
        checkSearches(i -> new Box3d(DOWN, UP, 0, UP, i, i + 0.5), i -> Box3d.at(0, 1, i));
    }

    @Test
    void theTwoZerosAreOnePlace() {
        assertTrue(
                RTree.of(Box.at(-0.0, 0.0), "a").without(Box.at(0.0, -0.0), "a").isEmpty());
        assertTrue(RTree.of(new Interval(0.0, 0.0), "a").contains(Map.entry(new Interval(-0.0, -0.0), "a")));
        assertEquals(RTree.of(Box3d.at(-0.0, -0.0, -0.0), "a"), RTree.of(Box3d.at(0, 0, 0), "a"));
    }

    @Test
    void noMeasureIsNaN() {
        assertEquals(0, new Interval(UP, UP).measure());
        assertEquals(0, new Box(1, 1, 0, UP).measure());
        assertEquals(0, new Box3d(DOWN, UP, 0, UP, 2, 2).measure());
        assertEquals(UP, new Box(0, 1, DOWN, UP).measure());
    }

    private static <R extends Region<R>> void checkSearches(IntFunction<R> region, IntFunction<R> point) {
        for (List<Integer> order : List.of(range(0, COUNT), Fixtures.shuffled(range(0, COUNT), 1))) {
            List<Map.Entry<R, Integer>> entries =
                    order.stream().map(i -> Map.entry(region.apply(i), i)).toList();
            RTree<R, Integer> added = RTree.empty();
            for (Map.Entry<R, Integer> entry : entries) {
                added = added.with(entry.getKey(), entry.getValue());
            }
            for (RTree<R, Integer> tree : List.of(added, RTree.<R, Integer>copyOf(entries))) {
                AtomicInteger tests = new AtomicInteger();
                for (int i = 0; i < 20; i++) {
                    R query = point.apply(i * 149);
                    Predicate<R> meets = own -> tests.incrementAndGet() > 0 && own.intersects(query);
                    assertThat(tree.search(meets, meets))
                            .isNotEmpty()
                            .containsExactlyInAnyOrderElementsOf(entries.stream()
                                    .filter(entry -> entry.getKey().intersects(query))
                                    .toList());
                }
                assertThat(tests.get() / 20).isLessThan(160);
            }
        }
    }
}
