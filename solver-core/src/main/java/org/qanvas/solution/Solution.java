package org.qanvas.solution;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.util.Maps;
import org.qanvas.util.Spelling;

/**
 * The steady state of a model. Maps are keyed by name, in the model's order.
 *
 * @param solver the id of the solver that ran, also under {@code auto}
 * @param exact whether every mean and measure is within 1e-9, relatively
 * @param elapsedSeconds the time that solving took
 * @param logNormalizingConstant natural logarithm; closed models only, and not from every solver
 * @param chains the means of each chain
 * @param stations the means of each station
 * @param measures the steady-state mean of each of the model's measures; empty if the options turn them off
 * @param availability present if the model says when the system is up, and the options leave measures on
 * @param joint present if {@link SolveOptions#withJoint} asked for it
 * @param confidence present if the solver drew samples
 * @param diagnostics figures about the run itself, such as {@code basisSize}
 * @param notes sentences about the run: why this solver, what it checked, what it approximated
 * @param details the parts that few programs need
 */
public record Solution(
        String solver,
        boolean exact,
        double elapsedSeconds,
        OptionalDouble logNormalizingConstant,
        Map<String, ChainResult> chains,
        Map<String, StationResult> stations,
        Map<String, Double> measures,
        Optional<Availability> availability,
        Optional<JointDistribution> joint,
        Optional<Confidence> confidence,
        Map<String, Double> diagnostics,
        List<String> notes,
        SolutionDetails details) {

    /**
     * Creates a solution with unmodifiable copies of the list and the maps, which keep their order.
     *
     * @param solver the id of the solver that ran, also under {@code auto}
     * @param exact whether every mean and measure is within 1e-9, relatively
     * @param elapsedSeconds the time that solving took
     * @param logNormalizingConstant natural logarithm; closed models only, and not from every solver
     * @param chains the means of each chain
     * @param stations the means of each station
     * @param measures the steady-state mean of each of the model's measures; empty if the options turn them off
     * @param availability present if the model says when the system is up, and the options leave measures on
     * @param joint present if {@link SolveOptions#withJoint} asked for it
     * @param confidence present if the solver drew samples
     * @param diagnostics figures about the run itself, such as {@code basisSize}
     * @param notes sentences about the run: why this solver, what it checked, what it approximated
     * @param details the parts that few programs need
     */
    public Solution {
        chains = Maps.copy(chains);
        stations = Maps.copy(stations);
        measures = Maps.copy(measures);
        diagnostics = Maps.copy(diagnostics);
        notes = List.copyOf(notes);
    }

    /**
     * Creates a solution with no details.
     *
     * @param solver the id of the solver that ran, also under {@code auto}
     * @param exact whether every mean and measure is within 1e-9, relatively
     * @param elapsedSeconds the time that solving took
     * @param logNormalizingConstant natural logarithm; closed models only, and not from every solver
     * @param chains the means of each chain
     * @param stations the means of each station
     * @param measures the steady-state mean of each of the model's measures; empty if the options turn them off
     * @param availability present if the model says when the system is up, and the options leave measures on
     * @param joint present if {@link SolveOptions#withJoint} asked for it
     * @param confidence present if the solver drew samples
     * @param diagnostics figures about the run itself, such as {@code basisSize}
     * @param notes sentences about the run: why this solver, what it checked, what it approximated
     */
    public Solution(
            String solver,
            boolean exact,
            double elapsedSeconds,
            OptionalDouble logNormalizingConstant,
            Map<String, ChainResult> chains,
            Map<String, StationResult> stations,
            Map<String, Double> measures,
            Optional<Availability> availability,
            Optional<JointDistribution> joint,
            Optional<Confidence> confidence,
            Map<String, Double> diagnostics,
            List<String> notes) {
        this(
                solver,
                exact,
                elapsedSeconds,
                logNormalizingConstant,
                chains,
                stations,
                measures,
                availability,
                joint,
                confidence,
                diagnostics,
                notes,
                SolutionDetails.NONE);
    }

    /**
     * {@return the means of one chain}
     *
     * @param name the chain's exact name
     * @throws NoSuchElementException if there is no chain of that name
     */
    public ChainResult chain(String name) {
        return named(chains, name);
    }

    /**
     * {@return the means of one station}
     *
     * @param name the station's exact name
     * @throws NoSuchElementException if there is no station of that name
     */
    public StationResult station(String name) {
        return named(stations, name);
    }

    /**
     * {@return the steady-state mean of one measure, which for a condition is its probability}
     *
     * @param name the measure's exact name
     * @throws NoSuchElementException if there is no measure of that name, or the options turned measures off
     */
    public double measure(String name) {
        return named(measures, name);
    }

    private static <T> T named(Map<String, T> results, String name) {
        T result = results.get(name);
        if (result == null) {
            throw new NoSuchElementException(
                    "There is no result for '" + name + "'." + Spelling.suggest(name, results.keySet()));
        }
        return result;
    }

    /**
     * {@return any one number of the solution} It is absent if the solver doesn't give it, or if it is undefined.
     *
     * @param figure the number's name
     */
    public OptionalDouble value(Figure figure) {
        return FigureLookup.value(this, figure);
    }

    /**
     * {@return the 95 % interval of a number} It is absent unless the number was simulated.
     *
     * @param figure the number's name
     */
    public Optional<Interval> interval(Figure figure) {
        return Optional.ofNullable(details.intervals().get(figure));
    }
}
