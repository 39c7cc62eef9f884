package org.qanvas.singlequeue;

import java.util.List;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.ResultSteps;

/** Tells W₀, the work that an arrival finds left of the service under way at a single server. */
record ResidualWorkSteps(Trace trace, LoneQueue queue, ClassResults classes) {
    static SheetCell cell(ResultSteps results) {
        return results.time("work left W₀");
    }

    void tellSecondMoments() {
        trace.define("E[S^2]", "The mean of the squared service time")
                .define(
                        "\\text{scv}",
                        "The variance over the squared mean: 1 for exponential times, 0 for constant ones");
        for (JobClass own : queue.classes()) {
            trace.step(
                            "The second moment of the service time" + classes.of(own)
                                    + ". It is all that the mean wait needs of its shape.",
                            "E[S^2] = S^2 \\cdot (1 + \\text{scv})")
                    .then(
                            "E[S^2] = (#)^2 \\cdot (1 + #)",
                            own.service(),
                            own.shape().scv())
                    .gives(classes.resultsOf(own).number("E[S²]"), own.secondMoment());
        }
    }

    /** Tells the work of some classes, which {@code which} names after a comma unless they are all. */
    void tell(List<JobClass> inTheWay, String which, ResultSteps results, double work) {
        trace.define("W_0", "The mean work that an arriving job finds left of the service under way");
        Trace.Draft step = trace.step(
                        "An arrival finds this much work left of the service under way" + which
                                + ". Long services count more, since more arrivals fall into them.",
                        "W_0 = " + classes.overClasses("\\frac{\\lambda_r \\cdot E[S_r^2]}{2}"))
                .then("W_0");
        if (!inTheWay.isEmpty()) {
            step.then(" = ");
        }
        inTheWay.forEach(own -> step.plus("\\frac{# \\cdot #}{2}", own.rate(), own.secondMoment())
                .reads(classes.resultsOf(own).number("E[S²]")));
        step.gives(cell(results), work);
    }
}
