package io.cinnabar.terms;

import io.cinnabar.terms.view.TermView;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any value, seen as a name and arguments: Mercury's {@code deconstruct}. {@code new Point(1, 2)} has the name
 * {@code Point}, and the arguments 1 and 2.
 *
 * <p>A term is a lazy view. It copies nothing, and reads an argument only when it is reached, so the value may be huge
 * or cyclic. A container is seen by its contents, never by its fields. A record is read through its accessors; if its
 * module keeps those from {@code io.cinnabar.terms}, it is {@linkplain Kind#OPAQUE opaque}.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface Term {
    /** What sort of value a term is, which says what its name and its arguments are. */
    enum Kind {
        /** Null, named {@code null}. */
        NULL,
        /** A boxed primitive or a string, named by its literal: {@code 1.5}, {@code 'c'}, {@code "a\n"}. */
        PRIMITIVE,
        /** An enum's constant, named as it was declared. */
        CONSTANT,
        /** A record, named by its class. Its components are its arguments. */
        RECORD,
        /** An {@code Optional}, or one of its three primitive kin, with one argument or none. */
        OPTIONAL,
        /**
         * An array or a container of elements, which are its arguments. It is named for what it is, whatever its
         * representation: {@code Array}, {@code List}, {@code Set}, {@code Queue}, {@code Grid} and so on.
         */
        SEQUENCE,
        /** A container whose arguments are entries: {@code Map}, {@code MultiMap}, {@code Bag} and so on. */
        MAP,
        /**
         * A {@code Map.Entry} or a {@code Pair}, named {@code Entry}, with the fields {@code key} and {@code value}.
         */
        ENTRY,
        /** Anything else. Its name is its {@code toString}, and it has no arguments. */
        OPAQUE
    }

    /** O(1). Returns the view of a value. */
    static Term of(@Nullable Object value) {
        return TermView.of(value);
    }

    /** O(1). Returns the value that is viewed. */
    @Nullable
    Object value();

    /** O(1). Returns what sort of value it is. */
    Kind kind();

    /** Returns the name, which each {@link Kind} describes. */
    String name();

    /**
     * The cost of the container's {@code size}. Returns the number of arguments, which may pass the range of an int.
     */
    long arity();

    /** O(1). Returns the arguments, each read when the stream reaches it. */
    Stream<Term> arguments();

    /** O(index) at most, beside the {@link #arity}. Returns the argument at an index from 0, if there is one. */
    Optional<Term> findArgument(long index);

    /** O(arity). Returns the argument of a record or an entry that has a name, if there is one. */
    Optional<Term> findArgument(String field);

    /** O(1). Returns the name that this term has as an argument of a record or an entry, if it is one. */
    Optional<String> findField();
}
