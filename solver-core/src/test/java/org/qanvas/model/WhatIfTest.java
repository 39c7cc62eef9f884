package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.WHAT_IF;
import static org.qanvas.model.Filled.assertChanges;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    @Test
    void eachWitherKeepsAllElse() {
        assertChanges(WHAT_IF, WHAT_IF.withSliders(List.of("q")), "sliders", List.of("q"));
        assertChanges(WHAT_IF, WHAT_IF.withSweeps(List.of()), "sweeps", List.of());
        assertChanges(WHAT_IF, WHAT_IF.withScenarios(List.of()), "scenarios", List.of());
    }

    @Test
    void keepsCopiesThatNobodyCanChange() {
        List<String> sliders = new ArrayList<>(WHAT_IF.sliders());
        List<String> axes = new ArrayList<>(List.of("p=1:2"));
        List<WhatIf.Sweep> sweeps = new ArrayList<>(List.of(new WhatIf.Sweep(axes, "m")));
        List<WhatIf.Scenario> scenarios = new ArrayList<>(WHAT_IF.scenarios());
        WhatIf whatIf = new WhatIf(sliders, sweeps, scenarios);
        List.of(sliders, axes, sweeps, scenarios).forEach(List::clear);
        assertThat(whatIf).isEqualTo(WHAT_IF);
        assertUnmodifiable(whatIf.sliders(), whatIf.sweeps().get(0).vary(), whatIf.sweeps(), whatIf.scenarios());
    }
}
