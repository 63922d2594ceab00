package io.cinnabar.lists.diff;

/** A range of the earlier sequence, and a range of the later one. */
public record Region(int from, int to, int laterFrom, int laterTo) {
    int width() {
        return to - from;
    }

    int height() {
        return laterTo - laterFrom;
    }

    /** Returns the number of elements on both sides. */
    long total() {
        return (long) width() + height();
    }

    boolean isOneSided() {
        return from == to || laterFrom == laterTo;
    }

    /** Returns what lies before a point. */
    Region upTo(int x, int y) {
        return new Region(from, x, laterFrom, y);
    }

    /** Returns what lies after a point. */
    Region startingAt(int x, int y) {
        return new Region(x, to, y, laterTo);
    }
}
