package org.qanvas.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.util.Numbers;

/** A model in some format, and what that format can't carry, a sentence each. */
record Export(String text, List<String> losses) {
    /** The losses of every format but Qanvas's own, in a list to which the caller adds those of its format. */
    static List<String> commonLosses(Model model, int sweepsKept) {
        List<String> losses = new ArrayList<>();
        Set<String> leftOut = partsLeftOut(model, sweepsKept);
        if (!leftOut.isEmpty()) {
            losses.add("Left out: " + String.join("; ", leftOut) + ".");
        }
        losses.addAll(GeneralLosses.of(model));
        Placeholders.sentence(model)
                .ifPresent(sentence -> losses.add("Placeholders are written as if they were data. " + sentence));
        if (!model.parameters().isEmpty()
                || model.stations().stream().anyMatch(station -> station.rates() instanceof Rates.Formula)) {
            losses.add("Parameters and formulas are written as their present values.");
        }
        return losses;
    }

    /** The parts that this model has and only Qanvas's own files hold, in words. */
    private static Set<String> partsLeftOut(Model model, int sweepsKept) {
        Map<String, Boolean> parts = new LinkedHashMap<>();
        parts.put(
                "the measures " + String.join(", ", model.measures().keySet()),
                !model.measures().isEmpty());
        parts.put("the 'system is up' condition", !model.systemUp().isBlank());
        parts.put(
                "component groups and repair facilities as such",
                model.stations().stream().anyMatch(station -> station.role() != null));
        parts.put(
                "the disciplines",
                model.stations().stream().anyMatch(station -> station.discipline() != Station.Discipline.PS));
        parts.put("the stations' positions", model.stations().stream().anyMatch(station -> station.position() != null));
        parts.put(
                "the model's name and time unit",
                !model.timeUnit().isBlank() || !model.name().isBlank());
        parts.put(
                Numbers.count(model.whatIf().sweeps().size() - sweepsKept, "sweep"),
                model.whatIf().sweeps().size() > sweepsKept);
        parts.put("the notes and frames", !model.details().annotations().isEmpty());
        parts.put("the sliders", !model.whatIf().sliders().isEmpty());
        parts.put("the baselines", !model.whatIf().scenarios().isEmpty());
        parts.values().removeIf(present -> !present);
        return parts.keySet();
    }
}
