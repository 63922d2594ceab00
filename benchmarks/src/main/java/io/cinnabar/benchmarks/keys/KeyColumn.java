package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.UsageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The values of a key file: its lines, or one column of a table. The first rows decide the delimiter, and where the
 * titles and the header end. What had to be guessed is said in a note.
 */
final class KeyColumn {
    /** The value of {@code --column} that takes each line whole. */
    private static final String WHOLE_LINES = "0";

    private static final int SAMPLE_ROWS = 200;

    /** The most rows that titles and a header can take. */
    private static final int PREAMBLE_ROWS = 10;

    private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.[ct]sv");

    /** Takes each value, with the number of its line. */
    @FunctionalInterface
    interface Visitor {
        void visit(String value, long line) throws IOException;
    }

    private record Row(long line, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    @FunctionalInterface
    private interface RowVisitor {
        /** Returns whether to go on. */
        boolean visit(Row row) throws IOException;
    }

    /** The first rows that are not blank, as a delimiter splits them. Without one, each line is a cell. */
    private record Table(@Nullable Character delimiter, List<Row> rows) {
        /** Returns the number of cells that most rows have. */
        int width() {
            return rows.stream()
                    .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                    .descendingMap()
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(0);
        }

        /** Returns whether the rows have several cells, and as many each, but for titles and totals. */
        boolean isRegular() {
            int width = width();
            long regular =
                    rows.stream().filter(row -> row.cells().size() == width).count();
            return width > 1 && 2 * regular > rows.size() && rows.size() - regular <= PREAMBLE_ROWS;
        }

        /** Returns the columns in which any row has a value. */
        List<Integer> columnsInUse() {
            return IntStream.range(0, width())
                    .filter(index ->
                            rows.stream().anyMatch(row -> !row.cell(index).isEmpty()))
                    .boxed()
                    .toList();
        }

        /** Returns how many rows stand above a column of numbers or UUIDs, or -1 if it is no such column. */
        int preamble(int index) {
            int first = 0;
            while (first < rows.size() && !ValueType.isData(rows.get(first).cell(index))) {
                first++;
            }
            long data = rows.stream()
                    .filter(row -> ValueType.isData(row.cell(index)))
                    .count();
            long text = rows.stream()
                            .skip(first)
                            .filter(row -> !row.cell(index).isEmpty())
                            .count()
                    - data;
            if (first > PREAMBLE_ROWS || data <= text || (first > 1 && data < 2)) {
                return -1;
            }
            // A row with nothing in this column, below the header, is data.
            while (first > 0 && rows.get(first - 1).cell(index).isEmpty()) {
                first--;
            }
            return first;
        }

        /** Returns how many rows stand above the data, by the evidence of any column, or -1 if there is none. */
        int preamble() {
            return IntStream.range(0, width())
                    .map(this::preamble)
                    .filter(count -> count >= 0)
                    .min()
                    .orElse(-1);
        }

        /** Returns the row that names the columns, or else the first that fills them. */
        Row header() {
            long most = rows.stream()
                    .limit(PREAMBLE_ROWS)
                    .mapToLong(Row::filled)
                    .max()
                    .orElseThrow();
            return preamble() > 0
                    ? rows.get(preamble() - 1)
                    : rows.stream()
                            .filter(row -> row.filled() == most)
                            .findFirst()
                            .orElseThrow();
        }

        String choices() {
            Row header = header();
            return columnsInUse().stream()
                    .map(index -> (index + 1) + " (" + StringUtils.abbreviate(header.cell(index), 30) + ")")
                    .collect(Collectors.joining(", "));
        }
    }

    private final TextFile file;
    private final Table table;
    private final int index;

    /** The last line that is no key. */
    private final long skipped;

    private KeyColumn(TextFile file, Table table, int index, int preamble) {
        this.file = file;
        this.table = table;
        this.index = index;
        this.skipped = preamble > 0 ? table.rows().get(preamble - 1).line() : 0;
    }

    /** Finds a column by its name or number or, if {@code wanted} is null, the only one. */
    static KeyColumn find(TextFile file, String name, @Nullable String wanted, Consumer<String> notes)
            throws IOException {
        Table lines = sample(file, null);
        if (lines.rows().isEmpty()) {
            throw new UsageException(file + " has no keys; write one a line");
        }
        if (WHOLE_LINES.equals(wanted)) {
            return new KeyColumn(file, lines, 0, 0);
        }
        Table table = split(file).orElse(lines);
        boolean isExport = TABLE_NAME.matcher(name).matches();
        if (wanted != null) {
            Optional<KeyColumn> named = named(file, table, wanted).or(() -> named(file, lines, wanted));
            return named.isPresent() ? named.get() : numbered(file, table, number(file, table, wanted), true, notes);
        }
        if (table.columnsInUse().size() == 1) {
            return numbered(file, table, table.columnsInUse().get(0), isExport, notes);
        }
        if (isExport || table.preamble() > 0) {
            throw new UsageException(file + " has several columns; choose one with --column, by name or number: "
                    + table.choices() + "; or take whole lines with --column 0");
        }
        notes.accept("Each whole line of " + file + " is a key; to take one column, give --column: " + table.choices()
                + ".");
        return new KeyColumn(file, lines, 0, 0);
    }

    /** Hands over each value. One is empty where a row has other values, but none in this column. */
    void forEach(Visitor visitor) throws IOException {
        read(file, table.delimiter(), row -> {
            if (row.line() > skipped) {
                visitor.visit(row.cell(index), row.line());
            }
            return true;
        });
    }

    private static Optional<KeyColumn> named(TextFile file, Table table, String wanted) {
        if (wanted.matches("[0-9]+")) {
            return Optional.empty();
        }
        for (Predicate<String> matches : List.<Predicate<String>>of(wanted::equals, wanted.strip()::equalsIgnoreCase)) {
            for (int at = 0; at < Math.min(PREAMBLE_ROWS, table.rows().size()); at++) {
                Row row = table.rows().get(at);
                int[] found = IntStream.range(0, row.cells().size())
                        .filter(index -> matches.test(row.cell(index)))
                        .toArray();
                if (found.length > 1) {
                    throw new UsageException(file + " has several columns named '" + wanted
                            + "'; give the number of one: " + table.choices());
                }
                if (found.length == 1) {
                    return Optional.of(new KeyColumn(file, table, found[0], at + 1));
                }
            }
        }
        return Optional.empty();
    }

    private static int number(TextFile file, Table table, String wanted) {
        if (!wanted.matches("[1-9][0-9]{0,5}") || Integer.parseInt(wanted) > table.width()) {
            throw new UsageException(
                    file + " has no column '" + wanted + "'; choose by name or number from " + table.choices());
        }
        return Integer.parseInt(wanted) - 1;
    }

    private static KeyColumn numbered(TextFile file, Table table, int index, boolean isExport, Consumer<String> notes) {
        int preamble = table.preamble();
        if (preamble > 0) {
            Row header = table.rows().get(preamble - 1);
            notes.accept("Line " + header.line() + " of " + file + ", '" + header.cell(index)
                    + "', is taken as the header" + (preamble > 1 ? ", and the lines above it as titles." : "."));
        } else if (preamble < 0 && isExport) {
            Row first = table.header();
            notes.accept("Line " + first.line() + " of " + file + ", '" + first.cell(index)
                    + "', is taken as a key; if it is the header, give it as --column.");
        }
        return new KeyColumn(file, table, index, preamble);
    }

    /** Returns the rows as a table, if a delimiter makes one. A comma comes last, since it may be a decimal point. */
    private static Optional<Table> split(TextFile file) throws IOException {
        for (char delimiter : new char[] {'\t', ';', ','}) {
            Table table = sample(file, delimiter);
            if (table.isRegular()) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    private static Table sample(TextFile file, @Nullable Character delimiter) throws IOException {
        List<Row> rows = new ArrayList<>();
        try {
            read(file, delimiter, row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
        } catch (UsageException notCsv) {
            // The rows so far decide. If they make a table, reading it all gives this error again.
            return new Table(delimiter, rows);
        }
        return new Table(delimiter, rows);
    }

    private static void read(TextFile file, @Nullable Character delimiter, RowVisitor visitor) throws IOException {
        try (BufferedReader text = file.open()) {
            if (delimiter == null) {
                long number = 1;
                for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
                    String value = unquoted(trimmed(line));
                    if (!value.isEmpty() && !visitor.visit(new Row(number, List.of(value)))) {
                        return;
                    }
                }
            } else {
                readRecords(file, CSVParser.parse(text, format(delimiter)), visitor);
            }
        }
    }

    private static void readRecords(TextFile file, CSVParser parser, RowVisitor visitor) throws IOException {
        long line = 1;
        try {
            for (CSVRecord record : parser) {
                Row row = new Row(line, record.stream().map(KeyColumn::trimmed).toList());
                if (row.filled() > 0 && !visitor.visit(row)) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw new UsageException(file + " has a quotation mark that is not closed, or is followed by more text, in"
                    + " the row at line " + line + "; mend it, or take whole lines with --column 0");
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** A table of one column quotes its values too. */
    private static String unquoted(String line) {
        if (line.length() < 2 || !line.startsWith("\"") || !line.endsWith("\"")) {
            return line;
        }
        String inside = line.substring(1, line.length() - 1);
        return inside.replace("\"\"", "").contains("\"") ? line : trimmed(inside.replace("\"\"", "\""));
    }

    /** Spreadsheets and web pages leave no-break spaces. */
    private static String trimmed(String value) {
        return StringUtils.strip(value.strip(), " \u00A0\u202F");
    }
}
