package org.qanvas.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.network.Parameters;
import org.qanvas.util.Numbers;

/** Moves jobs between closed chains while their total stays the same. */
final class PopulationMix {
    private PopulationMix() {}

    static double share(Model model, Chain chain) {
        Map<String, Integer> populations = populations(model, chain);
        return populations.getOrDefault(chain.name(), 0) / Math.max(1.0, total(populations));
    }

    /** Gives a chain its share of all closed jobs, rounded. The others divide the rest in their present proportions. */
    static Model set(Model model, Chain chain, double share) {
        if (share < 0 || share > 1) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.chain(chain.name()),
                    "Its share of the jobs is " + Numbers.brief(share) + ". Choose one from 0 to 1.");
        }
        Map<String, Integer> others = populations(model, chain);
        long own = Math.round(share * total(others));
        double rest = total(others) - (double) own;
        others.remove(chain.name());
        if (total(others) == 0) {
            others.replaceAll((name, jobs) -> 1);
        }
        Model result = Components.withUnits(model, chain, Quantity.of((double) own));
        // Rounding the running sum keeps the total exact.
        double before = 0;
        for (Map.Entry<String, Integer> other : others.entrySet()) {
            double after = before + other.getValue();
            double jobs = Math.rint(rest * after / total(others)) - Math.rint(rest * before / total(others));
            result = Components.withUnits(result, model.chain(other.getKey()).orElseThrow(), Quantity.of(jobs));
            before = after;
        }
        return result;
    }

    private static double total(Map<String, Integer> populations) {
        return populations.values().stream().mapToDouble(n -> n).sum();
    }

    /** The jobs of each closed chain. The chosen one must be among them, and must not be alone. */
    private static Map<String, Integer> populations(Model model, Chain chosen) {
        Parameters parameters = new Parameters(model);
        Map<String, Integer> populations = new LinkedHashMap<>();
        for (Chain chain : model.chains()) {
            Quantity population = chain.population();
            if (population != null) {
                populations.put(
                        chain.name(), parameters.whole(population, 0, Element.chain(chain.name()), "The population"));
            }
        }
        if (populations.size() < 2 || !populations.containsKey(chosen.name())) {
            throw new ModelException(
                    Cause.CONFLICT,
                    Element.chain(chosen.name()),
                    "A population mix needs this and another chain to be closed.");
        }
        return populations;
    }
}
