package io.cinnabar.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.util.VersionUtil;
import com.fasterxml.jackson.databind.Module;
import io.cinnabar.core.Cinnabar;

/**
 * Reads and writes Cinnabar's containers as plain JSON arrays and objects. {@code ObjectMapper.findAndRegisterModules}
 * finds it.
 *
 * <p>JSON holds no comparator and no equivalence, so a sorted container is read in natural order, and a hashed one goes
 * by {@code equals}. A field that is declared as an interface gets its default representation.
 */
public final class CinnabarModule extends Module {
    /** Makes the module, for {@code ObjectMapper.registerModule}. */
    public CinnabarModule() {}

    @Override
    public String getModuleName() {
        return "cinnabar";
    }

    @Override
    public Version version() {
        return VersionUtil.parseVersion(Cinnabar.version(), "io.cinnabar", "cinnabar-jackson");
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Writers());
        context.addDeserializers(new Readers());
    }
}
