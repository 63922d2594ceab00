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
                cell("Ours", Role.DEFAULT, "join", 2400, 300),
                cell("Theirs", Role.PEER, "join", 2000, 200),
                new Results.Entry("Things", "Mutable", Role.REFERENCE, "join", 1000, null, null));
        List<Results.Memory> memory =
                List.of(new Results.Memory("Ours", 1000, 5), new Results.Memory("Theirs", 1000, 32));
        Machine machine = new Machine("Chip", 2, "System", "VM");
        assertEquals(
                """
                Things of 1,000 random integers
                                         get       join     bytes
                                          ns         us  /element
                Ours                10.0 ±1%* 2.40 ±13%=     5.00*
                Theirs              20.0 ±5%  2.00 ±10%=     32.0
                (Mutable)           5.00 ±2%    skipped         -
                best peer / default     2.00       0.83=     6.40

                Lower is better. * fastest or smallest; = tied with it, within the noise; ± 99% margin.
                (Parentheses): for scale, and not ranked. A mutable one is copied wherever an old version must be kept.
                skipped: it would take quadratic time.
                A quick run on Chip, 2 cores, System, VM.
                The run ended early: these are the cells that it measured.
                """,
                Tables.render(new Results("things", "random integers", "quick", "", machine, false, cells, memory)));
    }

    @Test
    void aDifferenceThatOneForkCannotShowIsATie() {
        assertTrue(new Results.Time(100, 0, 64).ties(new Results.Time(104, 0, 64)));
        assertFalse(new Results.Time(100, 0, 64).ties(new Results.Time(106, 0, 64)));
        assertTrue(new Results.Time(0.8, 0, 1).ties(new Results.Time(1.4, 0, 1)));
        assertFalse(new Results.Time(0.8, 0, 1000).ties(new Results.Time(1.4, 0, 1000)));
    }

    private static Results.Entry cell(String subject, Role role, String operation, double nanos, double margin) {
        return new Results.Entry("Things", subject, role, operation, 1000, new Results.Time(nanos, margin, 64), null);
    }
}
