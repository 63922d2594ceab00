package io.cinnabar.benchmarks.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** The steps of a {@link Mix}, drawn in advance. The size stays steady: once it has drifted by an eighth, the next step starts again from the first version. */
final class Script<C> {
    /** How many old versions a workload goes back to. */
    private static final int HISTORY = 256;

    private record Line<C>(Step.Move<C> move, Object key, int index, boolean restarts) {}

    private final Adapter<C> adapter;
    private final C start;
    private final List<Line<C>> lines = new ArrayList<>();
    private C current;
    private int next;

    private Script(Adapter<C> adapter, Workload workload, Mix mix, int length) {
        this.adapter = adapter;
        this.start = adapter.build(workload.keys());
        this.current = start;
        Map<String, Step<C>> steps =
                adapter.steps(workload).stream().collect(Collectors.toMap(Step::name, step -> step));
        Map<String, Step.Move<C>> moves = new HashMap<>();
        boolean drifts = mix.weights().keySet().stream()
                .anyMatch(name -> requireNonNull(steps.get(name)).growth() != 0);
        Random random = new Random(3);
        Churn churn = new Churn(workload);
        int drift = 0;
        while (lines.size() < length) {
            boolean restarts = (drifts && lines.isEmpty()) || Math.abs(drift) >= Math.max(1, workload.size() / 8);
            if (restarts) {
                churn = new Churn(workload);
                drift = 0;
            }
            Step<C> step = requireNonNull(steps.get(mix.pick(random)));
            int number = random.nextInt(Integer.MAX_VALUE);
            Object key = step.growth() > 0
                    ? churn.add(number)
                    : step.growth() < 0 ? churn.remove(number) : churn.any(number);
            lines.add(new Line<>(
                    moves.computeIfAbsent(step.name(), name -> step.move().get()),
                    key,
                    number % (workload.size() + drift),
                    restarts));
            drift += step.growth();
        }
    }

    static <C> Task task(Adapter<C> adapter, Workload workload, Mix mix) {
        if (mix.oldVersions()) {
            return new Script<>(adapter, workload, mix, HISTORY).replay(workload);
        }
        Script<C> script = new Script<>(adapter, workload, mix, Math.max(Probes.LENGTH, workload.size()));
        return sink -> {
            for (int i = 0; i < Probes.BATCH; i++) {
                script.play(script.advance(), sink);
            }
            sink.container(script.current);
        };
    }

    /** Plays the script once, and returns the task of taking random steps again, each on the version that it had. */
    private Task replay(Workload workload) {
        List<C> before = new ArrayList<>();
        while (before.size() < lines.size()) {
            Line<C> line = advance();
            before.add(current);
            play(line, new Sink.Deaf());
        }
        return workload.numbersBelow(lines.size()).each((sink, at) -> {
            Line<C> line = lines.get(at);
            sink.container(line.move().apply(before.get(at), line.key(), line.index(), sink));
        });
    }

    private Line<C> advance() {
        Line<C> line = lines.get(next);
        next = next + 1 == lines.size() ? 0 : next + 1;
        if (line.restarts()) {
            current = adapter.renew(start);
        }
        return line;
    }

    private void play(Line<C> line, Sink sink) {
        current = line.move().apply(current, line.key(), line.index(), sink);
    }
}
