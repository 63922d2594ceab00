package io.cinnabar.benchmarks.keys;

import java.math.BigInteger;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The class that the values of a key file become: the first of these that all of them fit. */
enum ValueType {
    INTEGERS("integers", Integer.class),
    LONGS("longs", Long.class),
    DOUBLES("doubles", Double.class),
    UUIDS("UUIDs", UUID.class),
    STRINGS("strings", String.class);

    /**
     * Without leading zeros, which would make 007 and 7 one key. Spreadsheets add a fraction of zeros; but 1.000 may be
     * a thousand.
     */
    private static final Pattern INTEGER =
            Pattern.compile("(0|-?[1-9][0-9]{0,18})(?:[.,]00?|\\.0{4,}|(?<=[0-9]{4})\\.000)?");

    /** Short enough that a {@code double} keeps two apart. */
    private static final Pattern DECIMAL = Pattern.compile("-?(?:0|[1-9][0-9]{0,14})\\.[0-9]{1,20}");

    private static final Pattern UUID_TEXT =
            Pattern.compile("\\{?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})}?");

    /** A number in any spelling, with signs, padding, separators or an exponent. */
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[0-9][0-9.,'\\h]*(?:[eE][-+]?[0-9]+)?");

    final String plural;
    final Class<?> keyClass;

    ValueType(String plural, Class<?> keyClass) {
        this.plural = plural;
        this.keyClass = keyClass;
    }

    /** Returns the first type that a value fits. */
    static ValueType of(String value) {
        Matcher integer = INTEGER.matcher(value);
        if (integer.matches()) {
            int bits = integer.end(1) < 10 ? 0 : new BigInteger(integer.group(1)).bitLength();
            return bits < Integer.SIZE ? INTEGERS : bits < Long.SIZE ? LONGS : STRINGS;
        }
        return DECIMAL.matcher(value).matches()
                ? DOUBLES
                : UUID_TEXT.matcher(value).matches() ? UUIDS : STRINGS;
    }

    /** Returns whether a value is a number or a UUID, and so is no heading. */
    static boolean isData(String value) {
        return NUMERIC.matcher(value).matches() || UUID_TEXT.matcher(value).matches();
    }

    /** Returns the first type that holds the values of this one and another. */
    ValueType join(ValueType other) {
        if (this == other) {
            return this;
        }
        Set<ValueType> both = Set.of(this, other);
        return both.equals(Set.of(INTEGERS, LONGS))
                ? LONGS
                : both.equals(Set.of(INTEGERS, DOUBLES)) ? DOUBLES : STRINGS;
    }

    /** Returns the key for a value that fits. */
    Object parse(String value) {
        return switch (this) {
            case INTEGERS -> Integer.valueOf(wholePart(value));
            case LONGS -> Long.valueOf(wholePart(value));
            // Adding zero makes one key of 0.0 and -0.0.
            case DOUBLES -> Double.parseDouble(value.replace(',', '.')) + 0.0;
            case UUIDS -> UUID.fromString(StringUtils.strip(value, "{}"));
            case STRINGS -> value;
        };
    }

    /** Returns a key close to another. A number strays further with each try, to get out of a dense run. */
    Object near(Object key, int tries, Random random) {
        int reach = 4 << Math.min(tries, 24);
        int step = random.nextInt(-reach, reach);
        return switch (this) {
            case INTEGERS -> (Integer) key + step;
            case LONGS -> (Long) key + step;
            case DOUBLES -> (Double) key + step;
            case UUIDS ->
                new UUID(
                        ((UUID) key).getMostSignificantBits() ^ ((long) random.nextInt() << 32),
                        ((UUID) key).getLeastSignificantBits() + step);
            case STRINGS -> (String) key + (char) random.nextInt('a', 'z' + 1);
        };
    }

    private static String wholePart(String value) {
        int point = Math.max(value.indexOf('.'), value.indexOf(','));
        return point < 0 ? value : value.substring(0, point);
    }
}
