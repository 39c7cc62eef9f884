package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.edit.Target.Kind;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Parameters;
import org.qanvas.util.Maps;

/** Reads and sets the number that a {@link Target} addresses in one model, or says why the model has no such number. */
record TargetInModel(Target target, Model model) {
    private static final Quantity ONE = Quantity.of(1);

    Quantity get() {
        return switch (target.kind()) {
            case PARAMETER ->
                present(model.parameters().get(firstName()), Cause.UNKNOWN_NAME, "there is no such parameter.");
            case POPULATION -> present(chain().population(), Cause.CONFLICT, "the chain is open. Use arrivalRate(…).");
            case ARRIVAL_RATE ->
                present(chain().arrivalRate(), Cause.CONFLICT, "the chain is closed. Use population(…).");
            case SERVERS -> servers();
            case COPIES -> copies();
            case SERVICE ->
                present(
                        chain().service().get(firstName()),
                        Cause.UNKNOWN_NAME,
                        "the chain doesn't visit that station. Add it to the chain's service times.");
            case VISITS -> visits();
            case RATE -> listedRates().get(rateIndex());
            case PROBABILITY, ENTRY, TASKS ->
                present(
                        chain().routing().row(link().from()).get(link().to()),
                        Cause.UNKNOWN_NAME,
                        "the chain has no such link.");
            case ACTIVE -> group().active();
            case NEEDED -> isJoin() ? details().get() : group().needed();
            case SPARE_FACTOR -> group().spareFactor();
            case MIX -> Quantity.of(PopulationMix.share(model, chain()));
            default -> details().get();
        };
    }

    private Quantity servers() {
        Station station = station();
        if (station.kind() == Station.Kind.DELAY || station.rates() != null) {
            String reason = station.rates() != null
                    ? "has rates in place of servers."
                    : "is a delay, with a server for every job.";
            throw misfit(Cause.CONFLICT, "the station " + reason + " Choose a queue with servers.");
        }
        return Objects.requireNonNullElse(station.servers(), ONE);
    }

    /** Copies that a file gave a group can still be read, so that they can be set back to 1. */
    private Quantity copies() {
        Station station = station();
        Quantity copies = station.details().copies();
        if (copies == null && station.role() instanceof Role.ComponentGroup group) {
            throw misfit(
                    Cause.CONFLICT,
                    "a component group has units in place of copies. Use " + Target.of(Kind.POPULATION, group.chain())
                            + ".");
        }
        return Objects.requireNonNullElse(copies, ONE);
    }

    private Quantity visits() {
        // Reading the service time throws if the chain doesn't visit the station.
        new Target(Kind.SERVICE, target.names()).get(model);
        if (!chain().routing().isEmpty()) {
            throw misfit(
                    Cause.CONFLICT,
                    "the chain's visits follow from its routing. Use probability(From, To, chain) or a parameter.");
        }
        return chain().visits().getOrDefault(firstName(), ONE);
    }

    /** See {@link Target#set(Model, Quantity)}. */
    Model set(Quantity value) {
        return switch (target.kind()) {
            case PARAMETER -> model.withParameters(Maps.with(model.parameters(), firstName(), value));
            case POPULATION -> Components.withUnits(model, chain(), value);
            case ARRIVAL_RATE -> model.with(chain().withArrivalRate(value));
            case SERVERS -> model.with(station().withServers(value));
            case COPIES -> model.with(station().withDetails(station().details().withCopies(value)));
            case SERVICE -> model.with(withTypedService(value));
            case VISITS -> model.with(chain().withVisits(Maps.with(chain().visits(), firstName(), value)));
            case RATE -> model.with(withRate(value));
            case PROBABILITY, ENTRY, TASKS -> model.with(Links.withProbability(chain(), link(), value));
            case ACTIVE, SPARE_FACTOR -> model.with(withGroupNumber(value));
            case NEEDED -> isJoin() ? details().set(value) : model.with(withGroupNumber(value));
            default -> details().set(value);
            case MIX ->
                PopulationMix.set(model, chain(), new Parameters(model).value(value, Element.MODEL, "The share"));
        };
    }

    private DetailInModel details() {
        return new DetailInModel(this);
    }

    private boolean isJoin() {
        return station().details().junction() == Junction.JOIN;
    }

    /** A time that is typed is no placeholder, even if it is the same number. */
    private Chain withTypedService(Quantity time) {
        Chain timed = chain().withService(Maps.with(chain().service(), firstName(), time));
        return Placeholders.marked(timed, firstName(), false);
    }

    private Station withRate(Quantity rate) {
        List<Quantity> rates = new ArrayList<>(listedRates());
        rates.set(rateIndex(), rate);
        return station().withRates(new Rates.Table(rates));
    }

    private Station withGroupNumber(Quantity value) {
        Kind kind = target.kind();
        Role.ComponentGroup old = group();
        Role.ComponentGroup group = new Role.ComponentGroup(
                old.chain(),
                kind == Kind.ACTIVE ? value : old.active(),
                kind == Kind.NEEDED ? value : old.needed(),
                kind == Kind.SPARE_FACTOR ? value : old.spareFactor());
        Station station = station();
        return Components.withGroup(
                station, group, kind != Kind.ACTIVE && station.details().activeFollowsUnits());
    }

    /** See {@link Target#ask(Model, Quantity, List)}. */
    Model ask(Quantity value, List<Target> earlier) {
        boolean rowMustSumToOne = target.kind() == Kind.ENTRY
                || (target.kind() == Kind.PROBABILITY && !chain().isOpen() && !Junctions.isFork(model, firstName()));
        if (!rowMustSumToOne) {
            return set(value);
        }
        Set<String> held = earlier.stream()
                .map(other -> new TargetInModel(other, model))
                .filter(this::isInSameRow)
                .map(other -> other.link().to())
                .collect(Collectors.toSet());
        return model.with(LinkShares.rescaled(chain(), link(), value, held, new Parameters(model)));
    }

    private boolean isInSameRow(TargetInModel other) {
        return other.target.kind() == target.kind()
                && other.chain().equals(chain())
                && other.link().from().equals(link().from());
    }

    String firstName() {
        return target.names().get(0);
    }

    /** The first listed rate is that for one job. */
    private int rateIndex() {
        return Integer.parseInt(target.names().get(1)) - 1;
    }

    private Routing.Link link() {
        return target.kind() == Kind.ENTRY
                ? new Routing.Link(Routing.OUTSIDE, firstName())
                : new Routing.Link(firstName(), target.names().get(1));
    }

    Station station() {
        return model.station(firstName()).orElseThrow(() -> misfit(Cause.UNKNOWN_NAME, "there is no such station."));
    }

    /** The first chain that the target names. */
    Chain chain() {
        String name = target.names().get(target.kind().arguments().indexOf(Target.Argument.CHAIN));
        return model.chain(name).orElseThrow(() -> misfit(Cause.UNKNOWN_NAME, "there is no such chain."));
    }

    List<Quantity> listedRates() {
        if (station().rates() instanceof Rates.Table table) {
            return table.values();
        }
        throw misfit(Cause.CONFLICT, "the station has no list of rates.");
    }

    private Role.ComponentGroup group() {
        if (station().role() instanceof Role.ComponentGroup group) {
            return group;
        }
        throw misfit(
                Cause.CONFLICT,
                target.kind() == Kind.NEEDED
                        ? "the station is not a component group or a join."
                        : "the station is not a component group.");
    }

    private Quantity present(@Nullable Quantity quantity, Cause cause, String otherwise) {
        if (quantity == null) {
            throw misfit(cause, otherwise);
        }
        return quantity;
    }

    ModelException misfit(Cause cause, String clause) {
        return target.fault(cause, "The target " + target + " doesn't fit the model: " + clause);
    }
}
