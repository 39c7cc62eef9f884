package org.qanvas.solution;

import java.util.List;
import org.qanvas.util.Numbers;

/**
 * Names one number of a solution by its place in the JSON results, such as {@code stations, Disk, dropRate}.
 *
 * @param path the names from the top of the results down to the number
 */
public record Figure(List<String> path) {
    /** The jobs present, those in service included. Of a station, a visit or a region. */
    public static final String QUEUE_LENGTH = "queueLength";

    /** Finished services, cycles, or jobs that leave served, per unit of time. Of any part. */
    public static final String THROUGHPUT = "throughput";

    /** As in {@link StationResult#utilization()}. Of a station or a visit. */
    public static final String UTILIZATION = "utilization";

    /** The time of a visit, or of a job in the network. Of a visit, a chain or the system. */
    public static final String RESPONSE_TIME = "responseTime";

    /** The time of all visits in one cycle, or of one arrival. Of a visit. */
    public static final String RESIDENCE_TIME = "residenceTime";

    /** The time of one cycle. Of a closed chain. */
    public static final String CYCLE_TIME = "cycleTime";

    /** The jobs beyond the servers, or outside a region. Of a queue with servers, a visit to one, or a region. */
    public static final String WAITING_JOBS = "waitingJobs";

    /** The mean wait of an admitted job. Of a queue with servers, a visit to one, or a region. */
    public static final String WAITING_TIME = "waitingTime";

    /** The share of the admitted jobs that must wait. Of a queue with servers, a visit to one, or a region. */
    public static final String WAIT_PROBABILITY = "waitProbability";

    /** The jobs that find no room and are lost, per unit of time. Of any part. */
    public static final String DROP_RATE = "dropRate";

    /** The share of the jobs that come and are lost. Of a station, a visit, a region or an open chain. */
    public static final String DROP_PROBABILITY = "dropProbability";

    /** The jobs that lose patience, per unit of time. Of a station, a visit or an open chain. */
    public static final String ABANDON_RATE = "abandonRate";

    /** The jobs in the network, of which one that is split into tasks counts once. Of the system. */
    public static final String JOBS = "jobs";

    /**
     * Creates a figure with an unmodifiable copy of the list.
     *
     * @param path the names from the top of the results down to the number
     */
    public Figure {
        path = List.copyOf(path);
    }

    /**
     * {@return a figure of all chains at a station}
     *
     * @param station the station's name
     * @param field such as {@link #THROUGHPUT}
     */
    public static Figure ofStation(String station, String field) {
        return new Figure(List.of("stations", station, field));
    }

    /**
     * {@return a figure of one chain at one station}
     *
     * @param station the station's name
     * @param chain the chain's name
     * @param field such as {@link #THROUGHPUT}
     */
    public static Figure ofVisit(String station, String chain, String field) {
        return new Figure(List.of("stations", station, "chains", chain, field));
    }

    /**
     * {@return a figure of a chain}
     *
     * @param chain the chain's name
     * @param field such as {@link #THROUGHPUT}
     */
    public static Figure ofChain(String chain, String field) {
        return new Figure(List.of("chains", chain, field));
    }

    /**
     * {@return a figure of a region}
     *
     * @param region the region's name
     * @param field such as {@link #THROUGHPUT}
     */
    public static Figure ofRegion(String region, String field) {
        return new Figure(List.of("regions", region, field));
    }

    /**
     * {@return a figure of all chains together}
     *
     * @param field such as {@link #THROUGHPUT}
     */
    public static Figure ofSystem(String field) {
        return new Figure(List.of("system", field));
    }

    /**
     * {@return the mean of one of the model's measures}
     *
     * @param measure the measure's name
     */
    public static Figure ofMeasure(String measure) {
        return new Figure(List.of("measures", measure));
    }

    /**
     * {@return a figure of the availability}
     *
     * @param field the name of a method of {@link Availability}, such as {@code nines}
     */
    public static Figure ofAvailability(String field) {
        return new Figure(List.of("availability", field));
    }

    /**
     * {@return a percentile of a chain's response time}
     *
     * @param chain the chain's name
     * @param percent above 0 and below 100
     */
    public static Figure percentile(String chain, double percent) {
        return new Figure(List.of("chains", chain, "percentiles", Numbers.exact(percent)));
    }

    /**
     * {@return the probability that a job which a queue admits is served after waiting no longer than a time}
     *
     * @param station the station's name
     * @param time a time in the model's unit
     */
    public static Figure serviceLevel(String station, double time) {
        return new Figure(List.of("stations", station, "serviceLevels", Numbers.exact(time)));
    }

    /**
     * {@return an entry of a station's distribution}
     *
     * @param station the station's name
     * @param jobs a number of jobs from 0 on
     */
    public static Figure probability(String station, int jobs) {
        return new Figure(List.of("stations", station, "distribution", Integer.toString(jobs)));
    }

    @Override
    public String toString() {
        return String.join(".", path);
    }
}
