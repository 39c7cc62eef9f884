package org.qanvas.model;

import java.util.List;

/**
 * The questions saved with a model. They never affect its results.
 *
 * @param sliders the targets pinned as sliders, such as {@code population(users)}
 * @param sweeps the saved sweeps
 * @param scenarios the earlier states of the model that are kept as baselines
 */
public record WhatIf(List<String> sliders, List<Sweep> sweeps, List<Scenario> scenarios) {
    /** No questions. */
    public static final WhatIf NONE = new WhatIf(List.of(), List.of(), List.of());

    /**
     * A saved sweep.
     *
     * @param vary one or two axes, each {@code TARGET=FROM:TO[:STEP]} or {@code TARGET=A,B,C}
     * @param metric what to plot, such as {@code throughput(users)} or a measure's name
     */
    public record Sweep(List<String> vary, String metric) {
        /**
         * Creates a sweep with an unmodifiable copy of the axes.
         *
         * @param vary one or two axes, each {@code TARGET=FROM:TO[:STEP]} or {@code TARGET=A,B,C}
         * @param metric what to plot, such as {@code throughput(users)} or a measure's name
         */
        public Sweep {
            vary = List.copyOf(vary);
        }
    }

    /**
     * A named earlier state of the model, to compare with.
     *
     * @param name the name; a file keeps one scenario of each name
     * @param model the model as it was; a file doesn't keep that model's own questions
     */
    public record Scenario(String name, Model model) {}

    /**
     * Creates the questions with unmodifiable copies of the lists.
     *
     * @param sliders the targets pinned as sliders, such as {@code population(users)}
     * @param sweeps the saved sweeps
     * @param scenarios the earlier states of the model that are kept as baselines
     */
    public WhatIf {
        sliders = List.copyOf(sliders);
        sweeps = List.copyOf(sweeps);
        scenarios = List.copyOf(scenarios);
    }

    /**
     * {@return these questions with all sliders replaced}
     *
     * @param value the targets pinned as sliders
     */
    public WhatIf withSliders(List<String> value) {
        return new WhatIf(value, sweeps, scenarios);
    }

    /**
     * {@return these questions with all sweeps replaced}
     *
     * @param value the saved sweeps
     */
    public WhatIf withSweeps(List<Sweep> value) {
        return new WhatIf(sliders, value, scenarios);
    }

    /**
     * {@return these questions with all scenarios replaced}
     *
     * @param value the baselines
     */
    public WhatIf withScenarios(List<Scenario> value) {
        return new WhatIf(sliders, sweeps, value);
    }
}
