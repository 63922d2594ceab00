package io.cinnabar.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.model.Role;
import java.util.List;
import org.junit.jupiter.api.Test;

class TablesTest {
    @Test
    void marksWinnersAndTiesAndLeavesTheReferenceOut() {
        List<Results.Entry> cells = List.of(
                cell("Ours", Role.DEFAULT, "get", 10, 0.1),
                cell("Theirs", Role.PEER, "get", 20, 1),
                cell("Mutable", Role.REFERENCE, "get", 5, 0.1),
                cell("Ours", Role.DEFAULT, "walk", 10, 16.55),
                cell("Theirs", Role.PEER, "walk", 9, 0.09),
                cell("Ours", Role.DEFAULT, "join", 2400, 300),
                cell("Theirs", Role.PEER, "join", 2000, 200),
                new Results.Entry("Things", "Mutable", Role.REFERENCE, "join", 1000, null, null, null),
                new Results.Entry("Things", "Linked", Role.PEER, "join", 1000, null, null, null));
        List<Results.Memory> memory =
                List.of(new Results.Memory("Ours", 1000, 5), new Results.Memory("Theirs", 1000, 32));
        Machine machine = new Machine("Chip", 2, "System", "VM");
        assertEquals(
                """
                Things of 1,000 random integers
                                         get          walk       join     bytes
                                     ns/call       ns/call    us/call  /element
                Ours                10.0 ±1%*   10.0 ±166%? 2.40 ±13%=     5.00*
                Theirs              20.0 ±5%      9.00 ±1%  2.00 ±10%=     32.0
                (Mutable)           5.00 ±2%             -    skipped         -
                best peer / default     2.00  inconclusive       0.83=     6.40
                Skipped, as they would take quadratic time: Linked.

                Lower is better. * fastest or smallest; = tied with it, within the noise; ± the margin.
                ? inconclusive: it is too noisy to rank. Quiet the machine, or try --thorough.
                (Parentheses): for scale, and not ranked. It is copied wherever an old version must be kept.
                skipped: it would take quadratic time.
                A quick run on Chip, 2 cores, System, VM -Xss1m, at commit abc1234.
                The run ended early: these are the cells that it measured.
                """,
                Tables.render(new Results(
                        "things",
                        "random integers",
                        "quick",
                        "",
                        machine,
                        "abc1234",
                        List.of("-Xss1m"),
                        false,
                        cells,
                        memory)));
    }

    @Test
    void aDifferenceThatOneForkCannotShowIsATie() {
        assertTrue(Results.Time.of(100, 0, 64).ties(Results.Time.of(104, 0, 64)));
        assertFalse(Results.Time.of(100, 0, 64).ties(Results.Time.of(106, 0, 64)));
        assertTrue(Results.Time.of(0.8, 0, 1).ties(Results.Time.of(1.4, 0, 1)));
        assertFalse(Results.Time.of(0.8, 0, 1000).ties(Results.Time.of(1.4, 0, 1000)));
    }

    private static Results.Entry cell(String subject, Role role, String operation, double nanos, double margin) {
        return new Results.Entry(
                "Things", subject, role, operation, 1000, "a call", Results.Time.of(nanos, margin, 64), null);
    }
}
