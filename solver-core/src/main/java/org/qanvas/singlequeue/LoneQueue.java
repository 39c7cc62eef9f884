package org.qanvas.singlequeue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.StationRules;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.solution.SolverRefusal;

/**
 * One copy of the only station at which a network's jobs take time. Each job comes from outside, visits it once, and leaves.
 *
 * @param station an index into the network's stations
 * @param arrivals the shape of the times between arrivals; exponential if there are several classes or copies
 * @param classes the chains that have arrivals; at least one
 */
record LoneQueue(
        int station,
        String name,
        int servers,
        int copies,
        StationRules rules,
        TimeDistribution arrivals,
        List<JobClass> classes) {
    /** Service times that differ by less than this share differ by rounding. */
    private static final double ROUNDING = 1e-14;

    /** The arrival rate λ of all classes. */
    double rate() {
        return classes.stream().mapToDouble(JobClass::rate).sum();
    }

    /** The offered load a = λ·E[S], in Erlangs. */
    double load() {
        return classes.stream().mapToDouble(JobClass::load).sum();
    }

    /** The mean service time E[S] over all jobs. */
    double service() {
        return load() / rate();
    }

    /** ρ = a / c. */
    double loadPerServer() {
        return load() / servers;
    }

    /** 1 − ρ. */
    double idleShare() {
        return idleShareAfter(classes);
    }

    /** The share of the servers' time that some classes leave. It comes from the decimals as written, since a load near 1 cancels their digits. */
    double idleShareAfter(List<JobClass> some) {
        BigDecimal all = BigDecimal.valueOf((long) servers * copies);
        BigDecimal work = some.stream()
                .map(own -> BigDecimal.valueOf(own.totalRate()).multiply(BigDecimal.valueOf(own.service())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return all.subtract(work).doubleValue() / all.doubleValue();
    }

    /** Absent for a chain without jobs. */
    Optional<JobClass> classOf(int chain) {
        return classes.stream().filter(own -> own.chain() == chain).findFirst();
    }

    boolean hasPriorities() {
        return classes.stream().anyMatch(own -> own.priority() != classes.get(0).priority());
    }

    /** Whether jobs get their servers in the order of their arrival, and keep them. */
    boolean isFirstCome() {
        return rules.order() == StationRules.Order.FIRST_COME && !hasPriorities();
    }

    /** Whether some classes all have exponential service times of one mean, so that no order of service can tell them apart. */
    static boolean areMemorylessAlike(List<JobClass> some) {
        double service = some.get(0).service();
        return some.stream()
                .allMatch(
                        own -> own.shape().isExponential() && Math.abs(own.service() - service) <= ROUNDING * service);
    }

    /** The refusal of a model that this queue's own rules keep from a closed form. */
    SolverRefusal refusal(String clause) {
        return new SolverRefusal(Cause.UNSUPPORTED, Element.station(name), clause);
    }
}
