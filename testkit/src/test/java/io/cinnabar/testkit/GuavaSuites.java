package io.cinnabar.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs a guava-testlib suite as one test, because reporting each of its many thousand cases is slower than they are. */
public final class GuavaSuites {
    private GuavaSuites() {}

    public static void run(TestSuite suite) {
        TestResult result = new TestResult();
        suite.run(result);
        assertTrue(result.runCount() > 50, "the suite is all but empty");
        List<TestFailure> failures = Collections.list(result.failures());
        failures.addAll(Collections.list(result.errors()));
        if (!failures.isEmpty()) {
            throw new AssertionError(
                    failures.size() + " of " + result.runCount() + " failed, first "
                            + failures.stream().limit(5).toList(),
                    failures.get(0).thrownException());
        }
    }
}
