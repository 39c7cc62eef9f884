package org.qanvas.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Role;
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
    private final List<Integer> copies = new ArrayList<>();

    NetworkEvaluator(Model model, Runnable checkpoint) {
        this.checkpoint = checkpoint;

        this.model = model;
        this.parameters = new Parameters(model);
    }

    Network evaluate() {
        Map<String, Integer> stationIndex =
                index(model.stations().stream().map(Station::name).toList(), Element.Type.STATION, Limits.STATIONS);
        index(model.chains().stream().map(Chain::name).toList(), Element.Type.CHAIN, Limits.CHAINS);
        model.parameters().keySet().forEach(name -> attempt(() -> parameters.named(name)));
        List<Workload> chains = chains(stationIndex);
        List<RateCurve> rates = rates(chains);
        List<Measure> measures = measures();
        Optional<Measure> systemUp = systemUp();
        Groups.leftOut(model).forEach(this::warnOfLeftOutGroup);
        if (!problems.isEmpty()) {
            throw new ModelException(List.copyOf(problems));
        }
        return new Network(
                model,
                rates,
                List.copyOf(copies),
                chains,
                rules(chains),
                measures,
                systemUp.orElse(null),
                List.copyOf(warnings),
                Obstacles.of(model, chains));
    }

    private List<Workload> chains(Map<String, Integer> stationIndex) {
        List<Workload> chains = new ArrayList<>();
        for (Chain chain : model.chains()) {
            attempt(() -> chains.add(new ChainEvaluator(model, parameters, stationIndex, chain, warnings).evaluate()));
        }
        long jobs = chains.stream().mapToLong(Workload::population).sum();
        if (jobs > Limits.JOBS) {
            throw new ModelException(
                    Cause.TOO_LARGE, Element.MODEL, Limits.exceeded("jobs", (double) jobs, Limits.JOBS));
        }
        return List.copyOf(chains);
    }

    /** Overloads are reported together, since the rate that one station can bear may overload another. */
    private List<RateCurve> rates(List<Workload> chains) {
        List<RateCurve> rates = new ArrayList<>();
        List<Overload> overloads = new ArrayList<>();
        for (int k = 0; k < model.stations().size(); k++) {
            Station station = model.stations().get(k);
            int index = k;
            attempt(() -> {
                StationEvaluator evaluator = new StationEvaluator(parameters, station, index, chains);
                copies.add(evaluator.copies());
                evaluator.evaluate(overloads::add).ifPresent(rates::add);
            });
            if (station.role() instanceof Role.ComponentGroup group) {
                attempt(() -> new GroupCheck(model, station, group, parameters)
                        .check()
                        .ifPresent(warnings::add));
            }
        }
        problems.addAll(Overload.problems(overloads));
        return List.copyOf(rates);
    }

    private Rules rules(List<Workload> chains) {
        return new Rules(
                model.stations().stream()
                        .map(station -> new StationRules(
                                null,
                                StationRules.Order.of(station),
                                null,
                                StationRules.UNLIMITED,
                                false,
                                null,
                                StationRules.ALL_TASKS))
                        .toList(),
                chains.stream().map(chain -> ChainRules.PLAIN).toList(),
                List.of(),
                chains.stream()
                        .map(chain -> chain.open() ? Workload.NO_REFERENCE : chain.reference())
                        .toList());
    }

    private List<Measure> measures() {
        List<Measure> measures = new ArrayList<>();
        model.measures().forEach((name, text) -> {
            Element element = new Element(Element.Type.MEASURE, name);
            attempt(() -> measures.add(measure(element, text, "The expression")));
        });
        return List.copyOf(measures);
    }

    private Optional<Measure> systemUp() {
        // A default condition is made from the groups or a measure, and would only repeat their problems.
        if (!problems.isEmpty() && model.systemUp().isBlank()) {
            return Optional.empty();
        }
        List<Measure> compiled = new ArrayList<>();
        Groups.upCondition(model)
                .ifPresent(text ->
                        attempt(() -> compiled.add(measure(Element.MODEL, text, "The 'system is up' condition"))));
        return compiled.stream().findFirst();
    }

    private void warnOfLeftOutGroup(String group) {
        warnings.add(
                Problem.of(
                        Cause.PROBABLY_UNINTENDED,
                        Element.station(group),
                        "The 'system is up' condition leaves it out, so its failures never bring the system down. Add it there if they should."));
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

    /** Runs a check, and keeps its problems instead of stopping at them. */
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
