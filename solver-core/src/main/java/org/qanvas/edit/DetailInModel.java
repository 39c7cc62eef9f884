package org.qanvas.edit;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.qanvas.edit.Target.Kind;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.TimeShape;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Maps;

/** The part of {@link TargetInModel} that reads and sets the numbers of capacities, joins, priorities, patience, changes of chain and shapes. */
final class DetailInModel {
    private static final Quantity UNLIMITED = new Quantity("");
    private static final Quantity ZERO = Quantity.of(0);

    private final TargetInModel located;
    private final Model model;
    private final Kind kind;

    DetailInModel(TargetInModel located) {
        this.located = located;
        model = located.model();
        kind = located.target().kind();
    }

    Quantity get() {
        return switch (kind) {
            case CAPACITY -> capacity();
            case NEEDED ->
                Objects.requireNonNullElseGet(
                        located.station().details().needed(), () -> Junctions.tasksAt(model, located.firstName()));
            case REGION_CAPACITY -> region().capacity();
            case PRIORITY ->
                Objects.requireNonNullElse(located.chain().details().priority(), ZERO);
            case PATIENCE -> patience();
            case BECOMES -> changesOfChain().getOrDefault(otherChain(), ZERO);
            default -> shapeNumber();
        };
    }

    Model set(Quantity value) {
        Quantity given = value.text().isEmpty() ? null : value;
        return switch (kind) {
            case CAPACITY ->
                withStationDetails(details ->
                        details.withCapacity(given).withWhenFull(given == null ? WhenFull.DROP : details.whenFull()));
            case NEEDED -> withStationDetails(details -> details.withNeeded(given));
            case REGION_CAPACITY -> Regions.with(model, Regions.withCapacity(region(), value));
            case PRIORITY -> withChainDetails(details -> details.withPriority(given));
            case PATIENCE ->
                withChainDetails(details ->
                        details.withPatience(Maps.withOrWithout(details.patience(), located.firstName(), given)));
            case BECOMES ->
                withChainDetails(details -> details.withBecomes(Maps.with(
                        details.becomes(),
                        located.firstName(),
                        Maps.withOrWithout(changesOfChain(), otherChain(), given))));
            default -> withShape(shape().with(kind.spelling, value));
        };
    }

    /** A number that a file gave where it has no meaning can still be read, so that it can be taken away. */
    private Quantity capacity() {
        Station station = located.station();
        Quantity capacity = station.details().capacity();
        if (capacity == null && station.isJunction()) {
            throw located.misfit(
                    Cause.CONFLICT,
                    "a " + station.details().junction() + " has no capacity. Choose a queue or a delay.");
        }
        return Objects.requireNonNullElse(capacity, UNLIMITED);
    }

    private Quantity patience() {
        Quantity patience = visitingChain().details().patience().get(located.firstName());
        if (patience == null && !located.chain().isOpen()) {
            throw located.misfit(Cause.CONFLICT, "a closed chain's jobs can't leave. Choose an open chain.");
        }
        if (patience == null && located.station().kind() == Station.Kind.DELAY) {
            throw located.misfit(Cause.CONFLICT, "no job waits at that station. Choose a queue.");
        }
        return Objects.requireNonNullElse(patience, UNLIMITED);
    }

    private Map<String, Quantity> changesOfChain() {
        return visitingChain().details().becomes().getOrDefault(located.firstName(), Map.of());
    }

    private String otherChain() {
        String other = located.target().names().get(2);
        if (other.equals(located.chain().name()) && !changesOfChain().containsKey(other)) {
            throw located.misfit(Cause.CONFLICT, "a job can't change to its own chain. Name two different ones.");
        }
        return other;
    }

    private Quantity shapeNumber() {
        TimeShape shape = shape();
        Quantity number = shape.numbers().get(kind.spelling);
        if (number == null) {
            String remedy = shape.numbers().isEmpty()
                    ? "Give the time a shape that has one."
                    : "Use " + String.join(" or ", shape.numbers().keySet()) + ".";
            throw located.misfit(
                    Cause.CONFLICT, "the shape is " + shape.kind() + ", and has no " + kind.spelling + ". " + remedy);
        }
        return number;
    }

    private TimeShape shape() {
        return Kind.OF_ARRIVAL_SHAPE.contains(kind)
                ? located.chain().details().arrivals()
                : visitingChain().details().shapes().getOrDefault(located.firstName(), TimeShape.EXPONENTIAL);
    }

    private Model withShape(TimeShape shape) {
        return withChainDetails(details -> Kind.OF_ARRIVAL_SHAPE.contains(kind)
                ? details.withArrivals(shape)
                : details.withShapes(Maps.with(details.shapes(), located.firstName(), shape)));
    }

    private Chain visitingChain() {
        Chain chain = located.chain();
        if (!chain.service().containsKey(located.firstName())) {
            throw located.misfit(
                    Cause.UNKNOWN_NAME, "the chain doesn't visit that station. Add it to the chain's service times.");
        }
        return chain;
    }

    private CapacityRegion region() {
        return Regions.named(model, located.firstName())
                .orElseThrow(() -> located.misfit(Cause.UNKNOWN_NAME, "there is no such region."));
    }

    private Model withStationDetails(UnaryOperator<StationDetails> change) {
        return model.with(
                located.station().withDetails(change.apply(located.station().details())));
    }

    private Model withChainDetails(UnaryOperator<ChainDetails> change) {
        return model.with(
                located.chain().withDetails(change.apply(located.chain().details())));
    }
}
