package org.qanvas.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.model.CapacityRegion;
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
    // A faulty element keeps a plain stand-in in these lists, so that the others keep their indices and can be checked.
    private final List<Integer> copies = new ArrayList<>();
    private final List<StationRules> stationRules = new ArrayList<>();
    private final List<Workload> chains = new ArrayList<>();
    private final List<ChainRules> chainRules = new ArrayList<>();
    private final List<Integer> cycleStations = new ArrayList<>();

    /** Whether all limits on jobs are known, without which no overload is certain. */
    private boolean limitsAreKnown = true;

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
        evaluateChains(stationIndex);
        model.stations().forEach(this::evaluateRules);
        Rules rules = new Rules(
                List.copyOf(stationRules), List.copyOf(chainRules), regions(stationIndex), List.copyOf(cycleStations));
        attempt(() -> new RoomCheck(model, chains, rules, copies).check());
        List<Obstacle> obstacles = Obstacles.of(model, chains, rules);
        Offers offers = new Offers(chains, rules);
        List<RateCurve> rates = rates(offers, obstacles.isEmpty());
        List<Measure> measures = measures();
        Optional<Measure> systemUp = systemUp();
        Groups.leftOut(model).forEach(this::warnOfLeftOutGroup);
        rejectIfFaulty();
        Network network = new Network(
                model,
                rates,
                List.copyOf(copies),
                List.copyOf(chains),
                rules,
                measures,
                systemUp.orElse(null),
                List.copyOf(warnings),
                obstacles);
        problems.addAll(PooledOverload.problems(network, offers));
        rejectIfFaulty();
        return network;
    }

    private void rejectIfFaulty() {
        if (!problems.isEmpty()) {
            throw new ModelException(List.copyOf(problems));
        }
    }

    private void evaluateChains(Map<String, Integer> stationIndex) {
        Map<String, Set<String>> switchedFrom = new HashMap<>();
        model.chains()
                .forEach(chain -> chain.details()
                        .becomes()
                        .values()
                        .forEach(row -> row.keySet()
                                .forEach(other -> switchedFrom
                                        .computeIfAbsent(other, none -> new HashSet<>())
                                        .add(chain.name()))));
        List<WrittenChain> written = new ArrayList<>();
        for (Chain chain : model.chains()) {
            int index = chains.size();
            chains.add(Workload.idle(chain.name(), index, stationIndex.size()));
            chainRules.add(ChainRules.PLAIN);
            cycleStations.add(Workload.NO_REFERENCE);
            ChainFields fields = new ChainFields(model, parameters, stationIndex, chain, warnings);
            attempt(() ->
                    written.add(new ChainEvaluator(fields).evaluate(index, switchedFrom.containsKey(chain.name()))));
        }
        // The routes of a family that lacks a faulty member would only seem broken.
        Set<String> sound = written.stream().map(WrittenChain::name).collect(Collectors.toSet());
        FamilyEvaluator.families(written).stream()
                .filter(family -> family.stream()
                        .allMatch(chain -> sound.containsAll(switchedFrom.getOrDefault(chain.name(), Set.of()))))
                .forEach(family -> attempt(() -> evaluateFamily(family)));
        long jobs = chains.stream().mapToLong(Workload::population).sum();
        if (jobs > Limits.JOBS) {
            throw new ModelException(
                    Cause.TOO_LARGE, Element.MODEL, Limits.exceeded("jobs", (double) jobs, Limits.JOBS));
        }
    }

    private void evaluateFamily(List<WrittenChain> family) {
        FamilyEvaluator evaluator = new FamilyEvaluator(family);
        evaluator.evaluate().forEach(chains::set);
        for (WrittenChain chain : family) {
            chainRules.set(chain.index(), chain.rules());
            cycleStations.set(chain.index(), evaluator.cycleStation());
        }
    }

    private void evaluateRules(Station station) {
        int index = stationRules.size();
        stationRules.add(StationRules.plain(station));
        copies.add(1);
        StationRulesEvaluator evaluator = new StationRulesEvaluator(parameters, station, warnings);
        limitsAreKnown &= attempt(() -> {
            stationRules.set(index, evaluator.rules());
            copies.set(index, evaluator.copies());
        });
    }

    private List<RegionRules> regions(Map<String, Integer> stationIndex) {
        List<CapacityRegion> written = model.details().regions();
        if (written.size() > RegionRules.MOST_REGIONS) {
            throw new ModelException(
                    Cause.TOO_LARGE,
                    Element.MODEL,
                    Limits.exceeded("regions", written.size(), RegionRules.MOST_REGIONS));
        }
        List<RegionRules> regions = new ArrayList<>();
        for (CapacityRegion region : written) {
            limitsAreKnown &=
                    attempt(() -> regions.add(new RegionEvaluator(model, parameters, stationIndex, region).evaluate()));
        }
        return List.copyOf(regions);
    }

    /** Overloads are reported together, since the rate that one station can bear may overload another. */
    private List<RateCurve> rates(Offers offers, boolean productForm) {
        List<RateCurve> rates = new ArrayList<>();
        List<Overload> overloads = new ArrayList<>();
        for (int k = 0; k < model.stations().size(); k++) {
            Station station = model.stations().get(k);
            StationEvaluator evaluator = new StationEvaluator(parameters, station, copies.get(k), offers.at(k));
            if (station.isJunction()) {
                rates.add(RateCurve.DELAY);
                continue;
            }
            attempt(() -> evaluator
                    .evaluate(productForm && limitsAreKnown, overloads::add)
                    .ifPresent(rates::add));
            if (station.role() instanceof Role.ComponentGroup group) {
                attempt(() -> new GroupCheck(model, station, group, parameters)
                        .check()
                        .ifPresent(warnings::add));
            }
        }
        if (limitsAreKnown) {
            problems.addAll(Overload.problems(overloads, offers.loadsDecideStability()));
        }
        return List.copyOf(rates);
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

    /** Runs a check, keeps its problems instead of stopping at them, and tells whether it passed. */
    private boolean attempt(Runnable check) {
        checkpoint.run();
        if (problems.size() >= MOST_PROBLEMS) {
            return false;
        }
        try {
            check.run();
            return true;
        } catch (ModelException fault) {
            problems.addAll(fault.problems());
            return false;
        }
    }
}
