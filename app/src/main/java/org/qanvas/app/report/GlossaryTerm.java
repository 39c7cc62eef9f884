package org.qanvas.app.report;

/** The words of the trade, each with a plain sentence and its formula. */
public enum GlossaryTerm {
    THROUGHPUT(
            "Throughput",
            "Jobs completed per unit of time. For a closed chain, cycles through its reference station.",
            "X = G(N − 1) / G(N)"),
    RESPONSE_TIME(
            "Response time",
            "How long a request takes, waiting included, without the think time at the reference station.",
            "R = N / X − Z"),
    CYCLE_TIME("Cycle time", "How long one round of a closed chain takes, think time included.", "C = N / X"),
    QUEUE_LENGTH(
            "Jobs present",
            "The mean number of jobs at a station, waiting or in service, over all its copies. Files call it queueLength.",
            "L = Σ n · P(n)"),
    UTILIZATION(
            "Utilization",
            "With servers, the mean share of them that is busy. With rates, the probability that the station is not empty. At a delay, the mean number of jobs. With copies, it is that of one.",
            "U = X · D / (copies · servers)"),
    VISIT_TIME(
            "Time per visit", "How long one visit to a station takes, waiting included.", "W = L / (X · V) = Wq + S"),
    RESIDENCE_TIME(
            "Residence time",
            "The time that a job spends at a station over all its visits in one cycle.",
            "V · W = L / X"),
    WAITING_JOBS(
            "Jobs waiting",
            "The mean length of the line: the jobs beyond a queue's servers, or outside a full region.",
            "Lq = Σ max(n − servers, 0) · P(n)"),
    WAITING_TIME(
            "Waiting time",
            "How long an admitted job waits on average, counting those that don't wait at all. Under processor sharing, it is the time that the sharing adds.",
            "Wq = Lq / admitted jobs per time"),
    WAIT_PROBABILITY(
            "Probability of waiting",
            "The share of the admitted jobs that find every server busy, or the region full. For M/M/c it is Erlang's C formula.",
            "P(wait > 0)"),
    SERVICE_LEVEL(
            "Service level",
            "The share of a queue's admitted jobs that are served after waiting no longer than a given time.",
            "P(wait ≤ t)"),
    PERCENTILE(
            "Percentile",
            "The response time or the wait that a given share of the jobs stay within. The 50th is the median.",
            "P(time ≤ percentile) = share"),
    DROP_RATE(
            "Drop rate",
            "How many jobs per unit of time find no room and are lost.",
            "arrivals per time · share dropped"),
    DROP_PROBABILITY(
            "Share dropped",
            "The share of the jobs that come, find no room and are lost. For M/M/c/c it is Erlang's B formula.",
            "dropped / arrived"),
    ABANDON_RATE("Abandon rate", "How many jobs per unit of time lose patience and leave before they are served.", ""),
    ABANDON_SHARE(
            "Share that gives up",
            "The share of the jobs that come and lose patience before they are served.",
            "abandoned / arrived"),
    SYSTEM_JOBS(
            "Jobs in the system",
            "The mean number of jobs in the whole network. A job that is split into tasks counts once.",
            ""),
    CAPACITY(
            "Capacity",
            "The most jobs that a station or a region holds, those in service included. A job that finds it full is dropped or has to wait.",
            "n ≤ capacity"),
    BLOCKING(
            "Blocking",
            "A job whose next station is full stays where it is, and keeps its server until there is room.",
            ""),
    REGION(
            "Region",
            "Stations that share one capacity, as they would share a pool of threads. Jobs that wait for room count at no station.",
            "Σ n ≤ capacity"),
    FORK_AND_JOIN(
            "Fork and join",
            "A fork splits a job into tasks that run side by side. The join lets the job go on once all of them, or as many as it needs, have come.",
            ""),
    PRODUCT_FORM(
            "Product form",
            "The property that lets a network be solved exactly and fast. Capacities, forks, priorities and much else take it away. Such a model is still solved exactly if it has a closed form or few enough states, and else simulated.",
            "P(n) = ∏ F(n) / G"),
    INTERVAL(
            "95 % interval",
            "The range, written with ±, in which a simulation places a figure. Of twenty such ranges, about nineteen hold the true value.",
            ""),
    PRECISION(
            "Precision",
            "A simulation stops once every mean is known this well. Half the width takes four times as long.",
            "half the interval / value"),
    SEED(
            "Seed",
            "The number from which a simulation's random numbers follow. The same seed gives the same results; another shows how much they owe to chance.",
            ""),
    WARM_UP(
            "Warm-up",
            "The start of a simulation, before the queues have their usual lengths. It is left out of the results.",
            ""),
    SERVICE_TIME(
            "Service time", "The mean time that one visit takes when the job is alone at the station.", "S = 1 / μ"),
    VISITS(
            "Visits",
            "How often a job comes to a station in one cycle. With routing they follow from the probabilities.",
            "V = V · P"),
    DEMAND("Demand", "All the service that a job needs from a station in one cycle.", "D = V · S"),
    POPULATION(
            "Jobs",
            "How many jobs circulate in a closed chain: users, threads or units. None arrives and none leaves.",
            "N = Σ L"),
    ARRIVAL_RATE(
            "Arrival rate",
            "How many jobs of an open chain arrive per unit of time, at random (a Poisson stream) unless they are given another shape.",
            "λ = X"),
    SERVERS("Servers", "How many jobs a queue can serve at once at full speed.", "α(n) = min(n, servers)"),
    COPIES(
            "Copies",
            "How many identical stations this one stands for. Each has its own queue, and every visit goes to one of them at random. Jobs present and throughput count all copies; utilization and distribution are those of one.",
            "visits to a copy = V / copies"),
    RATES(
            "Rates",
            "How fast a station works with n jobs present, as a factor on its speed. The last value of a list holds from there on.",
            "completions per time = α(n) / S"),
    DELAY(
            "Delay",
            "A station with a server for every job, so that nobody waits: think time, or units that run until they fail.",
            "L = X · D"),
    DISCIPLINE(
            "Discipline",
            "The order of service. With exponential times that are equal for all chains, it changes no mean, but it does change percentiles and service levels.",
            ""),
    KENDALL(
            "Kendall's notation",
            "The short name of a single queue. M is exponential, which for arrivals is Poisson; D is constant, E Erlang, H hyperexponential and G any shape. +M adds impatient jobs. An order other than first come, first served follows a hyphen.",
            "arrivals / service / servers / capacity / sources"),
    REFERENCE(
            "Reference station",
            "Where cycles are counted: the chain's throughput is the flow through it. If it is a delay, its time is think time, and no part of the response time.",
            "V = 1 there, with routing"),
    CHAIN(
            "Chain",
            "One kind of job, with its own route and service times. A closed chain has a fixed number of jobs, an open one an arrival rate.",
            ""),
    PROBABILITY(
            "Probability",
            "The share of the jobs leaving a station that takes this link; or, for a state, the share of time spent in it.",
            "Σ P = 1"),
    BOTTLENECK(
            "Bottleneck",
            "The queue nearest to its capacity. No other station's speed can raise the highest throughput.",
            "X ≤ copies · servers / D"),
    KNEE(
            "Knee",
            "The population at which the bottleneck fills up. Past it, more jobs mostly add waiting.",
            "N* = (Z + Σ D) · X max"),
    PARAMETER(
            "Parameter",
            "A named number that any field can use in a formula, so that one change reaches them all.",
            ""),
    MEASURE(
            "Measure",
            "The long-run mean of a formula over the state, such as n(Disk) > 3. For a condition, that is its probability.",
            "E[f] = Σ f(n) · P(n)"),
    VARIANCE("Variance", "How widely a station's number of jobs varies around its mean.", "Σ (n − L)² · P(n)"),
    CONSTANT(
            "Normalizing constant",
            "The sum of the weights of all states. Dividing by it turns weights into probabilities.",
            "G = Σ ∏ F(n)"),
    MTTF("MTTF", "Mean time to failure of one active unit.", "failure rate = 1 / MTTF"),
    MTTR("MTTR", "Mean time to repair one unit, when it has a repairer to itself.", "repair rate = 1 / MTTR"),
    SPARES(
            "Spares",
            "Units beyond the active ones. A cold spare can't fail, a hot one fails like an active unit, a warm one at a share of that rate.",
            "α(n) = min(n, active) + share · spares"),
    AVAILABILITY("Availability", "The share of time that the system is up.", "A = Σ P(up states)"),
    UNAVAILABILITY(
            "Unavailability",
            "The share of time that the system is down, summed directly so that it keeps its digits.",
            "Ā = Σ P(down states)"),
    NINES("Nines", "How many nines the availability starts with.", "−log₁₀ Ā"),
    DOWNTIME("Downtime a year", "The time down in a year of 365.25 days.", "Ā · 1 year"),
    FAILURE_FREQUENCY(
            "Failure frequency",
            "How often the system goes from up to down, per unit of time.",
            "f = Σ P(up state) · rate to down states"),
    MEAN_UP_TIME("Mean up time", "How long the system stays up, on average.", "A / f"),
    MEAN_DOWN_TIME("Mean down time", "How long an outage lasts, on average.", "Ā / f"),
    DERIVATIVE("Derivative", "How much the result changes per unit of change in an input.", "dM / dx"),
    ELASTICITY(
            "Elasticity",
            "By how many per cent the result changes when an input grows by one per cent.",
            "(x / M) · dM / dx");

    private final String label;
    private final String meaning;
    private final String formula;

    GlossaryTerm(String label, String meaning, String formula) {
        this.label = label;
        this.meaning = meaning;
        this.formula = formula;
    }

    /** Its plain words, followed by the textbooks' symbol if a student would look for one. */
    public String label() {
        String symbol = switch (this) {
            case QUEUE_LENGTH -> "L";
            case WAITING_JOBS -> "Lq";
            case VISIT_TIME -> "W";
            case WAITING_TIME -> "Wq";
            default -> "";
        };
        return symbol.isEmpty() ? label : label + " (" + symbol + ")";
    }

    public String meaning() {
        return meaning;
    }

    public String formula() {
        return formula;
    }

    public String help() {
        return formula.isEmpty() ? meaning : meaning + "\n" + formula;
    }

    /** Whether a table gives it in per cent, and so its changes in points. */
    boolean isShare() {
        return this == UTILIZATION
                || this == WAIT_PROBABILITY
                || this == DROP_PROBABILITY
                || this == ABANDON_SHARE
                || this == SERVICE_LEVEL;
    }

    /** The label with the model's unit of time, where it has one. */
    public String heading(String timeUnit) {
        return label() + unit(timeUnit);
    }

    /** The unit as it follows a value, such as " /s". */
    public String suffix(String timeUnit) {
        return switch (dimension(timeUnit)) {
            case RATE -> " /" + timeUnit;
            case TIME -> " " + timeUnit;
            case NONE -> "";
        };
    }

    /** The unit as it follows a heading, such as " (1/s)". */
    String unit(String timeUnit) {
        return switch (dimension(timeUnit)) {
            case RATE -> " (1/" + timeUnit + ")";
            case TIME -> " (" + timeUnit + ")";
            case NONE -> "";
        };
    }

    /** In a model without a unit of time, no quantity has a unit. */
    private Dimension dimension(String timeUnit) {
        if (timeUnit.isBlank()) {
            return Dimension.NONE;
        }
        return switch (this) {
            case THROUGHPUT, ARRIVAL_RATE, DROP_RATE, ABANDON_RATE, FAILURE_FREQUENCY -> Dimension.RATE;
            case RESPONSE_TIME,
                    CYCLE_TIME,
                    VISIT_TIME,
                    RESIDENCE_TIME,
                    WAITING_TIME,
                    PERCENTILE,
                    SERVICE_TIME,
                    DEMAND,
                    MTTF,
                    MTTR,
                    MEAN_UP_TIME,
                    MEAN_DOWN_TIME,
                    DOWNTIME -> Dimension.TIME;
            default -> Dimension.NONE;
        };
    }

    private enum Dimension {
        RATE,
        TIME,
        NONE
    }
}
