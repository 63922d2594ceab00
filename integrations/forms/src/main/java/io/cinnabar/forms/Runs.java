package io.cinnabar.forms;

import io.cinnabar.sets.IntSetBuilder;
import io.cinnabar.sets.PersistentIntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/** The JSON of an int set: an array of members, in which {@code [first, last]} stands for a run of three or more. */
public final class Runs {
    /** The most members of one run that are passed, one by one, to a field's own deserializer. */
    private static final int MAX_SPELLED_OUT = 1 << 20;

    private Runs() {}

    /** Where the items of the array go. */
    public interface Sink<X extends Exception> {
        /** Writes a member. */
        void member(int value) throws X;

        /** Writes a pair. */
        void run(int first, int last) throws X;
    }

    /** Reads one member of a run in the way that a field asks for. */
    public interface MemberReader<X extends Exception> {
        /** Returns the member that a number stands for, or null. */
        @Nullable
        Object read(int number) throws X;
    }

    /** Writes the items of the array. */
    public static <X extends Exception> void write(PersistentIntSet set, Sink<X> out) throws X {
        RunWalk.forEach(set, (first, last) -> {
            if ((long) last - first >= 2) {
                out.run(first, last);
            } else {
                out.member(first);
                if (last != first) {
                    out.member(last);
                }
            }
        });
    }

    /**
     * Returns the item of a draft for an inner array.
     *
     * @throws IllegalArgumentException if it is not a run
     */
    public static IntegerRange run(List<? extends @Nullable Integer> ends) {
        Integer first = ends.size() == 2 ? ends.get(0) : null;
        Integer last = ends.size() == 2 ? ends.get(1) : null;
        if (first == null || last == null || first > last) {
            throw new IllegalArgumentException("expected an int, or [first, last] with first <= last, but found "
                    + ends.toString().replace(" ", ""));
        }
        return IntegerRange.of(first, last);
    }

    /**
     * Returns the item of a draft for a run whose members each go through a reader.
     *
     * @throws IllegalArgumentException if the run is too long, or the reader gives what is not an int
     */
    public static <X extends Exception> PersistentIntSet spellOut(IntegerRange run, MemberReader<X> reader) throws X {
        if ((long) run.getMaximum() - run.getMinimum() >= MAX_SPELLED_OUT) {
            throw new IllegalArgumentException("the run " + run + " passes the limit of " + MAX_SPELLED_OUT
                    + " members for a field with its own deserializer");
        }
        IntSetBuilder<PersistentIntSet> members = PersistentIntSet.builder();
        for (long number = run.getMinimum(); number <= run.getMaximum(); number++) {
            if (!(reader.read((int) number) instanceof Integer member)) {
                throw new IllegalArgumentException("the field's deserializer gave no int for " + number);
            }
            members.add(member);
        }
        return members.build();
    }

    /** Returns the set of a draft, whose items are members, runs and sets. */
    static PersistentIntSet read(Collection<?> items) {
        if (items instanceof PersistentIntSet whole) {
            return whole;
        }
        IntSetBuilder<PersistentIntSet> members = PersistentIntSet.builder();
        List<IntegerRange> runs = new ArrayList<>();
        for (Object item : items) {
            if (item instanceof IntegerRange run) {
                runs.add(run);
            } else if (item instanceof PersistentIntSet set) {
                runs.addAll(set.ranges());
            } else {
                members.add((Integer) item);
            }
        }
        return members.build().union(PersistentIntSet.ofRanges(runs));
    }
}
