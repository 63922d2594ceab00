package io.cinnabar.benchmarks.keys;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Counts the values of a key file by type, to choose the keys' class and to name the line that decided it. */
final class KeyCensus implements KeyColumn.Visitor {
    /** A number that may have points between its thousands. */
    private static final Pattern GROUPED = Pattern.compile("-?[0-9]{1,3}(\\.[0-9]{3})?");

    private record Sighting(String value, long line) {
        @Override
        public String toString() {
            return "'" + StringUtils.abbreviate(value, 60) + "' at line " + line;
        }
    }

    private final Map<ValueType, Sighting> firsts = new LinkedHashMap<>();
    private final Map<ValueType, Long> counts = new EnumMap<>(ValueType.class);
    private boolean allGrouped = true;
    private long numeric;
    private long values;
    private long gaps;
    private long firstGap;

    @Override
    public void visit(String value, long line) {
        if (value.isEmpty()) {
            firstGap = gaps++ == 0 ? line : firstGap;
            return;
        }
        ValueType type = ValueType.of(value);
        if (counts.merge(type, 1L, Long::sum) == 1) {
            firsts.put(type, new Sighting(value, line));
        }
        values++;
        numeric += type != ValueType.STRINGS || ValueType.isData(value) ? 1 : 0;
        allGrouped = allGrouped && GROUPED.matcher(value).matches();
    }

    long values() {
        return values;
    }

    ValueType type() {
        ValueType type = firsts.keySet().stream().reduce(ValueType::join).orElse(ValueType.STRINGS);
        return type == ValueType.DOUBLES && allGrouped ? ValueType.STRINGS : type;
    }

    /** Returns the first value that is no {@code Integer}, with its line. */
    Optional<String> firstNotAnInt() {
        return firstOutside(Set.of(ValueType.INTEGERS));
    }

    /** Says where the keys are not what most of the file suggests. */
    void explain(TextFile file, Consumer<String> notes) {
        if (gaps > 0) {
            notes.accept("Rows of " + file + " that have nothing in the column are left out: " + gaps + ", from line "
                    + firstGap + ".");
        }
        ValueType type = type();
        boolean mostlyUuids = 2 * count(ValueType.UUIDS) > values;
        boolean mostlyWhole = 2 * (count(ValueType.INTEGERS) + count(ValueType.LONGS)) > values;
        if ((type == ValueType.STRINGS && 2 * numeric >= values) || (type == ValueType.DOUBLES && mostlyWhole)) {
            Set<ValueType> usual = mostlyUuids
                    ? Set.of(ValueType.UUIDS)
                    : mostlyWhole || allGrouped
                            ? Set.of(ValueType.INTEGERS, ValueType.LONGS)
                            : Set.of(ValueType.INTEGERS, ValueType.DOUBLES);
            String expected =
                    mostlyUuids ? "a UUID" : usual.contains(ValueType.LONGS) ? "a plain integer" : "a plain number";
            firstOutside(usual)
                    .ifPresent(odd -> notes.accept("The keys are " + type.plural + ", because " + file + " has " + odd
                            + ", which is not " + expected + "."));
        }
    }

    private long count(ValueType type) {
        return counts.getOrDefault(type, 0L);
    }

    private Optional<String> firstOutside(Set<ValueType> types) {
        return firsts.entrySet().stream()
                .filter(first -> !types.contains(first.getKey()))
                .map(first -> first.getValue().toString())
                .findFirst();
    }
}
