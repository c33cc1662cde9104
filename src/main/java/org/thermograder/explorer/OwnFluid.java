package org.thermograder.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.thermograder.fluids.FluidDefinition;
import org.thermograder.fluids.FluidDoubts;
import org.thermograder.fluids.HiddenFluids;
import org.thermograder.units.Numbers;

/**
 * A course's own fluid, with what an instructor should know about it.
 *
 * @param warnings how it hides built-in fluids
 */
record OwnFluid(FluidDefinition fluid, boolean replacesBuiltIn, List<String> warnings, List<FluidDoubts.Doubt> doubts) {

    static OwnFluid of(FluidDefinition fluid) {
        return new OwnFluid(
                fluid,
                HiddenFluids.replacedBy(fluid).isPresent(),
                HiddenFluids.warnings(fluid),
                FluidDoubts.of(fluid.toFluid()));
    }

    static List<OwnFluid> ofAll(List<FluidDefinition> fluids) {
        return fluids.stream().map(OwnFluid::of).toList();
    }

    /** The id as it goes in an address, for it may have letters such as α. */
    public String encodedId() {
        return URLEncoder.encode(fluid.id(), UTF_8);
    }

    /** A constant by its key, or a dash. */
    public String printed(String key) {
        Double value = fluid.constants().get(key);
        return value == null ? "–" : Numbers.format(value, 6);
    }
}
