package org.qanvas.app.whatif;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qanvas.analysis.Metric;
import org.qanvas.app.ui.Choice;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.StationDetails;
import org.qanvas.network.Groups;

/** What most people mean by the parts of a goal that they haven't filled in. */
final class GoalSuggestions {
    /** A measure has no kind that says whether more is better, so the name that its author gave it is the only hint. */
    private static final Pattern MEASURE_TO_RAISE = Pattern.compile("(?i)(availability|throughput|nines|mean up).*");

    private GoalSuggestions() {}

    /** Whoever has one endless line of open jobs is staffing it, and goes by its service level. */
    static Metric usualMetric(Model model, List<Choice.Option<Metric>> options) {
        Optional<Metric> staffing = options.stream()
                .map(Choice.Option::value)
                .filter(offered -> offered.kind() == Metric.Kind.SERVICE_LEVEL && isLoneLine(model))
                .findFirst();
        return VariableInputs.availability(model)
                .or(() -> staffing)
                .orElse(Metric.of(
                        Metric.Kind.RESPONSE_TIME, model.chains().get(0).name()));
    }

    private static boolean isLoneLine(Model model) {
        StationDetails details = model.stations().get(0).details();
        return model.stations().size() == 1
                && model.chains().stream().allMatch(Chain::isOpen)
                && details.capacity() == null;
    }

    /** The jobs of an availability model are units, which are a cost. */
    static boolean countsUsers(Target sought, Model model) {
        return Groups.upCondition(model).isEmpty()
                && model.chains().stream()
                        .filter(chain -> !chain.isOpen())
                        .map(chain ->
                                Target.of(Target.Kind.POPULATION, chain.name()).unshadowed(model))
                        .anyMatch(sought::equals);
    }

    static boolean isBetterHigh(Metric watched) {
        return switch (watched.kind()) {
            case AVAILABILITY,
                    NINES,
                    MEAN_UP_TIME,
                    THROUGHPUT,
                    STATION_THROUGHPUT,
                    REGION_THROUGHPUT,
                    SYSTEM_THROUGHPUT,
                    SERVICE_LEVEL -> true;
            case MEASURE -> MEASURE_TO_RAISE.matcher(watched.names().get(0)).matches();
            default -> false;
        };
    }
}
