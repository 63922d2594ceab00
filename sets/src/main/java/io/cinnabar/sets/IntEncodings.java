package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.lang3.Validate;

/** The encodings that {@link IntEncoding} offers. Their names and components are part of the serialized form. */
final class IntEncodings {
    private IntEncodings() {}

    /** An encoding whose codes are in the natural order of the values. */
    interface Natural<T> extends IntEncoding<T>, Serializable {
        /** Returns where a value lies among the codes, even if it has none. */
        default long position(T value) {
            return encode(value);
        }
    }

    record Of<T>(ToIntFunction<? super T> encoder, IntFunction<? extends T> decoder)
            implements IntEncoding<T>, Serializable {
        @Override
        public int encode(T value) {
            return encoder.applyAsInt(value);
        }

        @Override
        public T decode(int code) {
            return decoder.apply(code);
        }
    }

    record Enums<T extends Enum<T>>(Class<T> type) implements Natural<T> {
        /** Asking a class for its constants copies them each time. */
        private static final ClassValue<Object[]> CONSTANTS = new ClassValue<>() {
            @Override
            protected Object[] computeValue(Class<?> enumType) {
                return requireNonNull(enumType.getEnumConstants());
            }
        };

        @Override
        @SuppressWarnings("EnumOrdinal") // Codes are never stored.
        public int encode(T value) {
            return type.cast(value).ordinal();
        }

        @Override
        public T decode(int code) {
            Object[] constants = CONSTANTS.get(type);
            Validate.isTrue(code >= 0 && code < constants.length, "%s has no constant with the ordinal %d", type, code);
            return type.cast(constants[code]);
        }
    }

    enum Characters implements Natural<Character> {
        INSTANCE;

        @Override
        public int encode(Character value) {
            return value;
        }

        @Override
        public Character decode(int code) {
            Validate.isTrue(code == (char) code, "no character has the code %d", code);
            return (char) code;
        }
    }

    enum Dates implements Natural<LocalDate> {
        INSTANCE;

        @Override
        public long position(LocalDate value) {
            return value.toEpochDay();
        }

        @Override
        public int encode(LocalDate value) {
            long day = position(value);
            if (day != (int) day) {
                throw new IllegalArgumentException("the date " + value + " is not within the limits of "
                        + decode(Integer.MIN_VALUE) + " and " + decode(Integer.MAX_VALUE));
            }
            return (int) day;
        }

        @Override
        public LocalDate decode(int code) {
            return LocalDate.ofEpochDay(code);
        }
    }

    /** The comparator of a set whose encoding is a user's. */
    record ByCode<T>(IntEncoding<T> encoding) implements Comparator<T>, Serializable {
        @Override
        public int compare(T left, T right) {
            return Integer.compare(encoding.encode(left), encoding.encode(right));
        }
    }
}
