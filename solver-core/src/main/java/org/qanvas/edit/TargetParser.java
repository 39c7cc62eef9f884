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
        Kind kind = kindSpelt(call.name());
        if (call.arguments().size() != kind.arguments().size()) {
            String arguments =
                    kind.arguments().stream().map(argument -> argument.word).collect(Collectors.joining(", "));
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + text + "' must be written " + kind.spelling + "(" + arguments + ").");
        }
        return checked(new Target(kind, call.arguments()), model);
    }

    private static Kind kindSpelt(String name) {
        for (Kind kind : CALLED_KINDS) {
            if (kind.spelling.equalsIgnoreCase(name)) {
                return kind;
            }
        }
        List<String> spellings =
                CALLED_KINDS.stream().map(kind -> kind.spelling).toList();
        throw new ModelException(
                Cause.UNKNOWN_NAME,
                Element.MODEL,
                "'" + name + "' is not a kind of target." + Spelling.suggest(name, spellings));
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
        return target;
    }

    private static List<String> knownNames(Argument argument, TargetInModel located) {
        return switch (argument) {
            case STATION -> Renames.names(located.model(), Element.Type.STATION);
            case CHAIN -> Renames.names(located.model(), Element.Type.CHAIN);
            case PARAMETER -> Renames.names(located.model(), Element.Type.PARAMETER);
            case JOBS ->
                IntStream.rangeClosed(1, located.listedRates().size())
                        .mapToObj(Integer::toString)
                        .toList();
        };
    }
}
