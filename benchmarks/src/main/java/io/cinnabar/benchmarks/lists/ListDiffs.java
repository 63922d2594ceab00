package io.cinnabar.benchmarks.lists;

import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import io.cinnabar.lists.ListChange;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RrbList;
import java.util.List;
import java.util.Random;

/** A way to find the changes between two lists, and the operations that compare such ways. */
interface ListDiffs<L> extends Adapter<L> {
    int EDITS = 10;

    /** Returns the adapter that makes and edits its lists. */
    ListAdapter<L> lists();

    /** Finds the changes, and returns how many elements they remove and insert. */
    int changed(L earlier, L later);

    @Override
    default L build(List<Object> keys) {
        return lists().build(keys);
    }

    static Group<ListDiffs<?>> group() {
        return new Group<>(
                "List diffs",
                List.of(
                        Subject.of("RrbList.diff", DEFAULT, Ours::new),
                        Subject.of("java-diff-utils", PEER, DiffUtilsLists::new)),
                List.of(
                        Operation.<ListDiffs<?>>of(
                                "diff-derived",
                                "against a version that " + EDITS + " scattered edits made of it",
                                Per.CALL,
                                (diffs, workload) -> task((ListDiffs<?>) diffs, workload, true)),
                        Operation.<ListDiffs<?>>of(
                                "diff-unrelated",
                                "against a copy of that version, which shares no node and no element",
                                Per.CALL,
                                (diffs, workload) -> task((ListDiffs<?>) diffs, workload, false))));
    }

    private static <L> Task task(ListDiffs<L> diffs, Workload workload, boolean derived) {
        L earlier = workload.container(diffs.lists());
        L later = derived
                ? edited(diffs.lists(), earlier, workload)
                : diffs.build(edited(new JdkLists(), workload.keyCopies(), workload));
        return sink -> sink.number(diffs.changed(earlier, later));
    }

    /** Inserts, replaces and removes by turns, at random places. */
    private static <L> L edited(ListAdapter<L> lists, L start, Workload workload) {
        Random random = new Random(workload.keys().get(0).hashCode());
        L list = start;
        for (int i = 0, size = workload.size(); i < Math.min(EDITS, workload.size()); i++) {
            int index = random.nextInt(size);
            Object element = workload.absentKeys().get(i);
            list = switch (i % 3) {
                case 0 -> lists.withInserted(list, index, element);
                case 1 -> lists.withReplaced(list, index, element);
                default -> lists.withoutIndex(list, size, index);
            };
            size += 1 - i % 3;
        }
        return list;
    }

    /** {@link PersistentList#diff}, on the default list. */
    final class Ours implements ListDiffs<PersistentList<Object>> {
        @Override
        public ListAdapter<PersistentList<Object>> lists() {
            return new CinnabarLists(RrbList.empty());
        }

        @Override
        public int changed(PersistentList<Object> earlier, PersistentList<Object> later) {
            int count = 0;
            for (ListChange<Object> change : earlier.diff(later)) {
                count += change.before().size() + change.after().size();
            }
            return count;
        }
    }

    /** The Myers algorithm of java-diff-utils, on {@code ArrayList}s. */
    final class DiffUtilsLists implements ListDiffs<List<Object>> {
        @Override
        public ListAdapter<List<Object>> lists() {
            return new JdkLists();
        }

        @Override
        public int changed(List<Object> earlier, List<Object> later) {
            int count = 0;
            for (AbstractDelta<Object> change : DiffUtils.diff(earlier, later).getDeltas()) {
                count += change.getSource().size() + change.getTarget().size();
            }
            return count;
        }
    }
}
