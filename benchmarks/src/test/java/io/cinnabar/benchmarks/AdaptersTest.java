package io.cinnabar.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.model.RandomKeys;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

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
        for (KeySource keys : keyTypes.contains(RandomKeys.MIXED) ? keyTypes.subList(0, 2) : keyTypes) {
            for (int size : new int[] {1, 10, 300}) {
                List<Object> expected = answers(group, group.subjects().get(0).name(), operation, keys.workload(size));
                assertThat(expected).isNotEmpty();
                for (Subject<?> subject : group.subjects().stream()
                        .filter(each -> !each.faulty().contains(operation))
                        .toList()) {
                    List<Object> actual = answers(group, subject.name(), operation, keys.workload(size));
                    assertTrue(expected.equals(actual), () -> subject.name() + " at size " + size + " of " + title);
                }
            }
        }
    }

    static Stream<Arguments> mixes() {
        return Catalog.clusters().stream()
                .flatMap(cluster -> Stream.of(false, true)
                        .flatMap(sorted -> cluster.serving(sorted).stream())
                        .distinct()
                        .flatMap(group -> Stream.of(false, true)
                                .filter(old -> !(old && group.title().startsWith("Mutable")))
                                .map(old -> Arguments.of(
                                        group.title(),
                                        old,
                                        group,
                                        cluster.keyTypes().get(0)))));
    }

    @ParameterizedTest(name = "{0}, old versions: {1}")
    @MethodSource("mixes")
    void aMixOfEverythingGivesTheSameAnswersAtASteadySize(String title, boolean old, Group<?> group, KeySource keys) {
        List<String> choices = Mix.choices(group.ours().get(0).adapter().get());
        String mix = Mix.parse(choices.stream().map(name -> name + "=1").collect(Collectors.joining(",")), choices, old)
                .name();
        for (int size : new int[] {1, 40}) {
            List<List<Object>> answers = group.ours().stream()
                    .map(subject -> answers(group, subject.name(), mix, keys.workload(size)))
                    .toList();
            // A search queue holds an item once, and the script does not know which one was served.
            assertThat(title.startsWith("Priority") ? answers.subList(0, 1) : answers)
                    .containsOnly(answers.get(0));
            assertThat((List<?>) answers.get(0).get(answers.get(0).size() - 1)).hasSizeLessThan(3 * size + 3);
        }
    }

    /** Runs the task twice, which shows one that changes its containers. */
    private static List<Object> answers(Group<?> group, String subject, String operation, Workload workload) {
        Recorder recorder = new Recorder(
                group.subject(subject).adapter().get(), !group.title().startsWith("Unordered"));
        Task task = group.prepare(subject, operation, workload);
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
                values.sort(Comparator.comparing(Object::toString));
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
