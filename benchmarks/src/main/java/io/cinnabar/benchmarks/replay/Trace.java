package io.cinnabar.benchmarks.replay;

import io.cinnabar.benchmarks.lists.ListAdapter;
import io.cinnabar.benchmarks.lists.ListCluster;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.NumberProbes;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Probes;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A recorded editing session, played on lists of code points. */
final class Trace extends Recording {
    static final int MAX_EDITS = 20_000_000;

    private static final Set<String> ALL = Set.of("replay", "insertions", "splices", "get", "iterate");

    private final String name;
    final int[] start;
    final int[] end;

    /** Three numbers for each: its position, and how many code points it deletes and inserts. */
    final int[] patches;

    /** All that the patches insert, in order. */
    final int[] typed;

    Trace(String name, int[] start, int[] end, int[] patches, int[] typed) {
        this.name = name;
        this.start = start;
        this.end = end;
        this.patches = patches;
        this.typed = typed;
    }

    static Trace of(String name, List<int[]> arrays) {
        return new Trace(name, arrays.get(0), arrays.get(1), arrays.get(2), arrays.get(3));
    }

    @Override
    List<int[]> arrays() {
        return List.of(start, end, patches, typed);
    }

    /** An edit inserts or deletes one character. What was typed and is not in the end was deleted. */
    @Override
    public int size() {
        return 2 * typed.length + start.length - end.length;
    }

    @Override
    public String description() {
        return "edits from " + name;
    }

    @Override
    public Cluster cluster() {
        List<Subject<ListAdapter<?>>> lists = ListCluster.lists().stream()
                .map(list -> list.quadraticAt(list.quadratic().contains(ListCluster.EDITS) ? ALL : Set.of()))
                .toList();
        List<Operation<ListAdapter<?>>> operations = new ArrayList<>();
        operations.add(of("replay", "every edit, a character at a time", Per.fixed("an edit", size()), this::replay));
        if (typed.length > 0) {
            operations.add(of(
                    "insertions",
                    "the same without the deletions",
                    Per.fixed("an edit", typed.length),
                    this::insertions));
        }
        operations.add(of(
                        "splices",
                        "every patch, a longer one by slicing and joining",
                        Per.fixed("a patch", patches.length / 3),
                        this::splices)
                .onRequest());
        if (end.length > 0) {
            operations.add(of("get", "at a random index of the final text", Per.PROBE, this::get));
            operations.add(of("iterate", "the final text", Per.fixed("an element", end.length), this::iterate)
                    .onRequest());
        }
        return new Cluster(
                "lists", List.of(new Group<>("Lists", Group.Kind.PLAIN, lists, operations)), List.of(), false);
    }

    @Override
    public Specimen specimen(Subject<? extends Adapter<?>> subject, int size) {
        ListAdapter<?> lists = (ListAdapter<?>) subject.adapter();
        List<Object> first = boxed(start);
        List<Object> rest = boxed(typed);
        return new Specimen(
                List.of(finalText(lists, first, rest)),
                List.of(first, rest, lists.build(List.of(0))),
                Math.max(1, end.length));
    }

    private static Operation<ListAdapter<?>> of(
            String name, String description, Per per, Function<ListAdapter<?>, Task> prepare) {
        return Operation.of(name, description, per, (lists, unused) -> prepare.apply(lists));
    }

    private <L> Task replay(ListAdapter<L> lists) {
        L first = lists.build(boxed(start));
        Object[] elements = boxed(typed).toArray();
        checkText(lists, play(lists, first, elements, true));
        return sink -> sink.container(play(lists, first, elements, true));
    }

    /** Without the deletions the text is longer, so every position is still in it. */
    private <L> Task insertions(ListAdapter<L> lists) {
        L first = lists.build(boxed(start));
        Object[] elements = boxed(typed).toArray();
        check(
                codePoints(lists, play(lists, first, elements, false)).length == start.length + typed.length,
                "the length after the insertions");
        return sink -> sink.container(play(lists, first, elements, false));
    }

    private <L> Task splices(ListAdapter<L> lists) {
        L first = lists.build(boxed(start));
        List<Object> elements = boxed(typed);
        checkText(lists, splice(lists, first, elements));
        return sink -> sink.container(splice(lists, first, elements));
    }

    private <L> Task get(ListAdapter<L> lists) {
        L text = finalText(lists, boxed(start), boxed(typed));
        return new NumberProbes(new Random(1).ints(Probes.LENGTH, 0, end.length).toArray())
                .each((sink, index) -> sink.value(lists.get(text, index)));
    }

    private <L> Task iterate(ListAdapter<L> lists) {
        L text = finalText(lists, boxed(start), boxed(typed));
        return sink -> lists.iterate(text, sink);
    }

    private <L> L finalText(ListAdapter<L> lists, List<Object> first, List<Object> elements) {
        L text = play(lists, lists.build(first), elements.toArray(), true);
        checkText(lists, text);
        return text;
    }

    private <L> L play(ListAdapter<L> lists, L first, Object[] elements, boolean deletes) {
        L text = first;
        int length = start.length;
        for (int i = 0, next = 0; i < patches.length; i += 3) {
            int at = patches[i];
            for (int left = deletes ? patches[i + 1] : 0; left > 0; left--) {
                text = lists.withoutIndex(text, length--, at);
            }
            for (int left = patches[i + 2]; left > 0; left--, length++) {
                text = lists.withInserted(text, at++, elements[next++]);
            }
        }
        return text;
    }

    private <L> L splice(ListAdapter<L> lists, L first, List<Object> elements) {
        L text = first;
        int length = start.length;
        for (int i = 0, next = 0; i < patches.length; i += 3) {
            int at = patches[i];
            int deleted = patches[i + 1];
            int inserted = patches[i + 2];
            if (deleted > 1 || inserted > 1) {
                L front = lists.subList(text, 0, at);
                if (inserted > 0) {
                    front = lists.concat(front, lists.build(elements.subList(next, next + inserted)));
                }
                text = lists.concat(front, lists.subList(text, at + deleted, length));
            } else {
                text = deleted == 1 ? lists.withoutIndex(text, length, at) : text;
                text = inserted == 1 ? lists.withInserted(text, at, elements.get(next)) : text;
            }
            next += inserted;
            length += inserted - deleted;
        }
        return text;
    }

    private <L> void checkText(ListAdapter<L> lists, L text) {
        check(Arrays.equals(codePoints(lists, text), end), "the final text is not endContent");
    }

    private static <L> int[] codePoints(ListAdapter<L> lists, L text) {
        IntStream.Builder all = IntStream.builder();
        lists.iterate(text, new Sink.Deaf() {
            @Override
            public void value(Object value) {
                all.add((Integer) value);
            }
        });
        return all.build().toArray();
    }

    private static List<Object> boxed(int[] codePoints) {
        return IntStream.of(codePoints).<Object>mapToObj(point -> point).toList();
    }
}
