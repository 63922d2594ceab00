package io.cinnabar.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.keys.RandomKeys;
import io.cinnabar.benchmarks.keys.Variant;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison means something only if every subject does the same work. */
class AdaptersTest {
    static Stream<Arguments> columns() {
        return Catalog.clusters().stream()
                .flatMap(cluster -> cluster.groups().stream()
                        .flatMap(group -> group.operations().stream()
                                .map(operation ->
                                        Arguments.of(group.title(), operation.name(), group, cluster.keyTypes()))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("columns")
    void allSubjectsGiveTheSameAnswers(String title, String operation, Group<?> group, List<KeySource> keyTypes) {
        List<KeySource> sources = new ArrayList<>(keyTypes.equals(Keys.TYPES) ? keyTypes.subList(0, 2) : keyTypes);
        sources.add(Variant.of(keyTypes.equals(Keys.TYPES) ? RandomKeys.RECORDS : keyTypes.get(0), true, true));
        for (KeySource keys : sources) {
            for (int size : keys == sources.get(0) ? new int[] {1, 10, 300} : new int[] {1, 10, 70}) {
                assertAgree(group, operation, () -> keys.workload(size));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sets", "maps", "queues"})
    void sortedSubjectsFollowTheComparator(String cluster) {
        Group<?> group = Catalog.cluster(cluster).serving(true).get(0);
        Supplier<Workload> descending = () -> RandomKeys.UUIDS.workload(50).under(Adapter.NATURAL.reversed());
        String operation = group.kind() == Group.Kind.PRIORITY ? "fill-drain" : "iterate";
        assertAgree(group, operation, descending);
        assertEquals(
                Collections.max(descending.get().keys(), Adapter.NATURAL),
                answers(group, group.subjects().get(0).name(), operation, descending.get())
                        .get(0));
    }

    private static void assertAgree(Group<?> group, String operation, Supplier<Workload> workload) {
        List<Object> expected = answers(group, group.subjects().get(0).name(), operation, workload.get());
        assertThat(expected).isNotEmpty();
        for (Subject<?> subject : group.subjects()) {
            if (!subject.faulty().contains(operation)) {
                List<Object> actual = answers(group, subject.name(), operation, workload.get());
                assertTrue(
                        expected.equals(actual),
                        () -> subject.name() + " on " + workload.get().keys());
            }
        }
    }

    static Stream<Arguments> mixes() {
        return Catalog.clusters().stream()
                .flatMap(cluster -> Stream.of(false, true)
                        .flatMap(sorted -> cluster.serving(sorted).stream())
                        .distinct()
                        .flatMap(group -> Stream.of(false, true)
                                .filter(old -> !(old && group.kind() == Group.Kind.MUTABLE))
                                .map(old -> Arguments.of(
                                        group.title(),
                                        old,
                                        group,
                                        cluster.keyTypes().get(0)))));
    }

    @ParameterizedTest(name = "{0}, old versions: {1}")
    @MethodSource("mixes")
    void aMixOfEverythingGivesTheSameAnswersAtASteadySize(String title, boolean old, Group<?> group, KeySource keys) {
        List<String> choices = Mix.choices(group.ours().get(0).adapter());
        String mix = Mix.parse(choices.stream().map(name -> name + "=1").collect(Collectors.joining(",")), choices, old)
                .name();
        for (int size : new int[] {1, 40}) {
            List<List<Object>> answers = group.ours().stream()
                    .map(subject -> answers(group, subject.name(), mix, keys.workload(size)))
                    .toList();
            assertThat(answers).containsOnly(answers.get(0));
            assertThat((List<?>) answers.get(0).get(answers.get(0).size() - 1)).hasSizeLessThan(3 * size + 3);
        }
    }

    /** Runs the task twice, which shows one that changes its containers. */
    private static List<Object> answers(Group<?> group, String subject, String operation, Workload workload) {
        Recorder recorder = new Recorder(group.subject(subject).adapter(), group.ordered());
        Task task = group.prepare(subject, operation, workload.oneOf(1024, 0));
        task.run(recorder);
        task.run(recorder);
        return recorder.answers();
    }

    private static final class Recorder implements Sink {
        private final Adapter<Object> adapter;
        private final boolean ordered;
        private final List<Object> values = new ArrayList<>();
        private final List<Object> results = new ArrayList<>();

        @SuppressWarnings("unchecked")
        Recorder(Adapter<?> adapter, boolean ordered) {
            this.adapter = (Adapter<Object>) adapter;
            this.ordered = ordered;
        }

        List<Object> answers() {
            if (!ordered) {
                values.sort(Comparator.comparingInt(Object::hashCode)
                        .thenComparing((one, other) ->
                                one.equals(other) ? 0 : one.toString().compareTo(other.toString())));
            }
            return Stream.concat(values.stream(), results.stream()).toList();
        }

        @Override
        public void value(Object value) {
            values.add(value);
        }

        @Override
        public void flag(boolean flag) {
            results.add(flag);
        }

        @Override
        public void number(long number) {
            results.add(number);
        }

        @Override
        public void container(Object container) {
            Recorder contents = new Recorder(adapter, ordered);
            adapter.iterate(container, contents);
            results.add(contents.answers());
        }
    }
}
