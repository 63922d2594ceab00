package io.cinnabar.benchmarks.model;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them: 250, 100_000, 100k, 1.5M, 1e5 or .8. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{0,12})?|\\.[0-9]{1,12})(?:(e[-+]?[0-9]{1,2})|([km]))?");

    /** What is left of a number such as 10,000 once a list has been split at its commas. */
    private static final Pattern TAIL = Pattern.compile("[0-9]{3}");

    private Numbers() {}

    /** Returns the number, which is not negative, if the text is one. */
    public static Optional<BigDecimal> parse(String text) {
        Matcher match = NUMBER.matcher(text.strip().replace("_", "").toLowerCase(Locale.ROOT));
        if (!match.matches()) {
            return Optional.empty();
        }
        int zeros = match.group(3) == null ? 0 : match.group(3).equals("k") ? 3 : 6;
        return Optional.of(
                new BigDecimal(match.group(1) + Objects.toString(match.group(2), "")).scaleByPowerOfTen(zeros));
    }

    /** Returns whether a part of a list could be the digits after a thousands separator. */
    public static boolean isTail(String part) {
        return TAIL.matcher(part.strip()).matches();
    }
}
