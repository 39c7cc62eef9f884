package org.qanvas.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Network;
import org.qanvas.network.Parameters;

/**
 * One number of a model, addressed by name: a parameter, or one like {@code service(Disk, batch)}.
 *
 * @param names the arguments, or the parameter's name
 */
public record Target(Kind kind, List<String> names) {

    /** The kinds of number, each with its spelling. */
    public enum Kind {
        PARAMETER(""),
        POPULATION("population"),
        ARRIVAL_RATE("arrivalRate"),
        SERVERS("servers"),
        COPIES("copies"),
        SERVICE("service"),
        VISITS("visits"),
        RATE("rate"),
        PROBABILITY("probability"),
        /** The probability that an open chain's arrival starts at a station. */
        ENTRY("entry"),
        ACTIVE("active"),
        NEEDED("needed"),
        SPARE_FACTOR("spareFactor"),
        /** A chain's share of all closed jobs; the other chains keep their proportions. */
        MIX("mix"),
        /** The most jobs at a station. One that has no limit takes it too. */
        CAPACITY("capacity"),
        REGION_CAPACITY("regionCapacity"),
        PRIORITY("priority"),
        PATIENCE("patience"),
        /** The probability that a job which leaves a station changes from the first chain to the second. */
        BECOMES("becomes"),
        /** The number of tasks that a fork sends along a link. */
        TASKS("tasks"),
        SCV(TimeShape.SCV),
        PHASES(TimeShape.PHASES),
        P(TimeShape.P),
        RATIO(TimeShape.RATIO),
        ARRIVAL_SCV(TimeShape.SCV),
        ARRIVAL_PHASES(TimeShape.PHASES),
        ARRIVAL_P(TimeShape.P),
        ARRIVAL_RATIO(TimeShape.RATIO);

        /** The numbers of the shape of a service time, each spelt as the shape names it. */
        static final List<Kind> OF_SERVICE_SHAPE = List.of(SCV, PHASES, P, RATIO);

        static final List<Kind> OF_ARRIVAL_SHAPE = List.of(ARRIVAL_SCV, ARRIVAL_PHASES, ARRIVAL_P, ARRIVAL_RATIO);

        final String spelling;

        Kind(String spelling) {
            this.spelling = spelling;
        }

        public boolean isWhole() {
            return switch (this) {
                case POPULATION,
                        SERVERS,
                        COPIES,
                        ACTIVE,
                        NEEDED,
                        CAPACITY,
                        REGION_CAPACITY,
                        PRIORITY,
                        TASKS,
                        PHASES,
                        ARRIVAL_PHASES -> true;
                default -> false;
            };
        }

        /** What each of a target's names stands for. */
        List<Argument> arguments() {
            return switch (this) {
                case PARAMETER -> List.of(Argument.PARAMETER);
                case POPULATION, ARRIVAL_RATE, MIX, PRIORITY, ARRIVAL_SCV, ARRIVAL_PHASES, ARRIVAL_P, ARRIVAL_RATIO ->
                    List.of(Argument.CHAIN);
                case SERVERS, COPIES, ACTIVE, NEEDED, SPARE_FACTOR, CAPACITY -> List.of(Argument.STATION);
                case REGION_CAPACITY -> List.of(Argument.REGION);
                case BECOMES -> List.of(Argument.STATION, Argument.CHAIN, Argument.CHAIN);
                case SERVICE, VISITS, ENTRY, PATIENCE, SCV, PHASES, P, RATIO ->
                    List.of(Argument.STATION, Argument.CHAIN);
                case RATE -> List.of(Argument.STATION, Argument.JOBS);
                case PROBABILITY, TASKS -> List.of(Argument.STATION, Argument.STATION, Argument.CHAIN);
            };
        }
    }

    /** What a name in a target can stand for, each with the word that messages use for it. */
    enum Argument {
        PARAMETER("parameter"),
        STATION("station"),
        CHAIN("chain"),
        REGION("region"),
        /** The number of jobs at which a listed rate applies. */
        JOBS("n");

        final String word;

        Argument(String word) {
            this.word = word;
        }

        /** The element that a name in this place stands for; none for a region or a number of jobs. */
        Optional<Element> element(String name) {
            return switch (this) {
                case PARAMETER -> Optional.of(new Element(Element.Type.PARAMETER, name));
                case STATION -> Optional.of(Element.station(name));
                case CHAIN -> Optional.of(Element.chain(name));
                case REGION, JOBS -> Optional.empty();
            };
        }
    }

    public static Target of(Kind kind, String... names) {
        return new Target(kind, List.of(names));
    }

    /** Reads a target and checks that the model has it. */
    public static Target parse(String text, Model model) {
        return TargetParser.parse(text, model);
    }

    /** Every number of a model that can be set, parameters first. */
    public static List<Target> all(Model model) {
        return TargetListing.of(model);
    }

    /** Whether the number is a capacity or a patience that the model doesn't have, and which is therefore infinite. */
    public boolean isUnlimited(Model model) {
        return (kind == Kind.CAPACITY || kind == Kind.PATIENCE)
                && get(model).text().isEmpty();
    }

    /** The number as the model has it; an empty text if it {@linkplain #isUnlimited is unlimited}. */
    public Quantity get(Model model) {
        return new TargetInModel(this, model).get();
    }

    /** The parameter, if this number is written as just a parameter's name; otherwise this target. */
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
        return switch (kind) {
            case ACTIVE -> Components.activeFollowsUnits(model, names.get(0));
            case NEEDED ->
                model.station(names.get(0))
                        .filter(station -> station.details().junction() == Junction.JOIN
                                && station.details().needed() == null)
                        .isPresent();
            case SERVICE ->
                model.chain(names.get(1))
                        .filter(chain -> chain.details().placeholders().contains(names.get(0)))
                        .isPresent();
            default -> false;
        };
    }

    /** What is wrong with this number on its own; empty if nothing is. */
    public String problem(Model model) {
        try {
            Parameters parameters = new Parameters(model);
            if (isUnlimited(model)) {
                return "";
            }
            if (kind.isWhole() && kind != Kind.PRIORITY) {
                parameters.whole(get(model), least(model), Element.MODEL, "This");
            } else if (kind == Kind.PARAMETER || kind == Kind.PRIORITY) {
                parameters.value(get(model), Element.MODEL, "This");
            } else {
                parameters.nonNegative(get(model), Element.MODEL, "This");
            }
            return "";
        } catch (ModelException wrong) {
            return wrong.getMessage();
        }
    }

    /** The smallest value of a count. A group may need no unit, while a join needs a task. */
    private int least(Model model) {
        return switch (kind) {
            case POPULATION, TASKS -> 0;
            case NEEDED ->
                model.station(names.get(0)).filter(Station::isJunction).isPresent() ? 1 : 0;
            default -> 1;
        };
    }

    /** As results name it: a parameter without quotes. */
    public String label() {
        return kind == Kind.PARAMETER ? names.get(0) : toString();
    }

    /** The number's value, with any formula evaluated; infinite if it {@linkplain #isUnlimited is unlimited}. */
    public double value(Model model) {
        return isUnlimited(model)
                ? Double.POSITIVE_INFINITY
                : new Parameters(model).value(get(model), Element.MODEL, "The value of " + this);
    }

    /** Sets a value as a what-if question does; see {@link #ask(Model, Quantity)}. */
    public Model set(Model model, double value) {
        return ask(model, Quantity.of(value));
    }

    /**
     * Sets a quantity as a what-if question does: where probabilities must sum to 1, the others keep their proportions.
     */
    public Model ask(Model model, Quantity value) {
        return ask(model, value, List.of());
    }

    /**
     * Like {@link #ask(Model, Quantity)}, but the probabilities that the same question has set already stay as they are.
     */
    public Model ask(Model model, Quantity value, List<Target> earlier) {
        return new TargetInModel(this, model).ask(value, earlier);
    }

    /** Sets a quantity as typing does: probabilities that were typed stay as they are. An empty text takes away a station's capacity, a join's needed tasks, a priority, a patience or a change of chain. */
    public Model set(Model model, Quantity value) {
        return new TargetInModel(this, model).set(value);
    }

    /** Whether only whole numbers make sense: a count, or a parameter that a count is made of. */
    public boolean isWhole(Model model) {
        if (kind != Kind.PARAMETER) {
            return kind.isWhole();
        }
        return Network.counts(model).anyMatch(count -> Renames.uses(count.text(), names.get(0), model));
    }

    /** An exception for a problem with this target. The elements that the target names are its related ones. */
    public ModelException fault(Cause cause, String message) {
        Element[] named = IntStream.range(
                        0, Math.min(names.size(), kind.arguments().size()))
                .mapToObj(this::element)
                .flatMap(Optional::stream)
                .toArray(Element[]::new);
        return new ModelException(List.of(Problem.of(cause, Element.MODEL, message, named)));
    }

    /** This target after something that it may name has got another name. */
    Target renamed(Argument named, String from, String to) {
        return new Target(
                kind,
                IntStream.range(0, names.size())
                        .mapToObj(i ->
                                kind.arguments().get(i) == named && names.get(i).equals(from) ? to : names.get(i))
                        .toList());
    }

    private Optional<Element> element(int argument) {
        return kind.arguments().get(argument).element(names.get(argument));
    }

    @Override
    public String toString() {
        return switch (kind) {
            case PARAMETER -> Expression.quote(names.get(0));
            case RATE -> kind.spelling + "(" + Expression.quote(names.get(0)) + ", " + names.get(1) + ")";
            default -> new NameWithArguments(kind.spelling, names).toString();
        };
    }
}
