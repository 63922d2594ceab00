package io.cinnabar.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The engines of runs and of words against a {@link TreeSet}, on sets that are small enough to probe everywhere. */
class IntSetModelTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ADAPTIVE")
    void membersComeAndGoOneAtATime(IntSetRepresentation representation) {
        Random random = new Random(1);
        PersistentIntSet set = representation.empty();
        NavigableSet<Integer> model = new TreeSet<>();
        for (int step = 0; step < 300; step++) {
            int value = random.nextInt(8) == 0 ? random.nextInt() : random.nextInt(-70, 70);
            set = model.add(value) ? set.with(value) : set;
            IntSetInvariants.check(set);
        }
        check(model, set);
        for (int value : Fixtures.shuffled(model, 1)) {
            assertSame(set, set.with(value));
            set = set.without(value);
            assertFalse(set.contains(value));
            IntSetInvariants.check(set);
        }
        assertTrue(set.isEmpty());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ADAPTIVE")
    void everyMemberAndItsNeighboursAreFound(IntSetRepresentation representation) {
        NavigableSet<Integer> model = pattern(new Random(2), -300, 25);
        Collections.addAll(model, Integer.MIN_VALUE, -5000, 4095, 1 << 20, Integer.MAX_VALUE);
        PersistentIntSet set = of(representation, model);
        for (int member : model) {
            for (int value : new int[] {member - 1, member, member + 1}) {
                assertEquals(model.contains(value), set.contains(value));
                assertEquals(model.headSet(value).size(), set.rankLong(value));
                assertEquals(model.ceiling(value), set.ceiling(value));
            }
            assertEquals(member, set.intAt(set.rankLong(member)));
        }
        assertEquals(List.copyOf(model.descendingSet()), list(set.descendingIntIterator()));
        assertEquals(
                List.copyOf(model),
                Fixtures.splitUp(set.spliterator(), 9).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ADAPTIVE")
    void setsMergeWithTheirOwnKindAndWithOthers(IntSetRepresentation representation) {
        Random random = new Random(3);
        for (int round = 0; round < 42; round++) {
            NavigableSet<Integer> a = pattern(random, random.nextInt(-200, 0), random.nextInt(30));
            NavigableSet<Integer> b = pattern(random, random.nextInt(-200, 0), random.nextInt(30));
            PersistentIntSet left = of(representation, a);
            PersistentIntSet right = of(
                    round < 35
                            ? representation
                            : List.of(IntSetRepresentation.values()).get(round - 35),
                    b);
            NavigableSet<Integer> all = new TreeSet<>(a);
            all.addAll(b);
            check(all, left.union(right));
            check(kept(all, i -> a.contains(i) && b.contains(i)), left.intersect(right));
            check(kept(all, i -> !b.contains(i)), left.difference(right));
            check(kept(all, i -> a.contains(i) != b.contains(i)), left.symmetricDifference(right));
            assertEquals(kept(a, b::contains).size(), left.intersectionCardinality(right));
            assertEquals(Collections.disjoint(a, b), left.isDisjointFrom(right));
            assertSame(left, left.union(left.intersect(right)));
            assertSame(left, left.intersect(left.union(right)));
            assertSame(left, left.difference(right.difference(left)));
        }
    }

    private static NavigableSet<Integer> pattern(Random random, int start, int runs) {
        NavigableSet<Integer> members = new TreeSet<>();
        for (int run = 0, at = start; run < runs; run++) {
            int end = at + 1 + random.nextInt(random.nextInt(12) == 0 ? 90 : 4);
            members.addAll(Fixtures.range(at, end));
            at = end + 1 + random.nextInt(random.nextInt(12) == 0 ? 200 : 4);
        }
        return members;
    }

    private static List<Integer> kept(Set<Integer> members, Predicate<Integer> keep) {
        return members.stream().filter(keep).toList();
    }

    private static PersistentIntSet of(IntSetRepresentation representation, Set<Integer> members) {
        return representation.empty().union(new ArrayList<>(members));
    }

    private static void check(Collection<Integer> model, PersistentIntSet set) {
        IntSetInvariants.check(set);
        assertEquals(model.size(), set.cardinality());
        assertEquals(List.copyOf(model), list(set.intIterator()));
    }

    private static List<Integer> list(PrimitiveIterator.OfInt iterator) {
        List<Integer> members = new ArrayList<>();
        while (iterator.hasNext() && members.size() < 10_000) {
            members.add(iterator.nextInt());
        }
        return members;
    }
}
