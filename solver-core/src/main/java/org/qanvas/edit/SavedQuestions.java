package org.qanvas.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.qanvas.edit.Target.Argument;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;

/**
 * Puts one name in place of another in a model's sliders, sweeps and headlines.
 *
 * @param model the model before the change, in which those texts are read
 * @param named what the name stands for
 */
record SavedQuestions(Model model, Argument named, String from, String to) {

    /** Another model with this one's sliders, sweeps and headlines. */
    Model in(Model renamed) {
        return withTexts(renamed, this::target, this::metric);
    }

    /** A model with each target and each metric changed. One that no longer fits stays as it was written. */
    static Model withTexts(Model model, UnaryOperator<String> target, UnaryOperator<String> metric) {
        UnaryOperator<String> axis = text -> {
            List<String> sides = NameWithArguments.sides(text, "");
            return target.apply(sides.get(0)) + "=" + sides.get(1);
        };
        WhatIf old = model.whatIf();
        List<WhatIf.Sweep> sweeps = old.sweeps().stream()
                .map(sweep -> new WhatIf.Sweep(each(sweep.vary(), axis), orUnchanged(sweep.metric(), metric)))
                .toList();
        return model.withWhatIf(old.withSliders(each(old.sliders(), target)).withSweeps(sweeps))
                .withDetails(model.details().withHeadlines(each(model.details().headlines(), metric)));
    }

    private static List<String> each(List<String> texts, UnaryOperator<String> change) {
        return texts.stream().map(text -> orUnchanged(text, change)).toList();
    }

    private static String orUnchanged(String text, UnaryOperator<String> change) {
        try {
            return change.apply(text);
        } catch (ModelException stale) {
            return text;
        }
    }

    private String target(String text) {
        return Target.parse(text, model).renamed(named, from, to).toString();
    }

    private String metric(String text) {
        return new MetricText(text).renamed(model, named, from, to);
    }
}
