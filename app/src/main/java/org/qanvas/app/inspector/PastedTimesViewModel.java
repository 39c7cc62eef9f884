package org.qanvas.app.inspector;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Choice;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.TimeShape;
import org.qanvas.shape.MeasuredTimes;
import org.qanvas.shape.PastedTimes;
import org.qanvas.shape.ShapeFit;
import org.qanvas.util.Numbers;

/** Reads pasted times in the background, and makes them the shape and the mean of one time. It touches no control. */
final class PastedTimesViewModel {
    /** A model is copied, compared and saved whole, and a file holds a limited number of values. */
    static final int MOST_KEPT_TIMES = 100_000;

    private static final int DIGITS = 4;
    private static final int DIGITS_OF_MEAN = 6;

    private final Document document;
    private final ShapeSite site;
    private final Job job;
    private final Choice<Integer> column = new Choice<>(chosen -> read(OptionalInt.of(chosen)));
    private final ReadOnlyObjectWrapper<Reading> reading = new ReadOnlyObjectWrapper<>(Reading.NONE);
    private String text = "";

    /** The times that were found, with a sentence on them, or else on why there are none. */
    record Reading(Optional<Found> found, String sentence) {
        static final Reading NONE = new Reading(Optional.empty(), "");
    }

    /** Times with their figures, which take a moment to work out. */
    record Found(MeasuredTimes measured, double mean, double scv) {}

    private record Outcome(List<Choice.Option<Integer>> columns, int column, Reading reading) {}

    PastedTimesViewModel(Document document, ShapeSite site, Job job) {
        this.document = document;
        this.site = site;
        this.job = job;
    }

    ReadOnlyObjectProperty<Reading> reading() {
        return reading.getReadOnlyProperty();
    }

    /** The columns of a table. There are none to choose from in a single list. */
    Choice<Integer> column() {
        return column;
    }

    void enter(String pasted) {
        text = pasted;
        read(OptionalInt.empty());
    }

    private void read(OptionalInt wanted) {
        String pasted = text;
        String unit = document.model().timeUnit();
        // Until the new text is read, the old times must not be used.
        reading.set(Reading.NONE);
        job.start(
                attempt -> outcome(pasted, wanted, unit),
                outcome -> {
                    column.offer(outcome.columns(), outcome.column());
                    reading.set(outcome.reading());
                },
                fault -> {
                    column.offer(List.of());
                    reading.set(new Reading(Optional.empty(), fault));
                });
    }

    private static Outcome outcome(String text, OptionalInt wanted, String modelUnit) {
        PastedTimes pasted = new PastedTimes(text);
        int chosen = wanted.orElseGet(pasted::likeliestColumn);
        List<Integer> columns = pasted.columns().size() < 2
                ? List.of()
                : Stream.concat(pasted.columns().stream(), Stream.of(PastedTimes.ALL_COLUMNS))
                        .toList();
        List<Choice.Option<Integer>> options = Choice.options(columns, pasted::nameOf);
        try {
            return new Outcome(
                    options, chosen, text.isBlank() ? Reading.NONE : described(pasted.read(chosen), modelUnit));
        } catch (ModelException unreadable) {
            return new Outcome(options, chosen, new Reading(Optional.empty(), unreadable.getMessage()));
        }
    }

    private static Reading described(MeasuredTimes measured, String modelUnit) {
        Found found = new Found(measured, measured.mean(), measured.scv());
        String unit = measured.unit().isEmpty() ? modelUnit : measured.unit();
        return new Reading(
                Optional.of(found),
                Numbers.count(measured.times().size(), "time") + " from "
                        + Numbers.rounded(Collections.min(measured.times()), DIGITS)
                        + " to " + withUnit(Numbers.rounded(Collections.max(measured.times()), DIGITS), unit)
                        + ". Mean " + withUnit(Numbers.rounded(found.mean(), DIGITS), unit)
                        + ", SCV " + Numbers.rounded(found.scv(), DIGITS) + ".");
    }

    private static String withUnit(String number, String unit) {
        return (number + " " + unit).strip();
    }

    void useAsTheyAre() {
        reading.get().found().ifPresent(found -> {
            int count = found.measured().times().size();
            if (count > MOST_KEPT_TIMES) {
                throw new ModelException(
                        Cause.TOO_LARGE,
                        Element.MODEL,
                        "A shape keeps at most " + Numbers.count(MOST_KEPT_TIMES)
                                + " times. Paste fewer, or fit them.");
            }
            apply(
                    "Use measured times",
                    found,
                    found.measured().shape(),
                    "Times are drawn from the " + Numbers.count(count) + " measured.");
        });
    }

    void fit() {
        reading.get().found().ifPresent(found -> {
            TimeShape shape = ShapeFit.fitted(site.in(document.model()).kind(), found.scv());
            apply(
                    "Fit measured times",
                    found,
                    shape,
                    "The shape is " + shape.kind()
                            + shape.numbers().values().stream()
                                    .map(scv -> " with SCV " + scv)
                                    .collect(Collectors.joining())
                            + ".");
        });
    }

    private void apply(String action, Found found, TimeShape shape, String sentence) {
        boolean ofService = site.station().isPresent();
        String unit = found.measured().unit();
        String typed = Numbers.rounded(ofService ? found.mean() : 1 / found.mean(), DIGITS_OF_MEAN)
                + (unit.isEmpty() ? "" : (ofService ? " " : " per ") + unit);
        Quantity old = site.scale().get(document.model());
        document.edit(action, model -> site.with(Editor.typed(model, site.scale(), typed), shape));
        Model model = document.model();
        Quantity scale = site.scale().get(model);
        String unitOfScale = ofService || model.timeUnit().isBlank() ? model.timeUnit() : "per " + model.timeUnit();
        document.explain(
                scale.equals(old)
                        ? sentence
                        : "The " + (ofService ? "service time" : "arrival rate") + " is now "
                                + withUnit(scale.text(), unitOfScale) + ", in place of " + old + ". " + sentence);
    }
}
