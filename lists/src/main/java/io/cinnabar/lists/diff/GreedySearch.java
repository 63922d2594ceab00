package io.cinnabar.lists.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Myers' search from one corner, which finds a shortest script of a few edits. It passes each run of equal elements
 * once, where {@link TwoWaySearch} passes it at every level of its recursion. In exchange it remembers d²/2 points for
 * d edits, so its caller limits d.
 */
final class GreedySearch {
    private static final int UNREACHED = -1;

    private final Region box;

    /** For each number of edits, a row with the furthest x on each diagonal, measured from the box's corner. */
    private int[] reach = new int[256];

    private GreedySearch(Region box) {
        this.box = box;
    }

    /** Returns the changes of a shortest script, or null if it has more edits or the slider's allowance runs out. */
    static @Nullable List<Region> find(Slider slider, Region box, int maxEdits) {
        return Math.abs(box.width() - box.height()) > maxEdits ? null : new GreedySearch(box).run(slider, maxEdits);
    }

    private @Nullable List<Region> run(Slider slider, int maxEdits) {
        int width = box.width();
        int height = box.height();
        for (int edits = 0; edits <= maxEdits; edits++) {
            if (row(edits + 1) > reach.length) {
                reach = Arrays.copyOf(reach, 2 * row(edits + 1));
            }
            for (int i = 0; i <= edits; i++) {
                int x = edits == 0 ? 0 : Math.max(byDeleting(edits, i), byInserting(edits, i));
                if (x != UNREACHED) {
                    int y = x - diagonal(edits, i);
                    int slide = slider.slide(box.from() + x, box.laterFrom() + y, Math.min(width - x, height - y));
                    x += slide;
                    if (x == width && y + slide == height) {
                        return retrace(edits, i);
                    }
                    if (slider.isSpent()) {
                        return null;
                    }
                }
                reach[row(edits) + i] = x;
            }
        }
        return null;
    }

    /** Returns the x at which a deletion enters a diagonal. */
    private int byDeleting(int edits, int i) {
        int x = i == 0 ? UNREACHED : reach[row(edits - 1) + i - 1];
        return x == UNREACHED || x == box.width() ? UNREACHED : x + 1;
    }

    /** Returns the x at which an insertion enters a diagonal. */
    private int byInserting(int edits, int i) {
        int x = i == edits ? UNREACHED : reach[row(edits - 1) + i];
        return x == UNREACHED || x - diagonal(edits - 1, i) == box.height() ? UNREACHED : x;
    }

    private List<Region> retrace(int total, int last) {
        List<Region> steps = new ArrayList<>(total);
        int i = last;
        for (int edits = total; edits > 0; edits--) {
            int deleting = byDeleting(edits, i);
            int inserting = byInserting(edits, i);
            int reached = Math.max(deleting, inserting);
            int x = box.from() + reached;
            int y = box.laterFrom() + reached - diagonal(edits, i);
            if (deleting > inserting) {
                steps.add(new Region(x - 1, x, y, y));
                i--;
            } else {
                steps.add(new Region(x, x, y - 1, y));
            }
        }
        Collections.reverse(steps);
        return steps;
    }

    private static int row(int edits) {
        return edits * (edits + 1) / 2;
    }

    private static int diagonal(int edits, int i) {
        return 2 * i - edits;
    }
}
