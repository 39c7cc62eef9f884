package org.qanvas.model;

import java.util.List;

/**
 * The questions saved with a model. They never affect its results.
 *
 * @param sliders the targets pinned as sliders, such as {@code population(users)}
 */
public record WhatIf(List<String> sliders, List<Sweep> sweeps, List<Scenario> scenarios) {
    public static final WhatIf NONE = new WhatIf(List.of(), List.of(), List.of());

    /**
     * A saved sweep.
     *
     * @param vary one or two axes, each {@code TARGET=FROM:TO[:STEP]} or {@code TARGET=A,B,C}
     * @param metric what to plot, such as {@code throughput(users)} or a measure's name
     */
    public record Sweep(List<String> vary, String metric) {
        public Sweep {
            vary = List.copyOf(vary);
        }
    }

    /** A named earlier state of the model, to compare with. */
    public record Scenario(String name, Model model) {}

    public WhatIf {
        sliders = List.copyOf(sliders);
        sweeps = List.copyOf(sweeps);
        scenarios = List.copyOf(scenarios);
    }

    public WhatIf withSliders(List<String> value) {
        return new WhatIf(value, sweeps, scenarios);
    }

    public WhatIf withSweeps(List<Sweep> value) {
        return new WhatIf(sliders, value, scenarios);
    }

    public WhatIf withScenarios(List<Scenario> value) {
        return new WhatIf(sliders, sweeps, value);
    }
}
