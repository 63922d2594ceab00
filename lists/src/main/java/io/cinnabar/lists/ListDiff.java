package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.diff.Differ;
import io.cinnabar.lists.diff.Hunks;
import io.cinnabar.lists.diff.Patching;
import io.cinnabar.lists.diff.Region;
import io.cinnabar.lists.diff.Side;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;

/**
 * The changes from one list to another: an unmodifiable list of {@link ListChange}s that ascend, with an unchanged
 * element between any two. {@link PersistentList#diff} makes one, and {@link PersistentList#withChanges} applies it.
 *
 * <p>It keeps only the changed elements reachable, so it suits an undo stack. That is why the methods that show context
 * ask for the earlier list. Costs are given for k changes of d elements in all.
 *
 * @param <E> the type of the elements
 */
public final class ListDiff<E> extends AbstractList<ListChange<E>> implements RandomAccess {
    private final List<ListChange<E>> changes;
    private final boolean minimal;

    private ListDiff(List<ListChange<E>> changes, boolean minimal) {
        this.changes = changes;
        this.minimal = minimal;
    }

    /** Like {@link PersistentList#diff}, for any two lists. */
    public static <E> ListDiff<E> between(List<? extends E> earlier, List<? extends E> later) {
        Side own = sideOf(requireNonNull(earlier, "earlier"));
        Side other = sideOf(requireNonNull(later, "later"));
        Differ.Result result = Differ.between(own, other);
        List<ListChange<E>> changes = new ArrayList<>(result.changes().size());
        for (Region change : result.changes()) {
            changes.add(new ListChange<E>(
                    change.from(),
                    change.laterFrom(),
                    slice(own, change.from(), change.to()),
                    slice(other, change.laterFrom(), change.laterTo())));
        }
        return new ListDiff<>(changes, result.minimal());
    }

    /**
     * O(k). Returns the diff of some changes, such as a selection from another diff. It joins those that touch, drops
     * those without elements, and works out each {@code laterFrom} anew.
     *
     * @throws IllegalArgumentException if one starts before the end of the one before it
     */
    public static <E> ListDiff<E> copyOf(Iterable<ListChange<E>> changes) {
        if (requireNonNull(changes, "changes") instanceof ListDiff<E> diff) {
            return diff;
        }
        List<ListChange<E>> joined = new ArrayList<>();
        int end = 0;
        long growth = 0;
        for (ListChange<E> change : changes) {
            if (Errors.checkElement(change).from() < end) {
                throw new IllegalArgumentException("the changes are out of order: one starts at index " + change.from()
                        + ", after one that ends at " + end);
            }
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).to() == change.from()) {
                joined.set(last, join(joined.get(last), change));
            } else if (!change.before().isEmpty() || !change.after().isEmpty()) {
                int laterFrom = Errors.checkSize(change.from() + growth);
                joined.add(new ListChange<>(change.from(), laterFrom, change.before(), change.after()));
            }
            end = change.to();
            growth += change.after().size() - change.before().size();
        }
        return new ListDiff<>(joined, joined.isEmpty());
    }

    /**
     * O(k). Returns the changes that an {@linkplain EditCosts#script edit script} makes.
     *
     * @throws IllegalArgumentException if its steps are out of order
     */
    public static <E> ListDiff<E> ofEdits(Iterable<? extends Edit<E>> script) {
        List<ListChange<E>> changes = new ArrayList<>();
        requireNonNull(script, "script").forEach(edit -> changes.add(changeOf(Errors.checkElement(edit))));
        return copyOf(changes);
    }

    @Override
    public int size() {
        return changes.size();
    }

    @Override
    public ListChange<E> get(int index) {
        return changes.get(index);
    }

    /**
     * O(1). Returns whether it is certain that no diff of the same lists deletes and inserts fewer elements.
     * {@link PersistentList#diff} says when that is. This plays no part in {@code equals}.
     */
    public boolean isMinimal() {
        return minimal;
    }

    /** O(k). Returns the diff from the later list back to the earlier one. */
    public ListDiff<E> inverse() {
        return new ListDiff<>(changes.stream().map(ListChange::inverse).toList(), minimal);
    }

    /**
     * Linear in the result, and O(n) more unless the earlier list is an {@link RrbList}. Groups the changes into hunks,
     * each with up to {@code context} unchanged elements on either side. Changes at most twice that far apart share a
     * hunk. So with {@link Integer#MAX_VALUE}, any changes make one hunk that marks every element.
     *
     * @throws IllegalArgumentException if the context is negative, or the changes do not fit the earlier list
     */
    public List<Hunk<E>> hunks(List<? extends E> earlier, int context) {
        if (context < 0) {
            throw new IllegalArgumentException("the context must not be negative, as " + context + " is");
        }
        List<E> elements = Elements.cast(
                requireNonNull(earlier, "earlier") instanceof RrbList ? earlier : Arrays.asList(earlier.toArray()));
        changes.forEach(change -> Patching.checkFit(change, elements));
        return Hunks.group(changes, elements, context);
    }

    /** The same as the other {@code toUnifiedDiff}, with each element's {@code toString} for its line. */
    public String toUnifiedDiff(List<? extends E> earlier, String earlierName, String laterName, int context) {
        return toUnifiedDiff(earlier, earlierName, laterName, context, Object::toString);
    }

    /**
     * Like {@link #hunks}. Returns the text that {@code diff -u} would print, and {@code patch} accepts, for files that
     * have a line for each element and end with a line feed. Without changes it is empty.
     *
     * @param line gives an element's line, without the line feed
     * @throws IllegalArgumentException as {@code hunks} does, or if a name or a printed line holds a line feed
     */
    public String toUnifiedDiff(
            List<? extends E> earlier,
            String earlierName,
            String laterName,
            int context,
            Function<? super E, String> line) {
        return Hunks.print(
                hunks(earlier, context),
                requireNonNull(earlierName, "earlierName"),
                requireNonNull(laterName, "laterName"),
                requireNonNull(line, "line"));
    }

    private static Side sideOf(List<?> list) {
        return list instanceof RrbList<?> tree ? new Side(tree, tree.pieces()) : Side.of(Elements.checkedCopy(list));
    }

    private static <E> List<E> slice(Side side, int from, int to) {
        return switch (to - from) {
            case 0 -> RrbList.empty();
            case 1 ->
                RrbList.<E>empty().withLast(Elements.<E>cast(side.elements().get(from)));
            default -> Elements.cast(side.elements().subList(from, to));
        };
    }

    private static <E> ListChange<E> join(ListChange<E> first, ListChange<E> next) {
        return new ListChange<>(
                first.from(),
                first.laterFrom(),
                RrbList.<E>copyOf(first.before()).concat(next.before()),
                RrbList.<E>copyOf(first.after()).concat(next.after()));
    }

    private static <E> ListChange<E> changeOf(Edit<E> edit) {
        int index = edit.index();
        if (edit instanceof Edit.Insert<E> insert) {
            return new ListChange<>(index, index, List.of(), List.of(insert.element()));
        }
        if (edit instanceof Edit.Delete<E> delete) {
            return new ListChange<>(index, index, List.of(delete.element()), List.of());
        }
        if (edit instanceof Edit.Replace<E> replace) {
            return new ListChange<>(index, index, List.of(replace.before()), List.of(replace.after()));
        }
        Edit.Swap<E> swap = (Edit.Swap<E>) edit;
        return new ListChange<>(
                index, index, List.of(swap.first(), swap.second()), List.of(swap.second(), swap.first()));
    }
}
