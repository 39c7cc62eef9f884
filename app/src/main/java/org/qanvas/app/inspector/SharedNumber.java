package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.qanvas.app.report.Column;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/**
 * One number of several stations at once, such as their servers.
 *
 * @param chain the chain whose service time it is, if it is one
 * @param addresses a station's target. The station lacks the number if there is none, or if it doesn't fit the model
 */
record SharedNumber(
        Column label,
        Optional<String> chain,
        List<String> stations,
        BiFunction<Model, String, Optional<Target>> addresses) {
    SharedField<String> field() {
        return new SharedField<>(
                label.heading(),
                stations,
                (model, station) ->
                        target(model, station).map(target -> target.get(model).text()),
                (model, station, typed) ->
                        DetailEdits.typed(model, target(model, station).orElseThrow(), typed));
    }

    /** Whether nobody has typed the number at some station. */
    boolean isDefault(Model model) {
        return targets(model).anyMatch(target -> target.isDefault(model));
    }

    boolean isTime(Model model) {
        return targets(model).anyMatch(target -> target.kind() == Target.Kind.SERVICE);
    }

    /** What is wrong with the number at the first station where something is; empty if nothing is. */
    String problem(Model model) {
        return targets(model)
                .map(target -> target.problem(model))
                .filter(problem -> !problem.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Stream<Target> targets(Model model) {
        return stations.stream().flatMap(station -> target(model, station).stream());
    }

    private Optional<Target> target(Model model, String station) {
        return addresses.apply(model, station).filter(target -> fits(target, model));
    }

    /** Whether the model has a number, or could be given it. */
    static boolean fits(Target target, Model model) {
        try {
            target.get(model);
            return true;
        } catch (ModelException misfit) {
            return false;
        }
    }
}
