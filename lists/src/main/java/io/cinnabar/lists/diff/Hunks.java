package io.cinnabar.lists.diff;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.lists.Hunk;
import io.cinnabar.lists.ListChange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.Validate;

/** Groups changes into hunks, and prints those in the unified format. */
public final class Hunks {
    private Hunks() {}

    /** Returns the hunks of changes that fit a list whose {@code get} is quick. */
    public static <E> List<Hunk<E>> group(List<ListChange<E>> changes, List<E> earlier, int context) {
        long lines = 0;
        int done = 0;
        for (ListChange<E> change : changes) {
            lines += Math.min(change.from() - done, done == 0 ? context : 2L * context);
            lines += (long) change.before().size() + change.after().size();
            done = change.to();
        }
        lines += changes.isEmpty() ? 0 : Math.min(earlier.size() - done, context);
        return Limits.make(lines, Limits.BOXED_BYTES, () -> hunks(changes, earlier, context));
    }

    private static <E> List<Hunk<E>> hunks(List<ListChange<E>> changes, List<E> earlier, int context) {
        List<Hunk<E>> hunks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= changes.size(); next++) {
            if (next == changes.size()
                    || changes.get(next).from() - changes.get(next - 1).to() > 2L * context) {
                hunks.add(hunk(changes.subList(first, next), earlier, context));
                first = next;
            }
        }
        return List.copyOf(hunks);
    }

    /** Returns a unified diff, which is empty if there are no hunks. */
    public static <E> String print(
            List<Hunk<E>> hunks, String earlierName, String laterName, Function<? super E, String> format) {
        long lines = hunks.stream().mapToLong(hunk -> hunk.lines().size()).sum();
        return Limits.attempt(lines, () -> text(hunks, earlierName, laterName, format));
    }

    private static <E> String text(
            List<Hunk<E>> hunks, String earlierName, String laterName, Function<? super E, String> format) {
        StringBuilder text = new StringBuilder(header("--- ", earlierName)).append(header("+++ ", laterName));
        for (Hunk<E> hunk : hunks) {
            text.append("@@ -").append(range(hunk.from(), hunk.to()));
            text.append(" +").append(range(hunk.laterFrom(), hunk.laterTo())).append(" @@\n");
            for (Hunk.Line<E> line : hunk.lines()) {
                String content = Errors.checkResult(format.apply(line.element()), line.element());
                Validate.isTrue(content.indexOf('\n') < 0, "an element must print as one line, unlike \"%s\"", content);
                text.append(sign(line.mark())).append(content).append('\n');
            }
        }
        return hunks.isEmpty() ? "" : text.toString();
    }

    private static <E> Hunk<E> hunk(List<ListChange<E>> changes, List<E> earlier, int context) {
        ListChange<E> first = changes.get(0);
        ListChange<E> last = changes.get(changes.size() - 1);
        int lead = Math.min(context, first.from());
        int trail = Math.min(context, earlier.size() - last.to());
        List<Hunk.Line<E>> lines = new ArrayList<>();
        int done = first.from() - lead;
        for (ListChange<E> change : changes) {
            mark(earlier.subList(done, change.from()), Hunk.Mark.UNCHANGED, lines);
            mark(change.before(), Hunk.Mark.DELETED, lines);
            mark(change.after(), Hunk.Mark.INSERTED, lines);
            done = change.to();
        }
        mark(earlier.subList(done, done + trail), Hunk.Mark.UNCHANGED, lines);
        return new Hunk<>(first.from() - lead, done + trail, first.laterFrom() - lead, last.laterTo() + trail, lines);
    }

    private static <E> void mark(List<E> elements, Hunk.Mark mark, List<Hunk.Line<E>> lines) {
        elements.forEach(element -> lines.add(new Hunk.Line<>(mark, Errors.checkElement(element))));
    }

    /** A name ends at its first space, unless a tab follows it. */
    private static String header(String signs, String name) {
        Validate.isTrue(name.indexOf('\n') < 0, "a file's name must be one line, unlike \"%s\"", name);
        return signs + name + (name.contains(" ") && !name.contains("\t") ? "\t\n" : "\n");
    }

    /** Lines count from 1. An empty range is named by the line before it, and a length of 1 is left out. */
    private static String range(int from, int to) {
        return to - from == 1 ? String.valueOf(to) : (from == to ? from : from + 1) + "," + (to - from);
    }

    private static char sign(Hunk.Mark mark) {
        return switch (mark) {
            case UNCHANGED -> ' ';
            case DELETED -> '-';
            case INSERTED -> '+';
        };
    }
}
