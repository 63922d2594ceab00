package io.cinnabar.benchmarks.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a {@link Mix} at a steady state. Between runs, and outside the timing, it draws the next steps and brings the
 * size back, by additions or removals on the newest version. So a queue goes on to its reversals, and a version type is
 * never copied. A small container cannot take a whole run of steps and keep its size, so several share them.
 */
final class Script<C> implements Task {
    /** The steps of one run: enough that reading the clock around it does not count. */
    static final int STEPS = 256;

    private final Adapter<C> adapter;
    private final Mix mix;
    private final int size;
    private final List<Step<C>> steps;
    private final Map<String, Step.Move<C>> moves = new HashMap<>();
    private final Random random = new Random(3);
    private final List<Lane> lanes;
    private final List<Line> lines;
    private boolean staged;

    private Script(Adapter<C> adapter, Workload workload, Mix mix, int laneCount) {
        this.adapter = adapter;
        this.mix = mix;
        this.size = workload.size();
        this.steps = adapter.steps(workload);
        this.lanes = Stream.generate(() -> new Lane(workload)).limit(laneCount).toList();
        this.lines = IntStream.range(0, STEPS)
                .mapToObj(i -> new Line(lanes.get(i * laneCount / STEPS)))
                .toList();
    }

    static <C> Task task(Adapter<C> adapter, Workload workload, Mix mix) {
        if (mix.oldVersions()) {
            return new Script<>(adapter, workload, mix, 1).onOldVersions(workload);
        }
        int stride = Integer.highestOneBit(Math.max(1, Math.min(STEPS, workload.size() / 8)));
        return new Script<>(adapter, workload, mix, STEPS / stride);
    }

    @Override
    public void stage() {
        if (!staged) {
            lanes.forEach(Lane::steady);
            lines.forEach(Line::draw);
            staged = true;
        }
    }

    @Override
    public void run(Sink sink) {
        stage();
        for (int i = 0; i < STEPS; i++) {
            lines.get(i).play(sink);
        }
        staged = false;
        sink.container(lanes.get(0).current);
    }

    /** Plays the steps once, and returns the task of taking random ones again, each on the version that it had. */
    private Task onOldVersions(Workload workload) {
        List<C> before = new ArrayList<>();
        for (Line line : lines) {
            line.lane.steady();
            before.add(line.lane.current);
            line.draw();
            line.play(new Sink.Deaf());
        }
        return workload.numbersBelow(STEPS).each((sink, at) -> {
            Line line = lines.get(at);
            sink.container(line.move.apply(before.get(at), line.key, line.index, sink));
        });
    }

    private Step<C> step(Predicate<Step<C>> wanted) {
        for (Step<C> step : steps) {
            if (wanted.test(step)) {
                return step;
            }
        }
        throw new IllegalStateException("no such step for " + mix.name());
    }

    /** One container, and what it will hold once the steps that have been drawn are played. */
    private final class Lane {
        /** Kept only if it is gone back to: an old version of a version type keeps every later change alive. */
        private final @Nullable C start;

        private final Churn churn;
        private C current;
        private int drift;
        private int updates;

        Lane(Workload workload) {
            current = workload.container(adapter);
            start = adapter.servesLeast() ? current : null;
            churn = new Churn(workload);
        }

        /** Brings the size back if it has drifted by more than an eighth. */
        void steady() {
            if (start != null) {
                // Left to run, it would come to hold the greatest keys, and serve each new one at once.
                if (updates > size / 8) {
                    current = start;
                    churn.forgetAdditions();
                    drift = 0;
                    updates = 0;
                }
            } else if (Math.abs(drift) > size / 8) {
                int growth = -Integer.signum(drift);
                Step<C> undo = step(step -> step.growth() == growth);
                Line line = new Line(this);
                Sink deaf = new Sink.Deaf();
                while (drift != 0) {
                    line.draw(undo);
                    line.play(deaf);
                }
            }
        }

        Object keyFor(Step<C> step, int number) {
            if (step.growth() > 0) {
                return churn.add(number);
            }
            if (step.growth() < 0 && !adapter.servesLeast()) {
                return churn.remove(number);
            }
            return step.hits() ? churn.present(number) : churn.any(number);
        }
    }

    /** A step with its arguments. It is drawn again for each run. */
    private final class Line {
        private final Lane lane;
        private Step.Move<C> move = (container, unusedKey, unusedIndex, sink) -> container;
        private Object key = "";
        private int index;

        Line(Lane lane) {
            this.lane = lane;
        }

        void draw() {
            String name = mix.pick(random);
            draw(step(step -> step.name().equals(name)));
        }

        void draw(Step<C> step) {
            int number = random.nextInt(Integer.MAX_VALUE);
            move = moves.computeIfAbsent(step.name(), name -> step.move().get());
            key = lane.keyFor(step, number);
            index = number % Math.max(1, size + lane.drift);
            lane.drift += step.growth();
            lane.updates += Math.abs(step.growth());
        }

        void play(Sink sink) {
            lane.current = move.apply(lane.current, key, index, sink);
        }
    }
}
