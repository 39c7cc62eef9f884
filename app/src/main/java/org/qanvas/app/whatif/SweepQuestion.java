package org.qanvas.app.whatif;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SolveService;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.SolveOptions;

/**
 * All that a sweep's points depend on. While it stays equal, the sweep need not run again.
 *
 * @param unswept the model without the numbers that the sweep varies, so that applying a point leaves it equal
 */
record SweepQuestion(
        Model unswept, WhatIf.Sweep sweep, SolveOptions options, Optional<BaselineService.Baseline> baseline) {
    /**
     * The points so far.
     *
     * @param baselines the baseline's points under its name, once they are all there
     */
    record Points(SweepResult own, Map<String, SweepResult> baselines) {}

    /** The essence of a model, with every number that a sweep varies set to 0. */
    static Model unswept(Model model, WhatIf.Sweep sweep) {
        try {
            Model zeroed = model;
            for (String axis : sweep.vary()) {
                zeroed = Target.parse(NameWithArguments.sides(axis, "").get(0), model)
                        .set(zeroed, 0);
            }
            return SolveService.essence(zeroed);
        } catch (ModelException unreadable) {
            return SolveService.essence(model);
        }
    }

    /** Sweeps a model and then the baseline, and publishes the model's points as they come in. */
    Points run(Model model, Job.Attempt attempt, Consumer<Points> growing) {
        SweepResult own = SweepResult.watch(
                model,
                sweep,
                attempt.run(options),
                partial -> attempt.publish(() -> growing.accept(new Points(partial, Map.of()))));
        return new Points(
                own, baseline.map(other -> sweepOf(other, attempt.run(options))).orElse(Map.of()));
    }

    /** A baseline that lacks the sweep's target or metric is left out. */
    private Map<String, SweepResult> sweepOf(BaselineService.Baseline other, Run run) {
        try {
            return Map.of(other.name(), SweepResult.watch(other.answer().model(), sweep, run, partial -> {}));
        } catch (ModelException lacking) {
            return Map.of();
        }
    }
}
