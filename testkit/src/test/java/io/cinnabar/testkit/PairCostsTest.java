package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Every operation on two containers, over every pair of classes and views, keeps to its documented cost. */
class PairCostsTest {
    @Test
    void noOperationOnTwoContainersHidesACost() throws ReflectiveOperationException {
        List<String> findings = Steps.counting(PairCosts.class);
        assertThat(findings).as("the measure can tell").contains(PairCosts.CONTROL + " is quadratic");
        assertThat(findings)
                .filteredOn(line -> !line.startsWith(PairCosts.CONTROL))
                .isEmpty();
    }
}
