package org.qanvas.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.util.TimeUnits;

/**
 * A model with stations pasted into it, perhaps from another.
 *
 * @param sentence what the user couldn't have seen coming; empty if there is nothing
 */
public record Pasting(Model model, String sentence) {
    /** Times are converted to the model's unit, where both units are known. */
    public static Pasting of(Model model, Model copy) {
        boolean converts = TimeUnits.ratio(copy.timeUnit(), model.timeUnit()).orElse(1) != 1;
        Model source = converts ? TimeScale.converted(copy, model.timeUnit()) : copy;
        boolean takesUnit = model.timeUnit().isBlank() && model.chains().isEmpty();
        Model target = takesUnit ? TimeScale.relabelled(model, copy.timeUnit()) : model;
        Model result = StationFragments.paste(target, source);
        String sentence = SideEffects.joined(Stream.of(
                aboutUnits(target, copy, converts),
                aboutChains(model, result),
                aboutChangesOfChain(copy, result),
                aboutParameters(model, source)));
        return new Pasting(result, sentence);
    }

    private static String aboutUnits(Model model, Model copy, boolean converts) {
        if (converts) {
            return "Times were converted from " + copy.timeUnit() + " to " + model.timeUnit() + ".";
        }
        boolean alike = copy.timeUnit().equals(model.timeUnit())
                || TimeUnits.ratio(copy.timeUnit(), model.timeUnit()).isPresent();
        return alike || copy.timeUnit().isBlank()
                ? ""
                : "The pasted times were in " + copy.timeUnit() + ", and kept their numbers.";
    }

    /** A chain that comes along also visits the model's own stations that have the names of some on its route. */
    private static String aboutChains(Model before, Model after) {
        List<Chain> added = after.chains().stream().skip(before.chains().size()).toList();
        if (added.isEmpty()) {
            return "";
        }
        List<String> loaded = added.stream()
                .flatMap(chain -> chain.service().keySet().stream())
                .filter(station -> before.station(station).isPresent())
                .distinct()
                .toList();
        return (added.size() == 1 ? "The chain " : "The chains ")
                + SideEffects.listed(added.stream().map(Chain::name).toList()) + " came along"
                + (loaded.isEmpty() ? "." : ", with visits to " + SideEffects.listed(loaded) + ".");
    }

    private static String aboutChangesOfChain(Model copy, Model after) {
        List<String> missing = copy.chains().stream()
                .flatMap(chain -> chain.details().becomes().values().stream())
                .flatMap(row -> row.keySet().stream())
                .filter(other -> after.chain(other).isEmpty())
                .distinct()
                .toList();
        return missing.isEmpty()
                ? ""
                : "Pasted jobs don't change to " + SideEffects.listed(missing) + ", which this model lacks.";
    }

    private static String aboutParameters(Model model, Model copy) {
        List<String> differing = copy.parameters().entrySet().stream()
                .filter(own -> !model.parameters()
                        .getOrDefault(own.getKey(), own.getValue())
                        .equals(own.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return differing.isEmpty() ? "" : "Pasted formulas take this model's " + SideEffects.listed(differing) + ".";
    }
}
