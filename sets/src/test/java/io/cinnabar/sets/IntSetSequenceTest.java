package io.cinnabar.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.lang3.IntegerRange;

/**
 * Random histories against a {@link BitSet} that stands for a window of the ints. Windows lie at both ends of the ints
 * and across zero, and the argument of a binary operation has any representation.
 */
class IntSetSequenceTest {
    record Version(PersistentIntSet set, BitSet model) {}

    @Property(tries = 500, seed = "1")
    void everyRepresentation(@ForAll IntSetRepresentation representation, @ForAll long seed) {
        new History(representation, seed, 1 << new Random(seed).nextInt(4, 14)).run();
    }

    @Provide
    Arbitrary<IntSetRepresentation> trees() {
        return Arbitraries.of(
                IntSetRepresentation.ADAPTIVE, IntSetRepresentation.TREE_BITSET, IntSetRepresentation.DIET);
    }

    @Property(tries = 40, seed = "2")
    void deepTrees(@ForAll("trees") IntSetRepresentation representation, @ForAll long seed) {
        new History(representation, seed, 1 << 18).run();
    }

    /** Wide enough for every kind of leaf, at three levels. */
    @Property(tries = 150, seed = "3")
    void everyFormOfTheDefault(@ForAll long seed) {
        new History(IntSetRepresentation.ADAPTIVE, seed, 1 << new Random(seed).nextInt(12, 22)).run();
    }

    private static final class History {
        private final Random random;
        private final int width;
        private final int origin;
        private final List<Version> versions = new ArrayList<>();

        History(IntSetRepresentation representation, long seed, int width) {
            this.random = new Random(seed);
            this.width = width;
            this.origin = List.of(Integer.MIN_VALUE, -width / 2, 0, 12_345, Integer.MAX_VALUE - width + 1)
                    .get(random.nextInt(5));
            versions.add(new Version(representation.empty(), new BitSet()));
        }

        void run() {
            for (int step = 0; step < 30; step++) {
                Version from = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(4)));
                Version result = step(from, step < 3 ? 0 : random.nextInt(12));
                IntSetInvariants.check(result.set());
                assertSame(from.set().getClass(), result.set().getClass());
                checkQueries(result, random.nextInt(width));
                checkQueries(result, Math.max(0, result.model().nextSetBit(random.nextInt(width))));
                versions.add(result);
            }
            for (Version version : versions) {
                BitSet actual = new BitSet();
                version.set()
                        .ranges()
                        .forEach(range -> actual.set(range.getMinimum() - origin, range.getMaximum() - origin + 1));
                assertTrue(version.model().equals(actual));
            }
            checkTraversals(versions.get(random.nextInt(versions.size())));
        }

        private Version step(Version from, int action) {
            PersistentIntSet set = from.set();
            BitSet model = (BitSet) from.model().clone();
            int low = random.nextInt(width);
            int high = low + random.nextInt(Math.min(width - low, 1 << random.nextInt(22)));
            Version other = random.nextBoolean() ? versions.get(random.nextInt(versions.size())) : pattern(set);
            PersistentIntSet argument = random.nextInt(3) > 0
                    ? other.set()
                    : List.of(IntSetRepresentation.values())
                            .get(random.nextInt(7))
                            .empty()
                            .union(other.set());
            assertEquals(model.equals(other.model()), set.equals(argument));
            assertEquals(!model.intersects(other.model()), set.isDisjointFrom(argument));
            BitSet common = (BitSet) model.clone();
            common.and(other.model());
            assertEquals(common.cardinality(), set.intersectionCardinality(argument));
            assertEquals(common.equals(model), set.isSubsetOf(argument));
            switch (action) {
                case 0 -> {
                    set = set.union(argument);
                    model.or(other.model());
                    assertTrue(set.containsAll(argument) && argument.isSubsetOf(set));
                }
                case 1 -> {
                    set = set.intersect(argument);
                    model.and(other.model());
                }
                case 2 -> {
                    set = set.difference(argument);
                    model.andNot(other.model());
                }
                case 3 -> {
                    set = set.symmetricDifference(argument);
                    model.xor(other.model());
                }
                case 4 -> {
                    set = set.withRangeClosed(origin + low, origin + high);
                    model.set(low, high + 1);
                }
                case 5 -> {
                    set = set.withoutRangeClosed(origin + low, origin + high);
                    model.clear(low, high + 1);
                }
                case 6 -> {
                    set = set.withinRangeClosed(origin + low / 4, origin + high);
                    model.clear(0, low / 4);
                    model.clear(high + 1, width);
                }
                case 7 -> {
                    model.flip(0, width);
                    return new Version(set.complementWithin(origin, origin + width - 1), model);
                }
                case 8 -> {
                    List<Version> many =
                            List.of(other, pattern(set), pattern(set), versions.get(random.nextInt(versions.size())));
                    set = set.unionAll(many.stream().map(Version::set).toList());
                    many.forEach(version -> model.or(version.model()));
                }
                default -> {
                    int removals = random.nextInt(5);
                    for (int i = random.nextInt(600); i >= 0; i--) {
                        int at = random.nextInt(low, high + 1);
                        boolean adds = random.nextInt(4) >= removals;
                        at = adds ? at : Math.max(at, model.nextSetBit(at));
                        PersistentIntSet next = adds ? set.with(origin + at) : set.without(origin + at);
                        assertEquals(model.get(at) == adds, next == set);
                        model.set(at, adds);
                        set = next;
                    }
                    return new Version(set, model);
                }
            }
            assertEquals(model.equals(from.model()), set == from.set());
            return new Version(set, model);
        }

        /** Up to a few thousand runs, of random scales of length and gap. */
        private Version pattern(PersistentIntSet like) {
            BitSet model = new BitSet();
            List<IntegerRange> ranges = new ArrayList<>();
            int length = 1 << Math.max(0, random.nextInt(-8, 14));
            int gap = 2 << random.nextInt(13);
            for (int at = random.nextInt(width) >> random.nextInt(8), left = 1 << random.nextInt(14);
                    at < width && left > 0;
                    left--) {
                int end = Math.min(width, at + 1 + random.nextInt(length));
                model.set(at, end);
                ranges.add(IntegerRange.of(origin + at, origin + end - 1));
                at = end + random.nextInt(gap);
            }
            return new Version(like.difference(like).union(Ranges.ofRanges(ranges)), model);
        }

        private void checkQueries(Version version, int at) {
            PersistentIntSet set = version.set();
            BitSet model = version.model();
            int value = origin + at;
            long rank = model.get(0, at).cardinality();
            assertEquals(model.cardinality(), set.cardinality());
            assertEquals(model.get(at), set.contains(value));
            assertEquals(rank, set.rankLong(value));
            assertEquals(member(model.previousSetBit(at - 1)), set.lowerInt(value));
            assertEquals(member(model.previousSetBit(at)), set.floorInt(value));
            assertEquals(member(model.nextSetBit(at)), set.ceilingInt(value));
            assertEquals(member(model.nextSetBit(at + 1)), set.higherInt(value));
            assertEquals(rank, set.split(value).below().cardinality());
            if (model.get(at)) {
                assertEquals(value, set.intAt(rank));
                IntegerRange run =
                        IntegerRange.of(origin + model.previousClearBit(at) + 1, origin + model.nextClearBit(at) - 1);
                assertEquals(Optional.of(run), set.findRange(value));
                assertTrue(set.containsRangeClosed(run.getMinimum(), run.getMaximum()));
            }
        }

        private void checkTraversals(Version version) {
            PersistentIntSet set = version.set();
            int[] members = version.model().stream().map(at -> origin + at).toArray();
            assertTrue(Arrays.equals(members, set.intStream().parallel().toArray()));
            PrimitiveIterator.OfInt down = set.descendingIntIterator();
            for (int i = members.length - 1; i >= 0; i--) {
                assertEquals(members[i], down.nextInt());
            }
            assertFalse(down.hasNext());
            assertEquals(IntStream.of(members).sum(), set.hashCode());
            assertEquals(set, Serialization.copy(set));
            assertEquals(
                    PersistentIntSet.of(IntStream.of(members)
                            .filter(member -> member % 3 == 0)
                            .toArray()),
                    set.filterInts(member -> member % 3 == 0));
            int offset = origin < 0 ? 77 : -77;
            assertTrue(Arrays.equals(
                    IntStream.of(members).map(member -> member + offset).toArray(),
                    set.shift(offset).intStream().toArray()));
        }

        private OptionalInt member(int at) {
            return at < 0 ? OptionalInt.empty() : OptionalInt.of(origin + at);
        }
    }
}
