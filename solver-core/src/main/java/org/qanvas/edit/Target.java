package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.network.Parameters;
import org.qanvas.util.Maps;
import org.qanvas.util.Spelling;

/**
 * One number of a model, addressed by name: a parameter, or one like {@code service(Disk, batch)}.
 *
 * @param names the arguments, or the parameter's name
 */
public record Target(Kind kind, List<String> names) {

    private static final int LONGEST_LISTED_TABLE = 12;

    /** The kinds of number, with their spelling and what their arguments name. */
    public enum Kind {
        PARAMETER("", "parameter"),
        POPULATION("population", "chain"),
        ARRIVAL_RATE("arrivalRate", "chain"),
        SERVERS("servers", "station"),
        SERVICE("service", "station", "chain"),
        VISITS("visits", "station", "chain"),
        RATE("rate", "station", "n"),
        PROBABILITY("probability", "station", "station", "chain"),
        /** The probability that an open chain's arrival starts at a station. */
        ENTRY("entry", "station", "chain"),
        ACTIVE("active", "station"),
        NEEDED("needed", "station"),
        SPARE_FACTOR("spareFactor", "station"),

        /** A chain's share of all closed jobs; the other chains keep their proportions. */
        MIX("mix", "chain");

        private final String spelling;
        private final String arguments;

        Kind(String spelling, String... arguments) {
            this.spelling = spelling;
            this.arguments = String.join(", ", arguments);
        }

        public boolean isWhole() {
            return this == POPULATION || this == SERVERS || this == ACTIVE || this == NEEDED;
        }

        private List<String> arguments() {
            return List.of(arguments.split(", ", -1));
        }
    }

    public static Target of(Kind kind, String... names) {
        return new Target(kind, List.of(names));
    }

    /** Reads a target and checks that the model has it. */
    public static Target parse(String text, Model model) {
        if (model.parameters().containsKey(text.strip())) {
            return of(Kind.PARAMETER, text.strip());
        }
        NameWithArguments call = NameWithArguments.parse(text);
        if (call.arguments().isEmpty()) {
            return of(Kind.PARAMETER, call.name()).checked(model);
        }
        List<Kind> kinds = List.of(Kind.values()).subList(1, Kind.values().length);
        Kind kind = kinds.stream()
                .filter(k -> k.spelling.equalsIgnoreCase(call.name()))
                .findFirst()
                .orElseThrow(() -> new ModelException("'" + call.name() + "' is not a kind of target."
                        + Spelling.suggest(
                                call.name(), kinds.stream().map(k -> k.spelling).toList())));
        if (call.arguments().size() != kind.arguments().size()) {
            throw new ModelException("'" + text + "' must be written " + kind.spelling + "(" + kind.arguments + ").");
        }
        return new Target(kind, call.arguments()).checked(model);
    }

    /** Every number of a model that can be set, parameters first. */
    public static List<Target> all(Model model) {
        List<Target> targets = new ArrayList<>();
        model.parameters().keySet().forEach(name -> targets.add(of(Kind.PARAMETER, name)));
        List<Chain> closed =
                model.chains().stream().filter(chain -> !chain.isOpen()).toList();
        model.chains()
                .forEach(chain -> targets.add(of(chain.isOpen() ? Kind.ARRIVAL_RATE : Kind.POPULATION, chain.name())));
        model.stations().stream()
                .filter(s -> s.kind() == Station.Kind.QUEUE && s.rates() == null)
                .forEach(s -> targets.add(of(Kind.SERVERS, s.name())));
        model.chains()
                .forEach(chain -> chain.service()
                        .keySet()
                        .forEach(station -> targets.add(of(Kind.SERVICE, station, chain.name()))));
        model.chains().stream()
                .filter(chain -> chain.routing().isEmpty())
                .forEach(chain -> chain.service()
                        .keySet()
                        .forEach(station -> targets.add(of(Kind.VISITS, station, chain.name()))));
        for (Station station : model.stations()) {
            int rates = station.rates() instanceof Rates.Table table
                            && table.values().size() <= LONGEST_LISTED_TABLE
                    ? table.values().size()
                    : 0;
            IntStream.rangeClosed(1, rates)
                    .forEach(n -> targets.add(of(Kind.RATE, station.name(), Integer.toString(n))));
        }
        Groups.of(model)
                .forEach(group -> Stream.of(Kind.ACTIVE, Kind.NEEDED, Kind.SPARE_FACTOR)
                        .forEach(kind -> targets.add(of(kind, group.name()))));
        model.chains()
                .forEach(chain -> chain.routing()
                        .rows()
                        .forEach((from, row) -> row.keySet().stream()
                                .filter(to -> row.size() > 1 || chain.isOpen())
                                .forEach(to -> targets.add(of(Kind.PROBABILITY, from, to, chain.name())))));
        model.chains().stream()
                .filter(chain -> chain.routing().entry().size() > 1)
                .forEach(chain -> chain.routing()
                        .entry()
                        .keySet()
                        .forEach(station -> targets.add(of(Kind.ENTRY, station, chain.name()))));
        closed.stream().filter(chain -> closed.size() > 1).forEach(chain -> targets.add(of(Kind.MIX, chain.name())));
        return targets;
    }

    private Target checked(Model model) {
        for (int i = 0; i < names.size(); i++) {
            String what = kind.arguments().get(i);
            List<String> known = switch (what) {
                case "station" -> model.stations().stream().map(Station::name).toList();
                case "chain" -> model.chains().stream().map(Chain::name).toList();
                case "parameter" -> List.copyOf(model.parameters().keySet());
                default ->
                    IntStream.rangeClosed(1, table(model).size())
                            .mapToObj(Integer::toString)
                            .toList();
            };
            if (!known.contains(names.get(i))) {
                throw fault("there is no " + (what.equals("n") ? "rate for n =" : what) + " '" + names.get(i) + "'."
                        + Spelling.suggest(names.get(i), known));
            }
        }
        get(model);
        return this;
    }

    /** The number as the model has it. */
    public Quantity get(Model model) {
        Quantity one = Quantity.of(1);
        return switch (kind) {
            case PARAMETER -> present(model.parameters().get(names.get(0)), "there is no such parameter.");
            case POPULATION -> present(chain(model).population(), "the chain is open. Use arrivalRate(…).");
            case ARRIVAL_RATE -> present(chain(model).arrivalRate(), "the chain is closed. Use population(…).");
            case SERVERS -> {
                Station station = station(model);
                if (station.kind() == Station.Kind.DELAY || station.rates() != null) {
                    throw fault("the station "
                            + (station.rates() != null
                                    ? "has rates in place of servers."
                                    : "is a delay, with a server for every job.")
                            + " Choose a queue with servers.");
                }
                yield Objects.requireNonNullElse(station.servers(), one);
            }
            case SERVICE ->
                present(
                        chain(model).service().get(names.get(0)),
                        "the chain doesn't visit that station. Add it to the chain's service times.");
            case VISITS -> {
                of(Kind.SERVICE, names.get(0), names.get(1)).get(model);
                if (!chain(model).routing().isEmpty()) {
                    throw fault(
                            "the chain's visits follow from its routing. Use probability(From, To, chain) or a parameter.");
                }
                yield chain(model).visits().getOrDefault(names.get(0), one);
            }
            case RATE -> table(model).get(Integer.parseInt(names.get(1)) - 1);
            case PROBABILITY, ENTRY ->
                present(chain(model).routing().row(link().from()).get(link().to()), "the chain has no such link.");
            case ACTIVE -> group(model).active();
            case NEEDED -> group(model).needed();
            case SPARE_FACTOR -> group(model).spareFactor();
            case MIX -> Quantity.of(PopulationMix.share(model, chain(model)));
        };
    }

    /** The parameter that this number is no more than a name for, or else this target. */
    public Target unshadowed(Model model) {
        try {
            String text =
                    kind == Kind.PARAMETER || kind == Kind.MIX ? "" : get(model).text();
            return model.parameters().keySet().stream()
                    .filter(name -> Expression.quote(name).equals(text))
                    .findFirst()
                    .map(name -> of(Kind.PARAMETER, name))
                    .orElse(this);
        } catch (ModelException unfinished) {
            return this;
        }
    }

    /** Whether the number is one that the editor chose, and nobody has typed. */
    public boolean isDefault(Model model) {
        return kind == Kind.ACTIVE
                ? Components.activeFollowsUnits(model, names.get(0))
                : kind == Kind.SERVICE
                        && model.chain(names.get(1))
                                .filter(chain -> chain.details().placeholders().contains(names.get(0)))
                                .isPresent();
    }

    /** What is wrong with this number on its own; empty if nothing is. */
    public String problem(Model model) {
        try {
            Parameters parameters = new Parameters(model);
            if (kind.isWhole()) {
                parameters.whole(
                        get(model), kind == Kind.SERVERS || kind == Kind.ACTIVE ? 1 : 0, Element.MODEL, "This");
            } else if (kind == Kind.PARAMETER) {
                parameters.value(get(model), Element.MODEL, "This");
            } else {
                parameters.nonNegative(get(model), Element.MODEL, "This");
            }
            return "";
        } catch (ModelException wrong) {
            return wrong.getMessage();
        }
    }

    /** As results name it: a parameter without quotes. */
    public String label() {
        return kind == Kind.PARAMETER ? names.get(0) : toString();
    }

    /** The number's value, with any formula evaluated. */
    public double value(Model model) {
        return new Parameters(model).value(get(model), Element.MODEL, "The value of " + this);
    }

    /** Sets a value as a question does; see {@link #ask}. */
    public Model set(Model model, double value) {
        return ask(model, Quantity.of(value));
    }

    /** Sets a quantity as a question does: where probabilities must sum to 1, the others keep their proportions. */
    public Model ask(Model model, Quantity value) {
        return ask(model, value, List.of());
    }

    /** The same, but the targets that the question has set already stay as they are. */
    public Model ask(Model model, Quantity value, List<Target> earlier) {
        if (kind != Kind.ENTRY && (kind != Kind.PROBABILITY || chain(model).isOpen())) {
            return set(model, value);
        }
        Set<String> held = earlier.stream()
                .filter(other -> other.kind == kind
                        && other.chain(model).equals(chain(model))
                        && other.link().from().equals(link().from()))
                .map(other -> other.link().to())
                .collect(Collectors.toSet());
        return model.with(Links.rescaled(chain(model), link(), value, held, new Parameters(model)));
    }

    /** Sets a quantity as typing does: probabilities that were typed stay as they are. */
    public Model set(Model model, Quantity value) {
        return switch (kind) {
            case PARAMETER -> model.withParameters(Maps.with(model.parameters(), names.get(0), value));
            case POPULATION -> Components.withUnits(model, chain(model), value);
            case ARRIVAL_RATE -> model.with(chain(model).withArrivalRate(value));
            case SERVERS -> model.with(station(model).withServers(value));
            case SERVICE ->
                model.with(Placeholders.marked(
                        chain(model).withService(Maps.with(chain(model).service(), names.get(0), value)),
                        names.get(0),
                        false));
            case VISITS ->
                model.with(chain(model).withVisits(Maps.with(chain(model).visits(), names.get(0), value)));
            case RATE -> {
                List<Quantity> values = new ArrayList<>(table(model));
                values.set(Integer.parseInt(names.get(1)) - 1, value);
                yield model.with(station(model).withRates(new Rates.Table(values)));
            }
            case PROBABILITY, ENTRY -> model.with(Links.withProbability(chain(model), link(), value));
            case ACTIVE, NEEDED, SPARE_FACTOR -> {
                Role.ComponentGroup old = group(model);
                Role.ComponentGroup group = new Role.ComponentGroup(
                        old.chain(),
                        kind == Kind.ACTIVE ? value : old.active(),
                        kind == Kind.NEEDED ? value : old.needed(),
                        kind == Kind.SPARE_FACTOR ? value : old.spareFactor());
                Station station = station(model);
                yield model.with(Components.withGroup(
                        station, group, kind != Kind.ACTIVE && station.details().activeFollowsUnits()));
            }
            case MIX ->
                PopulationMix.set(model, chain(model), new Parameters(model).value(value, Element.MODEL, "The share"));
        };
    }

    /** Whether only whole numbers make sense: a count, or a parameter that a count is made of. */
    public boolean isWhole(Model model) {
        if (kind != Kind.PARAMETER) {
            return kind.isWhole();
        }
        return Network.counts(model).anyMatch(count -> Renames.uses(count.text(), names.get(0), model));
    }

    private Routing.Link link() {
        return kind == Kind.ENTRY
                ? new Routing.Link(Routing.OUTSIDE, names.get(0))
                : new Routing.Link(names.get(0), names.get(1));
    }

    private Station station(Model model) {
        return model.station(names.get(0)).orElseThrow(() -> fault("there is no such station."));
    }

    private Chain chain(Model model) {
        return model.chain(names.get(names.size() - 1)).orElseThrow(() -> fault("there is no such chain."));
    }

    private List<Quantity> table(Model model) {
        if (station(model).rates() instanceof Rates.Table table) {
            return table.values();
        }
        throw fault("the station has no list of rates.");
    }

    private Role.ComponentGroup group(Model model) {
        if (station(model).role() instanceof Role.ComponentGroup group) {
            return group;
        }
        throw fault("the station is not a component group.");
    }

    private Quantity present(@Nullable Quantity quantity, String otherwise) {
        if (quantity == null) {
            throw fault(otherwise);
        }
        return quantity;
    }

    private ModelException fault(String clause) {
        return new ModelException("The target " + this + " doesn't fit the model: " + clause);
    }

    Target renamed(String what, String from, String to) {
        return new Target(
                kind,
                IntStream.range(0, names.size())
                        .mapToObj(i -> kind.arguments().get(i).equals(what)
                                        && names.get(i).equals(from)
                                ? to
                                : names.get(i))
                        .toList());
    }

    @Override
    public String toString() {
        return kind == Kind.PARAMETER
                ? Expression.quote(names.get(0))
                : kind == Kind.RATE
                        ? kind.spelling + "(" + Expression.quote(names.get(0)) + ", " + names.get(1) + ")"
                        : new NameWithArguments(kind.spelling, names).toString();
    }
}
