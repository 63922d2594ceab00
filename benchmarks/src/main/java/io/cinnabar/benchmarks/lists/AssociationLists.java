package io.cinnabar.benchmarks.lists;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import io.cinnabar.lists.AssociationList;
import java.util.List;

/** Cinnabar's association lists, and their operations. Each key is its own value. */
record AssociationLists(AssociationList<Object, Object> empty) implements Adapter<AssociationList<Object, Object>> {
    static List<Operation<AssociationLists>> operations() {
        return List.of(
                Operation.of(
                        "find", "looking up one key; half of them miss", Operation.Per.PROBE, AssociationLists::find),
                CommonOperations.build(),
                CommonOperations.iterate());
    }

    @Override
    public AssociationList<Object, Object> build(List<Object> keys) {
        AssociationList<Object, Object> list = empty;
        for (Object key : keys) {
            list = list.withFirst(key, key);
        }
        return list;
    }

    private Task find(Workload workload) {
        AssociationList<Object, Object> list = build(workload.keys());
        return workload.hitsAndMisses()
                .each((key, sink) -> sink.flag(list.find(key).isPresent()));
    }
}
