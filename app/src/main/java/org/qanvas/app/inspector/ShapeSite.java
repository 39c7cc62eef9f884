package org.qanvas.app.inspector;

import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Parameters;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.shape.TimeDistributions;
import org.qanvas.util.Maps;

/** A time that has a shape: a chain's service at a station, or without a station the time between its arrivals. */
record ShapeSite(String chain, Optional<String> station) {
    TimeShape in(Model model) {
        return model.chain(chain)
                .map(Chain::details)
                .map(details -> station.map(name -> details.shapes().getOrDefault(name, TimeShape.EXPONENTIAL))
                        .orElse(details.arrivals()))
                .orElse(TimeShape.EXPONENTIAL);
    }

    /** The exponential shape is kept as none at all, so that the model stays one of the first format. */
    Model with(Model model, TimeShape shape) {
        return DetailEdits.ofChain(
                model,
                chain,
                details -> station.map(name -> details.withShapes(Maps.withOrWithout(
                                details.shapes(), name, shape.equals(TimeShape.EXPONENTIAL) ? null : shape)))
                        .orElseGet(() -> details.withArrivals(shape)));
    }

    /** Throws a {@link ModelException} if the shape is not valid. */
    TimeDistribution distribution(Model model) {
        Parameters parameters = new Parameters(model);
        Element owner = Element.MODEL;
        return TimeDistributions.of(
                in(model),
                number -> parameters.value(number, owner, "The shape has a number that"),
                owner,
                "The shape");
    }

    /** The service time, or the arrival rate. */
    Target scale() {
        return station.map(name -> Target.of(Target.Kind.SERVICE, name, chain))
                .orElseGet(() -> Target.of(Target.Kind.ARRIVAL_RATE, chain));
    }

    /** The mean time, if there is a positive one. */
    OptionalDouble mean(Model model) {
        try {
            double mean = station.isPresent() ? scale().value(model) : 1 / scale().value(model);
            return mean > 0 && Double.isFinite(mean) ? OptionalDouble.of(mean) : OptionalDouble.empty();
        } catch (ModelException unfinished) {
            return OptionalDouble.empty();
        }
    }

    Target number(ShapeNumber number) {
        return station.map(name -> Target.of(number.ofService(), name, chain))
                .orElseGet(() -> Target.of(number.ofArrivals(), chain));
    }
}
