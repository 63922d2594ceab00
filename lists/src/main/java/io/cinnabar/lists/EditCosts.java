package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.diff.CostTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.apache.commons.lang3.Validate;

/**
 * What it costs to delete, insert, replace and swap elements, and the cheapest way from one sequence to another at
 * those costs: Mercury's {@code edit_seq} and {@code edit_distance}. Pick it for spelling suggestions and for
 * alignments. To compare versions or files pick {@link PersistentList#diff}, whose time is bounded.
 *
 * <p>Results are exact. Sequences of n and m elements take O(nm) time at worst, and O(n + m) times the number of edits
 * where costs are of one magnitude. Equal elements cost nothing, and no element is edited twice: a swapped pair stays
 * as it is. Instances never change.
 *
 * @param <E> the type of the elements whose costs it knows
 */
public final class EditCosts<E> {
    private static final EditCosts<Object> UNIT = of(1, 1, 1);

    private final CostTable.Costs costs;

    private EditCosts(CostTable.Costs costs) {
        this.costs = costs;
    }

    /** O(1). Returns Levenshtein's costs: 1 to delete, insert or replace any element, and no swaps. */
    public static EditCosts<Object> unit() {
        return UNIT;
    }

    /**
     * O(1). Returns the given costs for any element, and no swaps.
     *
     * @throws IllegalArgumentException if one is negative
     */
    public static EditCosts<Object> of(int delete, int insert, int replace) {
        checkCost(delete, "deleting");
        checkCost(insert, "inserting");
        checkCost(replace, "replacing");
        return new EditCosts<>(new CostTable.Costs(delete, insert, (before, after) -> replace, CostTable.NO_SWAP));
    }

    /** O(n). Returns the code points of a text, which is how the other methods take one. */
    public static PersistentList<Integer> codePoints(CharSequence text) {
        return PersistentList.copyOf(text.codePoints().boxed().toList());
    }

    /**
     * O(1). Returns these costs, with one for swapping two neighbours.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public EditCosts<E> withSwapCost(int swap) {
        checkCost(swap, "swapping");
        return new EditCosts<>(new CostTable.Costs(costs.delete(), costs.insert(), costs.replace(), swap));
    }

    /**
     * O(1). Returns these costs, with a function for that of replacing its first argument by its second. It is asked
     * only about unequal elements, perhaps several times. A negative answer is an {@link IllegalArgumentException}.
     */
    public <T extends E> EditCosts<T> withReplaceCost(ToIntBiFunction<? super T, ? super T> replace) {
        requireNonNull(replace, "replace");
        ToIntBiFunction<Object, Object> checked = (before, after) -> {
            int cost = replace.applyAsInt(Elements.<T>cast(before), Elements.<T>cast(after));
            if (cost < 0) {
                checkCost(cost, "replacing " + before + " by " + after);
            }
            return cost;
        };
        return new EditCosts<>(new CostTable.Costs(costs.delete(), costs.insert(), checked, costs.swap()));
    }

    /** O(nm) at worst, in O(n + m) memory. Returns the cost of the cheapest edits from one sequence to another. */
    public long distance(Iterable<? extends E> earlier, Iterable<? extends E> later) {
        return new CostTable(Elements.checkedCopy(earlier), Elements.checkedCopy(later), costs)
                .distance(Long.MAX_VALUE);
    }

    /**
     * O(nm log n) at worst, in O((n + m) log n) memory. Returns the cheapest edits from one sequence to another, by
     * ascending index. Where several scripts are as cheap, each step from the end back keeps equal elements if it can,
     * and otherwise prefers to insert, to delete, to replace and to swap, in that order.
     */
    public <T extends E> PersistentList<Edit<T>> script(Iterable<? extends T> earlier, Iterable<? extends T> later) {
        Object[] own = Elements.checkedCopy(earlier);
        Object[] other = Elements.checkedCopy(later);
        List<Edit<Object>> backwards = new ArrayList<>();
        new CostTable(own, other, costs).retrace((move, x, y) -> {
            switch (move) {
                case KEEP -> {}
                case INSERT -> backwards.add(new Edit.Insert<>(x, other[y]));
                case DELETE -> backwards.add(new Edit.Delete<>(x, own[x]));
                case REPLACE -> backwards.add(new Edit.Replace<>(x, own[x], other[y]));
                case SWAP -> backwards.add(new Edit.Swap<>(x, own[x], own[x + 1]));
            }
        });
        return RrbList.<Edit<T>>empty().load(Elements.reverse(backwards.toArray()));
    }

    /**
     * One {@link #distance} each, at most. Returns all the candidates that are cheapest to reach from a target, in
     * their order. It is empty only if there are none.
     *
     * @param elements gives the sequence of the target or of a candidate, as {@link #codePoints} does for text
     */
    public <C> PersistentList<C> closest(
            C target, Iterable<? extends C> candidates, Function<? super C, ? extends Iterable<? extends E>> elements) {
        return closest(target, candidates, elements, Long.MAX_VALUE);
    }

    /**
     * The same, of the candidates whose distance is at most a ceiling. A low ceiling saves time.
     *
     * @throws IllegalArgumentException if the ceiling is negative
     */
    public <C> PersistentList<C> closest(
            C target,
            Iterable<? extends C> candidates,
            Function<? super C, ? extends Iterable<? extends E>> elements,
            long ceiling) {
        Validate.isTrue(ceiling >= 0, "the ceiling must not be negative, as %d is", ceiling);
        Object[] own = read(requireNonNull(target, "target"), requireNonNull(elements, "elements"));
        PersistentList<C> closest = PersistentList.empty();
        long least = ceiling;
        for (C candidate : requireNonNull(candidates, "candidates")) {
            long distance = new CostTable(own, read(Errors.checkElement(candidate), elements), costs).distance(least);
            if (distance <= least) {
                closest = (distance < least ? PersistentList.<C>empty() : closest).withLast(candidate);
                least = distance;
            }
        }
        return closest;
    }

    private static <C> Object[] read(C source, Function<? super C, ? extends Iterable<?>> elements) {
        return Elements.checkedCopy(Errors.checkResult(elements.apply(source), source));
    }

    private static void checkCost(int cost, String action) {
        Validate.isTrue(cost >= 0, "the cost of %s must not be negative, as %d is", action, cost);
    }
}
