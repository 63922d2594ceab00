package io.cinnabar.lists;

import static io.cinnabar.lists.EditCosts.codePoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntBiFunction;
import org.junit.jupiter.api.Test;

class EditCostsTest {
    private static final EditCosts<Object> UNIT = EditCosts.unit();
    private static final EditCosts<Object> SWAPPING = UNIT.withSwapCost(1);

    @Test
    void scriptsOfSmallExamples() {
        assertEquals(List.of(new Edit.Replace<>(1, "b", "x")), UNIT.script(letters("abc"), letters("axc")));
        assertEquals(
                List.of(new Edit.Delete<>(1, "b"), new Edit.Insert<>(2, "x")),
                EditCosts.of(1, 1, 2).script(letters("abc"), letters("axc")));
        assertEquals(List.of(new Edit.Swap<>(1, "a", "b")), SWAPPING.script(letters("xab"), letters("xba")));
        assertEquals(List.of(), UNIT.script(List.of(), List.of()));
    }

    @Test
    void anInsertionAtTheFrontGoesBeforeTheFirstElement() {
        PersistentList<Edit<String>> script = UNIT.script(letters("b"), letters("ab"));
        assertEquals(List.of(new Edit.Insert<>(0, "a")), script);
        assertEquals(letters("ab"), letters("b").withChanges(ListDiff.ofEdits(script)));
    }

    @Test
    void distancesOfSmallExamples() {
        assertEquals(3, UNIT.distance(codePoints("kitten"), codePoints("sitting")));
        assertEquals(2, UNIT.distance(letters("ab"), letters("ba")));
        assertEquals(1, SWAPPING.distance(Fixtures.oneShot(letters("ab")), Fixtures.oneShot(letters("ba"))));
        assertEquals(3, SWAPPING.distance(letters("ca"), letters("abc")), "a swapped pair is not edited again");
        assertEquals(1, UNIT.distance(codePoints("a\uD83C\uDF32"), codePoints("a")));
        int most = Integer.MAX_VALUE;
        assertEquals(3L * most, EditCosts.of(most, most, most).distance(letters("abc"), letters("xy")));
    }

    @Test
    void agreesWithTheFullTableAtAnyCosts() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            int delete = random.nextInt(5);
            int insert = random.nextInt(5);
            int swap = random.nextInt(6) - 1;
            int[] replacing = random.ints(16, 0, 9).toArray();
            ToIntBiFunction<Integer, Integer> replace = (x, y) -> replacing[4 * x + y];
            EditCosts<Integer> plain = EditCosts.of(delete, insert, 0).withReplaceCost(replace);
            EditCosts<Integer> costs = swap < 0 ? plain : plain.withSwapCost(swap);
            PersistentList<Integer> a = digits(random, 60);
            // A rotation's best script strays far from the main diagonal.
            int turn = random.nextInt(a.size() + 1);
            PersistentList<Integer> b =
                    i % 2 == 0 ? digits(random, 60) : a.drop(turn).concat(a.take(turn));

            long[][] table = new long[a.size() + 1][b.size() + 1];
            for (int x = 0; x <= a.size(); x++) {
                for (int y = 0; y <= b.size(); y++) {
                    long best = (long) x * delete + (long) y * insert;
                    if (x > 0 && y > 0) {
                        int own = a.get(x - 1);
                        int other = b.get(y - 1);
                        best = Math.min(table[x - 1][y] + delete, table[x][y - 1] + insert);
                        best = Math.min(best, table[x - 1][y - 1] + (own == other ? 0 : replacing[4 * own + other]));
                        if (swap >= 0 && x > 1 && y > 1 && own == b.get(y - 2) && other == a.get(x - 2)) {
                            best = Math.min(best, table[x - 2][y - 2] + swap);
                        }
                    }
                    table[x][y] = best;
                }
            }
            long least = table[a.size()][b.size()];
            assertEquals(least, costs.distance(a, b));

            PersistentList<Edit<Integer>> script = costs.script(a, b);
            assertEquals(b, a.withChanges(ListDiff.ofEdits(script)));
            long spent = 0;
            for (Edit<Integer> edit : script) {
                spent += edit instanceof Edit.Replace<Integer> step
                        ? replace.applyAsInt(step.before(), step.after())
                        : edit instanceof Edit.Swap ? swap : edit instanceof Edit.Insert ? insert : delete;
            }
            assertEquals(least, spent);
            assertEquals(List.of(b), costs.closest(a, List.of(b), list -> list, least));
            if (least > 0) {
                assertEquals(List.of(), costs.closest(a, List.of(b), list -> list, least - 1));
            }
        }
    }

    @Test
    void theClosestAreAllTheBestInOrder() {
        List<String> words = List.of("width", "lengths", "height", "length", "lenght_", "l");
        assertEquals(
                List.of("length", "lenght_"),
                SWAPPING.closest("lenght", Fixtures.oneShot(words), EditCosts::codePoints));
        assertEquals(List.of("lenght_"), UNIT.closest("lenght", words, EditCosts::codePoints));
        assertEquals(List.of(), UNIT.closest("colour", words, EditCosts::codePoints, 2));
        assertEquals(List.of(), UNIT.closest("colour", List.<String>of(), EditCosts::codePoints));
    }

    @Test
    void longSequencesThatAreCloseTakeLinearWork() {
        AtomicLong calls = new AtomicLong();
        PersistentList<CountingKey> a =
                PersistentList.copyOf(Fixtures.range(0, 50_000)).map(i -> new CountingKey(i, i, calls));
        PersistentList<CountingKey> b = a.withoutIndex(100).withInserted(40_000, a.first());
        assertEquals(
                List.of(new Edit.Delete<>(100, a.get(100)), new Edit.Insert<>(40_001, a.first())), UNIT.script(a, b));
        assertThat(calls.get()).isLessThan(50 * 50_000);
    }

    @Test
    void aLongSequenceAgainstAShortOneTakesLinearMemory() {
        List<Integer> many = Fixtures.range(0, 50_000);
        assertThat(Fixtures.allocatedBy(() -> UNIT.script(many, List.of(7)))).isLessThan(20_000_000);
        assertThat(Fixtures.allocatedBy(() -> UNIT.script(List.of(7), many))).isLessThan(20_000_000);
    }

    @Test
    void badInputIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EditCosts.of(1, -2, 1))
                .withMessage("the cost of inserting must not be negative, as -2 is");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UNIT.withSwapCost(-1))
                .withMessageContaining("swapping");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UNIT.withReplaceCost((x, y) -> -1).distance(letters("a"), letters("b")))
                .withMessageContaining("replacing a by b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UNIT.closest("a", List.of("b"), EditCosts::codePoints, -1))
                .withMessageContaining("ceiling");
        assertThatNullPointerException().isThrownBy(() -> UNIT.distance(Arrays.asList("a", null), List.of()));
    }

    private static PersistentList<String> letters(String text) {
        return codePoints(text).map(Character::toString);
    }

    private static PersistentList<Integer> digits(Random random, int most) {
        return PersistentList.copyOf(
                random.ints(random.nextInt(most), 0, 4).boxed().toList());
    }
}
