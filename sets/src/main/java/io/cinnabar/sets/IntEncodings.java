package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.errors.Errors;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.lang3.Validate;

/** The encodings that {@link IntEncoding} offers. Their names and components are part of the serialized form. */
final class IntEncodings {
    private IntEncodings() {}

    /** Returns the sum of the hashes of the values with the codes from {@code first} to {@code last}. */
    static int sumOfHashes(IntEncoding<?> encoding, int first, int last) {
        return encoding instanceof Dates ? DateHashes.sum(first, last) : addUp(encoding, first, last);
    }

    private static int addUp(IntEncoding<?> encoding, long first, long last) {
        int sum = 0;
        for (long code = first; code <= last; code++) {
            Object value = encoding.decode((int) code);
            sum += (value != null ? value : Errors.checkResult(value, code)).hashCode();
        }
        return sum;
    }

    /** A date's hash is that of its year's first day, plus a part that depends on the month and day alone. */
    private static final class DateHashes {
        private static final int COMMON_YEAR = offsets(2001);
        private static final int LEAP_YEAR = offsets(2004);

        private DateHashes() {}

        static int sum(int first, int last) {
            int year = LocalDate.ofEpochDay(first).getYear() + 1;
            int end = LocalDate.ofEpochDay(last).getYear();
            if (year >= end) {
                return addUp(Dates.INSTANCE, first, last);
            }
            int sum = addUp(Dates.INSTANCE, first, start(year) - 1) + addUp(Dates.INSTANCE, start(end), last);
            for (; year < end; year++) {
                LocalDate day = LocalDate.of(year, 1, 1);
                sum += day.lengthOfYear() * day.hashCode() + (day.isLeapYear() ? LEAP_YEAR : COMMON_YEAR);
            }
            return sum;
        }

        private static int offsets(int year) {
            LocalDate day = LocalDate.of(year, 1, 1);
            return addUp(Dates.INSTANCE, start(year), start(year + 1) - 1) - day.lengthOfYear() * day.hashCode();
        }

        private static long start(int year) {
            return LocalDate.of(year, 1, 1).toEpochDay();
        }
    }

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
