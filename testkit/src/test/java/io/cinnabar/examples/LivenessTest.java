package io.cinnabar.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentIntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Liveness analysis to a fixed point. An update that changes nothing returns the same set, which shows when to stop.
 */
class LivenessTest {
    record Instruction(PersistentIntSet reads, PersistentIntSet writes, List<Integer> successors) {}

    /** Returns the variables that are live before each instruction. */
    static List<PersistentIntSet> liveBefore(List<Instruction> program, PersistentIntSet empty) {
        List<PersistentIntSet> live = new ArrayList<>(Collections.nCopies(program.size(), empty));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int at = program.size() - 1; at >= 0; at--) {
                Instruction instruction = program.get(at);
                PersistentIntSet after = empty.unionAll(
                        instruction.successors().stream().map(live::get).toList());
                PersistentIntSet before = live.get(at)
                        .union(after.difference(instruction.writes()))
                        .union(instruction.reads());
                changed |= live.set(at, before) != before;
            }
        }
        return live;
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithASearchFromEachUse(IntSetRepresentation representation) {
        Random random = new Random(1);
        int length = 300;
        List<Instruction> program = IntStream.range(0, length)
                .mapToObj(at -> new Instruction(
                        PersistentIntSet.of(random.ints(2, 0, 200).toArray()),
                        PersistentIntSet.of(random.ints(3, 0, 200).toArray()),
                        at == length - 1
                                ? List.of()
                                : at % 10 == 9 ? List.of(at + 1, random.nextInt(length)) : List.of(at + 1)))
                .toList();
        List<Set<Integer>> expected =
                Stream.<Set<Integer>>generate(HashSet::new).limit(length).toList();
        for (int at = 0; at < length; at++) {
            for (int variable : program.get(at).reads()) {
                markBackwards(program, expected, at, variable);
            }
        }
        assertEquals(expected, liveBefore(program, representation.empty()));
    }

    private static void markBackwards(List<Instruction> program, List<Set<Integer>> live, int at, int variable) {
        if (live.get(at).add(variable)) {
            for (int before = 0; before < program.size(); before++) {
                if (program.get(before).successors().contains(at)
                        && !program.get(before).writes().contains(variable)) {
                    markBackwards(program, live, before, variable);
                }
            }
        }
    }
}
