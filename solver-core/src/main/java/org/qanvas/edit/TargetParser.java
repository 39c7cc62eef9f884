package org.qanvas.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.edit.Target.Argument;
import org.qanvas.edit.Target.Kind;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.Spelling;

/** Reads a {@link Target} from text, and checks that a model has it. */
final class TargetParser {
    /** A parameter is written as its bare name, and every other kind as a call. */
    private static final List<Kind> CALLED_KINDS =
            Arrays.stream(Kind.values()).filter(kind -> kind != Kind.PARAMETER).toList();

    private TargetParser() {}

    static Target parse(String text, Model model) {
        if (model.parameters().containsKey(text.strip())) {
            return Target.of(Kind.PARAMETER, text.strip());
        }
        NameWithArguments call = NameWithArguments.parse(text);
        if (call.arguments().isEmpty()) {
            return checked(Target.of(Kind.PARAMETER, call.name()), model);
        }
        List<Kind> kinds = kindsSpelt(call.name());
        Kind kind = kinds.stream()
                .filter(own -> own.arguments().size() == call.arguments().size())
                .findFirst()
                .orElseThrow(() -> new ModelException(
                        Cause.BAD_SYNTAX,
                        Element.MODEL,
                        "'" + text + "' must be written "
                                + kinds.stream().map(TargetParser::form).collect(Collectors.joining(" or ")) + "."));
        return checked(new Target(meant(kind, call.arguments().get(0), model), call.arguments()), model);
    }

    private static String form(Kind kind) {
        return kind.arguments().stream()
                .map(argument -> argument.word)
                .collect(Collectors.joining(", ", kind.spelling + "(", ")"));
    }

    /** A region's capacity may be written as a station's, if no station has its name. */
    private static Kind meant(Kind kind, String first, Model model) {
        return kind == Kind.CAPACITY
                        && model.station(first).isEmpty()
                        && Regions.named(model, first).isPresent()
                ? Kind.REGION_CAPACITY
                : kind;
    }

    /** A number of a shape is spelt alike for service and for arrivals. */
    private static List<Kind> kindsSpelt(String name) {
        List<Kind> kinds = CALLED_KINDS.stream()
                .filter(kind -> kind.spelling.equalsIgnoreCase(name))
                .toList();
        if (kinds.isEmpty()) {
            List<String> spellings =
                    CALLED_KINDS.stream().map(kind -> kind.spelling).distinct().toList();
            throw new ModelException(
                    Cause.UNKNOWN_NAME,
                    Element.MODEL,
                    "'" + name + "' is not a kind of target." + Spelling.suggest(name, spellings));
        }
        return kinds;
    }

    private static Target checked(Target target, Model model) {
        TargetInModel located = new TargetInModel(target, model);
        for (int i = 0; i < target.names().size(); i++) {
            String name = target.names().get(i);
            Argument argument = target.kind().arguments().get(i);
            List<String> known = knownNames(argument, located);
            if (!known.contains(name)) {
                String what = argument == Argument.JOBS ? "rate for n =" : argument.word;
                throw located.misfit(
                        Cause.UNKNOWN_NAME, "there is no " + what + " '" + name + "'." + Spelling.suggest(name, known));
            }
        }
        // The names exist. Reading the number throws if they still don't go together, as for the servers of a delay.
        located.get();
        checkJunction(located);
        return target;
    }

    /** A junction's time is always 0, and only a fork's links count tasks. */
    private static void checkJunction(TargetInModel located) {
        Target target = located.target();
        if (target.kind() == Kind.SERVICE && located.station().isJunction()) {
            throw located.misfit(
                    Cause.CONFLICT,
                    "a " + located.station().details().junction() + " takes no time. Choose a queue or a delay.");
        }
        if (target.kind() == Kind.PROBABILITY && Junctions.isFork(located.model(), located.firstName())) {
            throw located.misfit(
                    Cause.CONFLICT, "a fork's links count tasks. Use " + new Target(Kind.TASKS, target.names()) + ".");
        }
        if (target.kind() == Kind.TASKS && !Junctions.isFork(located.model(), located.firstName())) {
            throw located.misfit(
                    Cause.CONFLICT,
                    "only a fork sends tasks. Use " + new Target(Kind.PROBABILITY, target.names()) + ".");
        }
    }

    private static List<String> knownNames(Argument argument, TargetInModel located) {
        return switch (argument) {
            case STATION -> Renames.names(located.model(), Element.Type.STATION);
            case CHAIN -> Renames.names(located.model(), Element.Type.CHAIN);
            case PARAMETER -> Renames.names(located.model(), Element.Type.PARAMETER);
            case REGION -> Regions.names(located.model());
            case JOBS ->
                IntStream.rangeClosed(1, located.listedRates().size())
                        .mapToObj(Integer::toString)
                        .toList();
        };
    }
}
