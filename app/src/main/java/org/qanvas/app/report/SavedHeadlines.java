package org.qanvas.app.report;

import java.util.List;
import java.util.Optional;
import org.qanvas.analysis.Metric;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/** Reads the headlines that are saved with a model. */
public final class SavedHeadlines {
    private SavedHeadlines() {}

    /**
     * The metric that a saved headline names; absent if the model has none such. Only the elements that it names are
     * searched, since a large model has hundreds of thousands of metrics.
     */
    public static Optional<Metric> find(String headline, Model model) {
        try {
            boolean isMeasure = model.measures().containsKey(headline.strip());
            List<String> names =
                    isMeasure ? List.of() : NameWithArguments.parse(headline).arguments();
            Model named = model.withChains(model.chains().stream()
                            .filter(chain -> names.contains(chain.name()))
                            .toList())
                    .withStations(model.stations().stream()
                            .filter(station ->
                                    names.contains(station.name()) || (names.isEmpty() && station.role() != null))
                            .toList());
            return Optional.of(Metric.parse(headline, named));
        } catch (ModelException unknown) {
            return Optional.empty();
        }
    }

    public static boolean has(Model model, Metric metric) {
        return find(metric.toString(), model).equals(Optional.of(metric));
    }
}
