package io.cinnabar.lists.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each search on its own, against the plain table of common subsequences. */
class DifferTest {
    private final Random random = new Random(1);

    @Test
    void bothSearchesFindAShortestScript() {
        for (int i = 0; i < 4000; i++) {
            int alphabet = 1 + random.nextInt(i % 2 == 0 ? 4 : 40);
            int hashes = i % 3 == 0 ? 2 : alphabet;
            Object[] a = keys(random.nextInt(40), alphabet, hashes);
            Object[] b = keys(random.nextInt(40), alphabet, hashes);
            Region grid = new Region(0, a.length, 0, b.length);
            int shortest = shortest(a, b);
            Slider slider = new Slider(Side.of(a), Side.of(b));
            assertEquals(shortest, length(a, b, GreedySearch.find(slider, grid, shortest)));
            assertThat(GreedySearch.find(slider, grid, shortest - 1)).isNull();
            TwoWaySearch search = new TwoWaySearch(2L * (a.length + b.length) * shortest);
            assertEquals(shortest, length(a, b, search.find(a, 0, b, 0)));
            assertTrue(search.isMinimal());
        }
    }

    @Test
    void theBudgetSufficesAsPromised() {
        for (int alphabet : new int[] {2, 5, 30}) {
            Object[] a = keys(3000, alphabet, alphabet);
            Object[] b = keys(2500, alphabet, alphabet);
            int shortest = shortest(a, b);
            TwoWaySearch search = new TwoWaySearch(2L * 5500 * shortest);
            assertEquals(shortest, length(a, b, search.find(a, 0, b, 0)));
            assertTrue(search.isMinimal());
        }
    }

    @Test
    void withoutABudgetTheScriptIsRightAndNearlyShortest() {
        Object[] a = keys(6000, 4, 4);
        Object[] b = keys(5000, 4, 4);
        Differ.Result rough = Differ.between(Side.of(a), Side.of(b), 0);
        assertFalse(rough.minimal());
        assertThat(length(a, b, rough.changes())).isLessThan(shortest(a, b) * 11 / 10);
    }

    /** Like source code: lines of their own between lines that recur, and a block that has moved a long way. */
    @Test
    void withoutABudgetUniqueElementsKeepTheSidesInStep() {
        List<Integer> lines = IntStream.range(0, 30_000)
                .mapToObj(i -> i % 3 == 0 ? i : -random.nextInt(5) - 1)
                .toList();
        List<Integer> moved = new ArrayList<>(lines.subList(5000, 30_000));
        moved.addAll(20_000, lines.subList(0, 5000));
        Differ.Result rough = Differ.between(Side.of(lines.toArray()), Side.of(moved.toArray()), 0);
        assertFalse(rough.minimal());
        assertThat(length(lines.toArray(), moved.toArray(), rough.changes())).isLessThanOrEqualTo(10_010);
    }

    @Test
    void theBudgetBoundsTheWorkEvenIfAllHashesCollide() {
        AtomicLong calls = new AtomicLong();
        Object[] a = Fixtures.range(0, 20_000).stream()
                .map(i -> new CountingKey(i, 0, calls))
                .toArray();
        Object[] b = Fixtures.range(20_000, 40_000).stream()
                .map(i -> new CountingKey(i, 0, calls))
                .toArray();
        Differ.Result result = Differ.between(Side.of(a), Side.of(b), 1_000_000);
        assertThat(calls.get()).isLessThan(60_000_000);
        assertEquals(List.of(new Region(0, 20_000, 0, 20_000)), result.changes());
    }

    @Test
    void theHeaviestChainWinsOverTheLongest() {
        int[] weights = {1, 1, 1, 5, 2};
        assertThat(Chain.heaviest(new int[] {1, 2, 3, 0, 4}, 5, i -> weights[i]))
                .containsExactly(3, 4);
        assertThat(Chain.heaviest(new int[0], 0, i -> 1)).isEmpty();
    }

    @Test
    void aTableRetracedByHalvesGivesTheSameScript() {
        for (int i = 0; i < 500; i++) {
            Object[] a = keys(random.nextInt(50), 3, 3);
            Object[] b = keys(random.nextInt(50), 3, 3);
            CostTable.Costs costs = new CostTable.Costs(2, 3, (x, y) -> 4, 1);
            List<String> whole = new ArrayList<>();
            List<String> halved = new ArrayList<>();
            new CostTable(a, b, costs).retrace((move, x, y) -> whole.add(move + " " + x + " " + y));
            new CostTable(a, b, costs).retrace((move, x, y) -> halved.add(move + " " + x + " " + y), 1 + i);
            assertEquals(whole, halved);
        }
    }

    private record Letter(int id, int hash) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Letter letter && letter.id == id;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private Object[] keys(int count, int alphabet, int hashes) {
        return random.ints(count, 0, alphabet)
                .mapToObj(id -> new Letter(id, id % hashes))
                .toArray();
    }

    /** Checks that what lies between the changes is equal, and returns the number of elements in them. */
    private static int length(Object[] a, Object[] b, List<Region> changes) {
        int x = 0;
        int y = 0;
        int length = 0;
        for (Region change : changes) {
            assertTrue(Arrays.equals(a, x, change.from(), b, y, change.laterFrom()));
            x = change.to();
            y = change.laterTo();
            length += change.width() + change.height();
        }
        assertTrue(Arrays.equals(a, x, a.length, b, y, b.length));
        return length;
    }

    private static int shortest(Object[] a, Object[] b) {
        int[] row = new int[b.length + 1];
        for (Object element : a) {
            int[] next = new int[row.length];
            for (int y = 0; y < b.length; y++) {
                next[y + 1] = element.equals(b[y]) ? row[y] + 1 : Math.max(next[y], row[y + 1]);
            }
            row = next;
        }
        return a.length + b.length - 2 * row[b.length];
    }
}
