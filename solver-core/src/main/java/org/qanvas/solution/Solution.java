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
 * @param solver the solver that ran, also under {@code auto}
 * @param exact whether every mean and measure is within 1e-9, relatively
 * @param logNormalizingConstant natural logarithm; closed models only, and not from every solver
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

    public Solution {
        chains = Maps.copy(chains);
        stations = Maps.copy(stations);
        measures = Maps.copy(measures);
        diagnostics = Maps.copy(diagnostics);
        notes = List.copyOf(notes);
    }

    /** A solution with no details. */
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

    public ChainResult chain(String name) {
        return named(chains, name);
    }

    public StationResult station(String name) {
        return named(stations, name);
    }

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
}
