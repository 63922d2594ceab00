package io.cinnabar.lists.diff;

import io.cinnabar.core.errors.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the changes between two sides, by the cheapest search that will do:
 *
 * <ol>
 *   <li>A {@link GreedySearch} that may pass few elements one by one. It succeeds between close versions.
 *   <li>Otherwise {@link SharedRuns} are kept as they are, and each gap between them gets the next two.
 *   <li>A greedy search that may take linear time and space.
 *   <li>A {@link TwoWaySearch}.
 * </ol>
 */
public final class Differ {
    /** Sides with no more elements than this together are searched whole, whatever they share. */
    private static final int SHORT = 2000;

    /** The first search may compare half the square of this, off the right diagonal. */
    private static final int FEW_EDITS = 64;

    /** What the first search may pass one by one: a leaf or two for each of its changes. */
    private static final int FEW_ELEMENTS = 2048;

    /** A greedy search for this many edits remembers two million points. */
    private static final int MANY_EDITS = 2048;

    /** A longer gap is not copied for the last search. Lists that repeat their nodes reach it in little memory. */
    private static final int MAX_COPIED = 1 << 26;

    private final Side earlier;
    private final Side later;
    private final Slider slider;
    private final TwoWaySearch lastResort;
    private final List<Region> changes = new ArrayList<>();
    private boolean minimal = true;

    /**
     * What was found.
     *
     * @param changes ascending, with an unchanged element between any two
     * @param minimal whether it is certain that no script deletes and inserts fewer elements
     */
    public record Result(List<Region> changes, boolean minimal) {}

    private Differ(Side earlier, Side later, long budget) {
        this.earlier = earlier;
        this.later = later;
        this.slider = new Slider(earlier, later);
        this.lastResort = new TwoWaySearch(budget);
    }

    /** Returns the changes from one side to the other. There are none exactly if the two are equal. */
    public static Result between(Side earlier, Side later) {
        return between(earlier, later, TwoWaySearch.BUDGET);
    }

    static Result between(Side earlier, Side later, long budget) {
        return new Differ(earlier, later, budget).run();
    }

    private Result run() {
        Region whole = new Region(0, earlier.size(), 0, later.size());
        if (whole.total() <= SHORT) {
            search(whole);
        } else if (!searchGreedily(whole, FEW_EDITS, FEW_ELEMENTS)) {
            Region rest = whole;
            for (Region run : SharedRuns.find(earlier, later)) {
                search(rest.upTo(run.from(), run.laterFrom()));
                rest = rest.startingAt(run.to(), run.laterTo());
                minimal = false;
            }
            search(rest);
        }
        if (minimal && lastResort.isMinimal()) {
            return new Result(changes, true);
        }
        if (areEqualAfterAll()) {
            return new Result(List.of(), true);
        }
        long length = changes.stream().mapToLong(Region::total).sum();
        return new Result(changes, length == Math.abs(whole.width() - whole.height()));
    }

    private void search(Region gap) {
        slider.allow(Long.MAX_VALUE);
        int prefix = slider.slide(gap.from(), gap.laterFrom(), Math.min(gap.width(), gap.height()));
        Region box = gap.startingAt(gap.from() + prefix, gap.laterFrom() + prefix);
        long size = Math.min(box.total(), MAX_COPIED);
        if (box.isOneSided()) {
            add(box);
        } else if (!searchGreedily(box, Math.min(MANY_EDITS, (int) Math.sqrt(2.0 * size) + 2), 4 * size)) {
            searchFully(withoutCommonEnd(box));
        }
    }

    private boolean searchGreedily(Region box, int maxEdits, long allowance) {
        slider.allow(allowance);
        List<Region> found = GreedySearch.find(slider, box, maxEdits);
        if (found != null) {
            found.forEach(this::add);
        }
        return found != null;
    }

    private void searchFully(Region box) {
        if (box.isOneSided() || box.total() > MAX_COPIED) {
            add(box);
            minimal &= box.isOneSided();
            return;
        }
        Object[] own = earlier.toArray(box.from(), box.to());
        Object[] other = later.toArray(box.laterFrom(), box.laterTo());
        Limits.attempt(box.total(), () -> lastResort.find(own, box.from(), other, box.laterFrom()))
                .forEach(this::add);
    }

    private Region withoutCommonEnd(Region box) {
        int most = Math.min(MAX_COPIED, Math.min(box.width(), box.height()));
        int count = 0;
        while (count < most && slider.matches(box.to() - count - 1, box.laterTo() - count - 1)) {
            count++;
        }
        return box.upTo(box.to() - count, box.laterTo() - count);
    }

    /** Equal lists can share nodes at different indexes, if their elements repeat. Most others differ at a change. */
    private boolean areEqualAfterAll() {
        int size = earlier.size();
        if (size != later.size()) {
            return false;
        }
        for (Region change : changes) {
            int index = change.width() > 0 ? change.from() : change.laterFrom();
            if (!slider.matches(index, index)) {
                return false;
            }
        }
        slider.allow(Long.MAX_VALUE);
        return changes.isEmpty() || slider.slide(0, 0, size) == size;
    }

    private void add(Region change) {
        int last = changes.size() - 1;
        if (last >= 0 && changes.get(last).to() == change.from()) {
            changes.set(last, changes.get(last).upTo(change.to(), change.laterTo()));
        } else if (change.total() > 0) {
            changes.add(change);
        }
    }
}
