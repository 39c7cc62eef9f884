package org.qanvas.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Numbers;

/**
 * Finds what stands between a valid network and product form (Baskett, Chandy, Muntz and Palacios, 1975). What can't change the
 * way of any job is no obstacle.
 */
final class Obstacles {
    /** Service times that differ by less than this share differ by rounding. */
    private static final double ROUNDING = 1e-14;

    private final Model model;
    private final List<Workload> chains;
    private final Rules rules;
    private final List<Obstacle> found = new ArrayList<>();

    private Obstacles(Model model, List<Workload> chains, Rules rules) {
        this.model = model;
        this.chains = chains;
        this.rules = rules;
    }

    /** The obstacles of the stations in the model's order, then those of the regions and of the chains. */
    static List<Obstacle> of(Model model, List<Workload> chains, Rules rules) {
        Obstacles search = new Obstacles(model, chains, rules);
        IntStream.range(0, model.stations().size()).forEach(search::atStation);
        rules.regions().forEach(search::atRegion);
        IntStream.range(0, chains.size()).forEach(search::atSource);
        return List.copyOf(search.found);
    }

    private void atStation(int station) {
        List<Integer> visitors = visitors(station);
        if (visitors.isEmpty()) {
            return;
        }
        if (!rules.stations().get(station).order().isSymmetric()) {
            unequalTimes(station, visitors);
            shapes(station, visitors);
        }
        capacity(station);
        priorities(station, visitors);
        patience(station, visitors);
        balance(station);
        dispatch(station, visitors);
        fork(station, visitors);
    }

    private void unequalTimes(int station, List<Integer> visitors) {
        Workload first = chains.get(visitors.get(0));
        double time = first.service()[station];
        visitors.stream()
                .map(chains::get)
                .filter(other ->
                        Math.abs(time - other.service()[station]) > ROUNDING * Math.max(time, other.service()[station]))
                .findFirst()
                .ifPresent(other -> add(
                        Obstacle.Kind.UNEQUAL_FCFS_TIMES,
                        station,
                        "unequal service times",
                        "It is " + discipline(station) + " with service times that differ by chain ("
                                + Numbers.exact(time) + " for '" + first.name() + "', "
                                + Numbers.exact(other.service()[station]) + " for '" + other.name() + "')",
                        "Make them equal, or use the discipline ps or lcfs."));
    }

    private void shapes(int station, List<Integer> visitors) {
        visitors.stream()
                .filter(r -> chains.get(r).service()[station] > 0
                        && !rules.chains().get(r).shape(station).isExponential())
                .findFirst()
                .map(model.chains()::get)
                .ifPresent(chain -> {
                    ShapeKind kind = chain.details()
                            .shapes()
                            .getOrDefault(name(station), TimeShape.EXPONENTIAL)
                            .kind();
                    add(
                            Obstacle.Kind.SERVICE_SHAPE,
                            station,
                            kind + " service",
                            "It is " + discipline(station) + " with " + kind + " service times for '" + chain.name()
                                    + "'",
                            "Make them exponential, or use the discipline ps or lcfs.");
                });
    }

    private void capacity(int station) {
        StationRules own = rules.stations().get(station);
        if (own.isFinite() && mostJobs(List.of(station)) > own.capacity()) {
            add(
                    Obstacle.Kind.FINITE_CAPACITY,
                    station,
                    "finite capacity",
                    "It has a capacity of " + Numbers.count(own.capacity()) + " and can be full",
                    remedyForRoom(List.of(station)));
        }
    }

    private void priorities(int station, List<Integer> visitors) {
        PriorityRule rule = rules.stations().get(station).priority();
        if (rule != null
                && visitors.stream()
                                .mapToInt(r -> rules.chains().get(r).priority())
                                .distinct()
                                .count()
                        > 1) {
            add(
                    Obstacle.Kind.PRIORITIES,
                    station,
                    rule + " priority",
                    "It serves its chains by " + rule + " priority",
                    "Remove its priority, or give those chains the same one.");
        }
    }

    private void patience(int station, List<Integer> visitors) {
        visitors.stream()
                .filter(r -> rules.chains().get(r).patience().containsKey(station))
                .findFirst()
                .ifPresent(r -> add(
                        Obstacle.Kind.PATIENCE,
                        station,
                        "impatient jobs",
                        "Jobs of '" + chains.get(r).name() + "' give up waiting here",
                        "Remove their patience."));
    }

    private void balance(int station) {
        Dispatch rule = rules.stations().get(station).balance();
        if (rule != null) {
            add(
                    Obstacle.Kind.BALANCE,
                    station,
                    rule + " balance",
                    "It spreads jobs over its copies by " + rule,
                    "Remove its balance, so that they go at random.");
        }
    }

    /** A job also takes the links of a chain that it becomes as it leaves. */
    private void dispatch(int station, List<Integer> visitors) {
        if (rules.chains().stream().allMatch(chain -> chain.dispatch().isEmpty())) {
            return;
        }
        visitors.stream()
                .flatMap(r -> chains.get(r).family().linksFrom(new RouteStop(r, station)).keySet().stream())
                .filter(to -> !to.isOutside()
                        && rules.chains().get(to.chain()).dispatch().containsKey(station))
                .findFirst()
                .ifPresent(to -> {
                    Dispatch rule = rules.chains().get(to.chain()).dispatch().get(station);
                    add(
                            Obstacle.Kind.DISPATCH,
                            station,
                            rule + " dispatch",
                            "It sends jobs of '" + chains.get(to.chain()).name() + "' on by " + rule,
                            "Remove that dispatch, so that the links' probabilities hold.");
                });
    }

    private void fork(int station, List<Integer> visitors) {
        if (rules.stations().get(station).junction() == Junction.FORK) {
            visitors.stream()
                    .map(chains::get)
                    .filter(chain -> chain.next().getOrDefault(station, Map.of()).values().stream()
                                    .mapToDouble(tasks -> tasks)
                                    .sum()
                            > 1)
                    .findFirst()
                    .ifPresent(chain -> add(
                            Obstacle.Kind.FORK_JOIN,
                            station,
                            "fork and join",
                            "It splits jobs of '" + chain.name() + "' into tasks that run at the same time",
                            "Remove the fork and its join, and let a job visit those stations in turn."));
        }
    }

    private void atRegion(RegionRules region) {
        List<Integer> visited =
                region.stations().stream().filter(k -> !visitors(k).isEmpty()).toList();
        if (mostJobs(visited) > region.capacity()) {
            int shownAt = visited.stream()
                    .filter(k -> rules.stations().get(k).junction() == null)
                    .findFirst()
                    .orElse(visited.get(0));
            add(
                    Obstacle.Kind.REGION,
                    shownAt,
                    "finite region",
                    "Its region '" + region.name() + "' has a capacity of " + Numbers.count(region.capacity())
                            + " and can be full",
                    remedyForRoom(visited));
        }
    }

    private void atSource(int chain) {
        if (chains.get(chain).arrivalRate() > 0
                && !rules.chains().get(chain).arrivals().isExponential()) {
            ShapeKind kind = model.chains().get(chain).details().arrivals().kind();
            found.add(new Obstacle(
                    Obstacle.Kind.ARRIVAL_SHAPE,
                    Element.chain(chains.get(chain).name()),
                    kind + " arrivals",
                    sentences("The times between its arrivals are " + kind, "Make them exponential.")));
        }
    }

    /** A bound on the jobs and tasks in some stations together; infinite if an open chain comes there. */
    private double mostJobs(List<Integer> stations) {
        double jobs = 0;
        for (Workload chain : chains) {
            int tasks = chain.family().chains().stream()
                    .map(chains::get)
                    .flatMapToInt(member -> stations.stream()
                            .filter(k -> member.visits()[k] > 0)
                            .mapToInt(k -> member.mostTasks()[k]))
                    .max()
                    .orElse(0);
            boolean unbounded = chain.open() ? tasks > 0 : chain.population() > 0 && tasks == Integer.MAX_VALUE;
            jobs += unbounded ? Double.POSITIVE_INFINITY : (double) chain.population() * tasks;
        }
        return jobs;
    }

    private String remedyForRoom(List<Integer> stations) {
        double most = mostJobs(stations);
        return Double.isFinite(most)
                ? "Remove that limit, or raise it to " + Numbers.count(most) + "."
                : "Remove that limit.";
    }

    private List<Integer> visitors(int station) {
        return IntStream.range(0, chains.size())
                .filter(r -> chains.get(r).visits()[station] > 0)
                .boxed()
                .toList();
    }

    private String discipline(int station) {
        return Objects.toString(model.stations().get(station).details().waitingOrder(), "fcfs");
    }

    private String name(int station) {
        return model.stations().get(station).name();
    }

    private void add(Obstacle.Kind kind, int station, String label, String fact, String remedy) {
        found.add(new Obstacle(kind, Element.station(name(station)), label, sentences(fact, remedy)));
    }

    private static String sentences(String fact, String remedy) {
        return fact + ", which has no product form. " + remedy;
    }
}
