package io.cinnabar.arrays.versions;

import static java.util.Objects.requireNonNull;

import io.cinnabar.arrays.VersionArray;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One version's place in the undo log of a shared array of cells, and the only code that touches those cells.
 *
 * <p>The cells hold the newest version. Each older version has a {@link #next} one, and records the one cell in which
 * the two differ. So a version's element at an index is the first that its chain records for that index or, if there is
 * none, the cell's.
 *
 * <h2>Why it needs no lock</h2>
 *
 * <p>A writer takes four steps: (W1) it claims the version by compare-and-set on {@link #index}; (W2) it saves the cell
 * in {@link #element}; (W3) it stores {@link #next}, with release; (W4) it stores the cell, with release. A reader
 * takes two: (R1) it loads the cell, with acquire; (R2) it follows the chain, with acquire.
 *
 * <ol>
 *   <li><b>One writer at a time.</b> Only one W1 on a version succeeds; the losers leave the cells alone and copy. The
 *       next version is opened to claims by a release after W4, which its own W1 acquires. So each writer's steps
 *       happen before the next writer's, even if the version passed between them in a data race. A reader may meet it
 *       in the chain, but never claims it.
 *   <li><b>R1 sees nothing too old.</b> The {@link VersionArray} that stands for a version is constructed after W4, and
 *       reaches the cells through a final field. So even a thread that got it through a data race sees that store, and
 *       those before it (JLS 17.5).
 *   <li><b>R2 undoes anything too new.</b> If R1 sees the W4 of a later update, it synchronises with it. That update's
 *       W3, and by the first point all earlier ones, then happen before R2, which finds the record. If R2 finds no
 *       record, R1 saw no later store.
 *   <li><b>A record is whole.</b> R2 reads {@code index} and {@code element} only after it has seen {@code next}, which
 *       W3 stores after them. Between W1 and W3 a version still reads as the newest, and rightly so, since W4 is yet to
 *       come.
 * </ol>
 *
 * <p>A bulk read is many R1s as plain loads, an acquire fence, and one R2.
 */
public final class Version {
    private static final int UNCLAIMED = -1;
    private static final int UNFINISHED = -2;
    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(Object[].class);
    private static final VarHandle INDEX = field("index", int.class);
    private static final VarHandle NEXT = field("next", Version.class);

    /** The cell that the next version changed. */
    public int index;

    /** What this version has in that cell. */
    @Nullable
    public Object element;

    public volatile @Nullable Version next;

    /** Makes the first version of a log. */
    public Version() {
        this(UNCLAIMED);
    }

    private Version(int index) {
        this.index = index;
    }

    public boolean isNewest() {
        return next == null;
    }

    public Object get(Object[] cells, int at) {
        Object newest = CELL.getAcquire(cells, at);
        Version version = this;
        for (Version later = next; later != null; version = later, later = later.next) {
            if (version.index == at) {
                return requireNonNull(version.element);
            }
        }
        return newest;
    }

    /** Writes a cell and returns the next version, or returns null if this one is not the newest. */
    @Nullable
    public Version tryWrite(Object[] cells, int at, Object replacement) {
        Version successor = new Version(UNFINISHED);
        if (!INDEX.compareAndSet(this, UNCLAIMED, at)) {
            return null;
        }
        element = cells[at];
        NEXT.setRelease(this, successor);
        CELL.setRelease(cells, at, replacement);
        INDEX.setRelease(successor, UNCLAIMED);
        return successor;
    }

    /**
     * Turns a copy of some cells into this version's elements, in O(age).
     *
     * @param placeOf where a cell is in the copy, or a negative number if it is not there
     */
    public Object[] restore(Object[] copy, IntUnaryOperator placeOf) {
        VarHandle.acquireFence();
        if (!isNewest()) {
            BitSet restored = new BitSet();
            forEachRecord((saved, at) -> {
                int place = placeOf.applyAsInt(at);
                if (place >= 0 && !restored.get(place)) {
                    restored.set(place);
                    copy[place] = saved;
                }
            });
        }
        return copy;
    }

    /** Hands over the element and index of each record from this version on. */
    public void forEachRecord(ObjIntConsumer<Object> action) {
        Version version = this;
        for (Version later = next; later != null; version = later, later = later.next) {
            action.accept(requireNonNull(version.element), version.index);
        }
    }

    private static VarHandle field(String name, Class<?> type) {
        try {
            return MethodHandles.lookup().findVarHandle(Version.class, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
