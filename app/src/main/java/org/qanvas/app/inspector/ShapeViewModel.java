package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Job;
import org.qanvas.edit.Quantities;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.shape.Density;
import org.qanvas.shape.ShapeFit;
import org.qanvas.util.Numbers;

/** Edits the shape of one time, and finds its density. It touches no control. */
final class ShapeViewModel {
    private static final int DIGITS = 3;

    /** A little more than the exponential has beyond the end of the picture. */
    private static final double LEAST_TAIL_TO_TELL = 0.05;

    private final Document document;
    private final ShapeSite site;
    private final Job job;
    private final ReadOnlyObjectWrapper<Preview> preview =
            new ReadOnlyObjectWrapper<>(new Preview(Optional.empty(), ""));
    private @Nullable Source previewed;

    /** The density, or why there is none. Both are absent until the first is found. */
    record Preview(Optional<Density> density, String fault) {}

    /** All that a density depends on. The mean only labels it. */
    private record Source(TimeShape shape, Map<String, Quantity> parameters) {}

    ShapeViewModel(Document document, ShapeSite site, Job job) {
        this.document = document;
        this.site = site;
        this.job = job;
    }

    ReadOnlyObjectProperty<Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    /** Finds the density anew if the shape has changed. */
    void refresh() {
        Model model = document.model();
        Source source = new Source(site.in(model), model.parameters());
        if (!source.equals(previewed)) {
            previewed = source;
            job.start(
                    attempt -> Density.of(site.distribution(model)),
                    density -> preview.set(new Preview(Optional.of(density), "")),
                    fault -> preview.set(new Preview(Optional.empty(), fault)));
        }
    }

    /** A time in the model's unit, given as a multiple of the mean. Without a mean, it stays a multiple. */
    String time(double multiple) {
        OptionalDouble mean = site.mean(document.model());
        return mean.isPresent()
                ? (Numbers.rounded(multiple * mean.getAsDouble(), DIGITS) + "\u00a0"
                                + document.model().timeUnit())
                        .replaceFirst("\u00a0$", "")
                : Numbers.rounded(multiple, DIGITS) + "\u00a0×\u00a0mean";
    }

    /** The figures below the picture. */
    String caption() {
        return preview.get()
                .density()
                .map(density -> density.scv() == 0
                        ? "Always " + time(1) + "."
                        : "Median " + time(density.median()) + ", 95\u00a0% within " + time(density.percentile95())
                                + ", SCV\u00a0" + Numbers.rounded(density.scv(), DIGITS) + "."
                                + (density.beyondEnd() >= LEAST_TAIL_TO_TELL
                                        ? " " + Numbers.rounded(100 * density.beyondEnd(), 2)
                                                + "\u00a0% lie beyond the picture."
                                        : "")
                                + (density.bursty() ? " Successive times depend on each other." : ""))
                .orElse("");
    }

    /** Changes to any kind but the empirical one, and says so if the variance can't stay. */
    void choose(ShapeKind kind) {
        TimeShape old = site.in(document.model());
        if (kind == old.kind()) {
            return;
        }
        double was = scv();
        set(ShapeFit.converted(old, was, kind));
        String before = Numbers.rounded(was, DIGITS);
        String after = Numbers.rounded(scv(), DIGITS);
        if (!old.values().isEmpty()) {
            document.explainAlso("The measured times are gone.");
        }
        // Whoever leaves or chooses a kind without numbers means to change the variance.
        boolean bothVary = Stream.of(old.kind(), kind)
                .noneMatch(own -> own == ShapeKind.EXPONENTIAL || own == ShapeKind.DETERMINISTIC);
        if (bothVary && !before.equals(after)) {
            document.explainAlso("The SCV is now " + after + ", in place of " + before + ".");
        }
    }

    /** Writes a hyperexponential shape in its other way. */
    void switchNotation() {
        TimeShape old = site.in(document.model());
        boolean byScv = old.numbers().containsKey(TimeShape.SCV);
        set(byScv ? ShapeFit.asBranches(scv()) : ShapeFit.converted(old, scv(), ShapeKind.HYPEREXPONENTIAL));
        document.explain(byScv ? "" : "Each branch now brings half of the mean.");
    }

    void typeD0(String typed) {
        changeMatrices(shape -> shape.withD0(ShapeText.parseMatrix(typed)));
    }

    void typeD1(String typed) {
        changeMatrices(shape -> shape.withD1(ShapeText.parseMatrix(typed)));
    }

    /** Gives D₀ the diagonal with which each row adds up to 0. */
    void completeDiagonal() {
        changeMatrices(shape -> shape.withD0(IntStream.range(0, shape.d0().size())
                .mapToObj(row -> completedRow(shape, row))
                .toList()));
    }

    private static List<Quantity> completedRow(TimeShape shape, int phase) {
        List<Quantity> row = new ArrayList<>(shape.d0().get(phase));
        if (phase >= row.size() || phase >= shape.d1().size()) {
            throw new ModelException(Cause.CONFLICT, Element.MODEL, "Make D0 and D1 square and of one size first.");
        }
        row.remove(phase);
        Quantity sum = Stream.concat(row.stream(), shape.d1().get(phase).stream())
                .reduce(Quantities::plus)
                .orElseGet(() -> Quantity.of(0));
        row.add(phase, Quantities.times(sum, -1));
        return row;
    }

    /** A text area hands over its text when it loses the focus, which may be after the shape has gone. */
    private void changeMatrices(UnaryOperator<TimeShape> change) {
        TimeShape shape = site.in(document.model());
        if (shape.kind() == ShapeKind.MARKOVIAN) {
            set(change.apply(shape));
        }
    }

    private void set(TimeShape shape) {
        document.edit("Change the shape", model -> site.with(model, shape));
    }

    /** A shape that isn't valid counts as fixed, whose scv no other kind keeps. */
    private double scv() {
        try {
            return site.distribution(document.model()).scv();
        } catch (ModelException invalid) {
            return 0;
        }
    }
}
