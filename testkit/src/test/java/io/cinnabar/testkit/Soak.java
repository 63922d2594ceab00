package io.cinnabar.testkit;

import java.util.Random;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** With {@code -Dsoak=N}, gives every property N times its tries, and a new seed, which a failure reports. */
public final class Soak implements AroundPropertyHook {
    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Integer factor = Integer.getInteger("soak");
        if (factor != null) {
            context.attributes().setTries(factor * context.attributes().tries().orElse(100));
            context.attributes().setSeed(String.valueOf(new Random().nextLong()));
        }
        return property.execute();
    }
}
