package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunArithmetic;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCell;
import io.cinnabar.sets.ints.RunCursor;
import java.io.Serial;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * A linked list of maximal runs, with arithmetic on all its members at once: Mercury's {@code ranges}. Pick it for the
 * domains of a constraint solver, and other sets of a few long runs. With many runs a {@link Diet} or an
 * {@link AdaptiveIntSet} is faster.
 *
 * <p>With r runs, lookups, updates, navigation and {@code size} are O(r), and algebra is one merge. Nothing but
 * iteration and {@link #dilation} costs by members.
 */
public final class Ranges extends AbstractPersistentIntSet<Ranges> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Ranges EMPTY = new Ranges(null);

    /** The least that a cell takes. */
    private static final int BYTES_A_RUN = 24;

    final transient @Nullable RunCell root;

    Ranges(@Nullable RunCell root) {
        this.root = root;
    }

    /** O(1). Returns the empty set. */
    public static Ranges empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static Ranges of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static Ranges copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static Ranges ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<Ranges> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, Ranges> toRanges() {
        return BufferedBuilder.collector(Ranges::builder);
    }

    /** O(1). Returns the set of all ints. */
    public static Ranges all() {
        return EMPTY.range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /**
     * O(r). Returns the middle member, or the lower of the middle two.
     *
     * @throws NoSuchElementException if the set is empty
     */
    public int median() {
        if (root == null) {
            throw Errors.empty("set");
        }
        return select((cardinality() - 1) / 2);
    }

    /** O(1). Returns the lowest run, or nothing if the set is empty. */
    public Optional<IntegerRange> findFirstRange() {
        return Optional.ofNullable(root).map(cell -> IntegerRange.of(cell.first, cell.last));
    }

    /**
     * O(1). Returns this set without its lowest run.
     *
     * @throws NoSuchElementException if it is empty
     */
    public Ranges withoutFirstRange() {
        if (root == null) {
            throw Errors.empty("set");
        }
        return withRoot(root.next);
    }

    /**
     * O(r). Returns the negations of the members.
     *
     * @throws ArithmeticException if a result is no int
     */
    public Ranges negate() {
        return dilation(-1);
    }

    /**
     * O(r s log s), for s runs in the other. Returns the sums of each member with each of the other's.
     *
     * @throws ArithmeticException if a result is no int
     */
    public Ranges plus(PersistentIntSet other) {
        RunBuffer own = RunBuffer.of(runs());
        RunBuffer added = RunBuffer.of(adopt(requireNonNull(other, "other")).runs());
        return withMembers(added.size() == 0 ? added : RunArithmetic.sums(own, added, 0, added.size()));
    }

    /**
     * Linear in the runs of the result, of which there is one a member unless the factor is -1, 0 or 1. Returns the
     * products of the members with a factor.
     *
     * @throws ArithmeticException if a result is no int
     */
    public Ranges dilation(int factor) {
        RunBuffer own = RunBuffer.of(runs());
        RunArithmetic.checkProducts(own, factor);
        long runCount = factor >= -1 && factor <= 1 ? own.size() : cardinality();
        return Limits.make(runCount, BYTES_A_RUN, () -> withMembers(RunArithmetic.multiply(own, factor)));
    }

    /**
     * O(r). Undoes a {@link #dilation}: returns each x for which {@code x * factor} is a member. That is no rounded
     * division. A factor of 0 gives the set of 0 alone, as in Mercury, unless this set is empty.
     *
     * @throws ArithmeticException if a result is no int
     */
    public Ranges contraction(int factor) {
        return factor == 0 ? dilation(0) : withMembers(RunArithmetic.divide(RunBuffer.of(runs()), factor));
    }

    /**
     * O(r). Compares two sets as ascending sequences, as a dictionary does words. Returns a number below, at or above
     * 0.
     */
    public int compareLexicographically(PersistentIntSet other) {
        Ranges right = adopt(requireNonNull(other, "other"));
        RunCell differences = RunCell.merge(root, right.root, Merge.SYMMETRIC_DIFFERENCE);
        if (differences == null) {
            return 0;
        }
        // The set that has the first difference comes first, unless the other ends before it.
        boolean own = contains(differences.first);
        return own == (own ? right : this).higherInt(differences.first).isPresent() ? -1 : 1;
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public boolean contains(int value) {
        RunCell cell = RunCell.from(root, value);
        return cell != null && cell.first <= value;
    }

    @Override
    public long cardinality() {
        return countBefore(Long.MAX_VALUE);
    }

    @Override
    public long rankLong(int value) {
        return countBefore(value);
    }

    @Override
    int select(long rank) {
        long rest = rank;
        RunCell cell = requireNonNull(root);
        for (; rest > (long) cell.last - cell.first; cell = requireNonNull(cell.next)) {
            rest -= cell.last + 1L - cell.first;
        }
        return (int) (cell.first + rest);
    }

    @Override
    AdaptiveIntSet forLookups() {
        return AdaptiveIntSet.copyOf(this);
    }

    @Override
    RunCursor runs() {
        return RunCell.cursor(root);
    }

    @Override
    Ranges load(RunBuffer runs) {
        return withRoot(RunCell.prepend(runs, null));
    }

    @Override
    Ranges merge(Ranges other, Merge merge) {
        return withRoot(RunCell.merge(root, other.root, merge));
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.RANGES;
    }

    private Ranges withRoot(@Nullable RunCell newRoot) {
        return newRoot == root ? this : new Ranges(newRoot);
    }

    private Ranges withMembers(RunBuffer runs) {
        Ranges result = load(runs);
        return result.equals(this) ? this : result;
    }

    private long countBefore(long value) {
        long count = 0;
        for (RunCell cell = root; cell != null && cell.first < value; cell = cell.next) {
            count += Math.min(cell.last + 1L, value) - cell.first;
        }
        return count;
    }
}
