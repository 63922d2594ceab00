package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * A one-to-one mapping from values to ints, so that an {@link EncodedSet} can keep them in an int set. The values are
 * ordered by their codes. Two sets are merged by words or runs only if their encodings are {@code equals}, so share one
 * instance. A set can be serialized only if its encoding can.
 *
 * @param <T> the type of the values
 */
public interface IntEncoding<T> {
    /** Returns the code of a value, which is never null. Two values have the same code just if they are equal. */
    int encode(T value);

    /** Returns the value that has a code. */
    T decode(int code);

    /** Returns the encoding made of two functions, each the inverse of the other. It is serializable if they are. */
    static <T> IntEncoding<T> of(ToIntFunction<? super T> encode, IntFunction<? extends T> decode) {
        return new IntEncodings.Of<>(requireNonNull(encode, "encode"), requireNonNull(decode, "decode"));
    }

    /** Returns the encoding of an enum's constants by their ordinals. A serialized set holds their names instead. */
    static <T extends Enum<T>> IntEncoding<T> enums(Class<T> type) {
        return new IntEncodings.Enums<>(requireNonNull(type, "type"));
    }

    /** Returns the encoding of characters as their UTF-16 code units. */
    static IntEncoding<Character> characters() {
        return IntEncodings.Characters.INSTANCE;
    }

    /** Returns the encoding of dates as days from 1970-01-01. It reaches about 5.8 million years either way. */
    static IntEncoding<LocalDate> dates() {
        return IntEncodings.Dates.INSTANCE;
    }
}
