package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Station;
import org.qanvas.util.Limits;

/** Evaluates a whole model, collecting one problem for each faulty element. */
final class NetworkEvaluator {
    /** Enough to mend a model by, and few enough that a huge faulty file is still refused at once. */
    private static final int MOST_PROBLEMS = 100;

    private final Model model;
    private final Parameters parameters;
    private final Runnable checkpoint;

    private final Set<Problem> problems = new LinkedHashSet<>();
    private final List<Problem> warnings = new ArrayList<>();

    NetworkEvaluator(Model model, Runnable checkpoint) {
        this.checkpoint = checkpoint;

        this.model = model;
        this.parameters = new Parameters(model);
    }

    Network evaluate() {
        Map<String, Integer> stationIndex =
                index(model.stations().stream().map(Station::name).toList(), Element.Type.STATION, Limits.STATIONS);
        index(model.chains().stream().map(Chain::name).toList(), Element.Type.CHAIN, Limits.CHAINS);
        List<Workload> chains = new ArrayList<>();
        List<RateCurve> rates = new ArrayList<>();
        List<Overload> overloads = new ArrayList<>();
        List<Measure> measures = new ArrayList<>();
        List<Measure> systemUp = new ArrayList<>();
        model.parameters().keySet().forEach(name -> attempt(() -> parameters.named(name)));
        model.chains()
                .forEach(chain -> attempt(() ->
                        chains.add(new ChainEvaluator(model, parameters, stationIndex, chain, warnings).evaluate())));
        long jobs = chains.stream().mapToLong(Workload::population).sum();
        if (jobs > Limits.JOBS) {
            throw new ModelException(
                    Cause.TOO_LARGE, Element.MODEL, Limits.exceeded("jobs", (double) jobs, Limits.JOBS));
        }
        for (Station station : model.stations()) {
            StationEvaluator evaluator =
                    new StationEvaluator(parameters, station, requireNonNull(stationIndex.get(station.name())), chains);
            attempt(() -> evaluator.evaluate(overloads::add).ifPresent(rates::add));
            attempt(() -> Groups.check(model, station, parameters, warnings));
        }
        problems.addAll(Overload.problems(overloads));
        model.measures()
                .forEach((name, text) -> attempt(
                        () -> measures.add(measure(new Element(Element.Type.MEASURE, name), text, "The expression"))));
        if (problems.isEmpty() || !model.systemUp().isBlank()) {
            Groups.upCondition(model)
                    .ifPresent(text ->
                            attempt(() -> systemUp.add(measure(Element.MODEL, text, "The 'system is up' condition"))));
        }
        Groups.leftOut(model)
                .forEach(
                        group -> warnings.add(
                                Problem.of(
                                        Cause.PROBABLY_UNINTENDED,
                                        Element.station(group),
                                        "The 'system is up' condition leaves it out, so its failures never bring the system down. Add it there if they should.")));
        if (!problems.isEmpty()) {
            throw new ModelException(List.copyOf(problems));
        }
        return new Network(
                model,
                List.copyOf(rates),
                List.copyOf(chains),
                List.copyOf(measures),
                systemUp.isEmpty() ? null : systemUp.get(0),
                List.copyOf(warnings),
                Obstacles.of(model, chains));
    }

    private Measure measure(Element element, String text, String what) {
        String name = element.equals(Element.MODEL) ? Measure.SYSTEM_UP : element.name();
        return Parameters.compile(
                text, expression -> Measure.compile(name, expression, model, parameters), element, what);
    }

    private static Map<String, Integer> index(List<String> names, Element.Type type, int limit) {
        String kind = type.name().toLowerCase(Locale.ROOT);
        if (names.isEmpty()) {
            throw new ModelException(Cause.INCOMPLETE, Element.MODEL, "The model has no " + kind + ". Add one.");
        }
        if (names.size() > limit) {
            throw new ModelException(Cause.TOO_LARGE, Element.MODEL, Limits.exceeded(kind + "s", names.size(), limit));
        }
        Map<String, Integer> index = new LinkedHashMap<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw new ModelException(Cause.INCOMPLETE, Element.MODEL, "A " + kind + " has no name. Give it one.");
            }
            if (index.put(name, index.size()) != null) {
                throw new ModelException(
                        Cause.CONFLICT, new Element(type, name), "Two " + kind + "s have this name. Rename one.");
            }
        }
        return index;
    }

    private void attempt(Runnable check) {
        checkpoint.run();

        try {
            if (problems.size() < MOST_PROBLEMS) {
                check.run();
            }
        } catch (ModelException fault) {
            problems.addAll(fault.problems());
        }
    }
}
