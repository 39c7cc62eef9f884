package org.qanvas.app.results;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import org.qanvas.app.report.Readings;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** The fields in which service levels and percentiles are asked for. Each takes a list, and a blank asks for none. */
final class SpreadFields {
    /** More columns than this wouldn't fit in the table. */
    private static final int MOST_NUMBERS = 8;

    private static final double ALL_PERCENT = 100;

    /** A comma between two digits of a time may be a decimal one, as it is in every other field. */
    private static final Pattern BETWEEN_TIMES = Pattern.compile(";|,(?!\\d)|(?<!\\d),");

    private static final Pattern BETWEEN_PERCENTILES = Pattern.compile("[;,\\s%]+");
    private static final Pattern AROUND_PERCENTILE = Pattern.compile("(?i)^p|(st|nd|rd|th)$");

    private final Workspace workspace;
    private final TextEntry waits = new TextEntry(this::enterWaits);
    private final TextEntry percentiles = new TextEntry(this::enterPercentiles);

    SpreadFields(Workspace workspace) {
        this.workspace = workspace;
        workspace
                .refresher(this::showLists)
                .follow(
                        workspace.solving().serviceLevels(),
                        workspace.solving().percentiles(),
                        workspace.document().modelProperty());
    }

    /** The times of the service levels, with or without units. */
    TextEntry waits() {
        return waits;
    }

    TextEntry percentiles() {
        return percentiles;
    }

    /** An example for the empty field, in terms that the model can read. */
    ObservableValue<String> exampleOfWaits() {
        return workspace
                .document()
                .modelProperty()
                .map(model ->
                        TimeUnits.perYear(model.timeUnit()).isPresent() ? "such as 20 s, 1 min" : "such as 0.5, 2");
    }

    private void showLists() {
        String unit = workspace.model().timeUnit();
        // A unit that can't be converted can't be typed either.
        String typeable = TimeUnits.perYear(unit).isPresent() ? unit : "";
        waits.show(listed(workspace.solving().serviceLevels().get(), time -> Readings.duration(time, typeable)));
        percentiles.show(listed(workspace.solving().percentiles().get(), Numbers::exact));
    }

    private static String listed(List<Double> numbers, Function<Double, String> text) {
        return numbers.stream().map(text).collect(Collectors.joining(", "));
    }

    private void enterWaits(String typed) {
        workspace.solving().serviceLevels().set(read(typed, BETWEEN_TIMES, this::waitIn));
    }

    private void enterPercentiles(String typed) {
        workspace.solving().percentiles().set(read(typed, BETWEEN_PERCENTILES, SpreadFields::percentIn));
    }

    private static List<Double> read(String typed, Pattern separator, Function<String, Double> number) {
        List<Double> numbers = separator
                .splitAsStream(typed)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(number)
                .distinct()
                .sorted()
                .toList();
        require(
                numbers.size() <= MOST_NUMBERS,
                "The table has room for " + MOST_NUMBERS + " of these. The chart Response times shows them all.");
        return numbers;
    }

    private double waitIn(String typed) {
        double time = TypedNumbers.parse(TypedTimes.read(typed, TypedTimes.Dimension.TIME, workspace.model())
                .text());
        require(time >= 0 && Double.isFinite(time), "A wait must be zero or positive.");
        return time;
    }

    private static double percentIn(String typed) {
        double percent = TypedNumbers.parse(AROUND_PERCENTILE.matcher(typed).replaceAll(""));
        require(percent > 0 && percent < ALL_PERCENT, "A percentile must be above 0 and below 100, such as 95.");
        return percent;
    }

    private static void require(boolean condition, String remedy) {
        if (!condition) {
            throw new ModelException(Cause.OUT_OF_RANGE, Element.MODEL, remedy);
        }
    }
}
