package org.qanvas.app.inspector;

/** The labels of the fields that most models leave alone, each with its explanation. */
enum DetailTerm {
    CAPACITY(
            "Capacity",
            "The most jobs present, those in service included. With copies, it is that of one. Leave it empty for no limit."),
    WHEN_FULL(
            "When full",
            "A dropped job is lost. A blocked one keeps its server upstream until there is room. A closed job always blocks, and an arrival from outside is always dropped."),
    PRIORITY_RULE(
            "Priorities",
            "Whether chains of a larger priority go first here. A preemptive job takes a server at once, and the interrupted work resumes later."),
    BALANCE("Balance", "How arriving jobs are spread over the copies."),
    NEEDED(
            "Waits for",
            "How many of a job's tasks must have come for the job to go on. The others finish their work, and vanish here. Leave it empty for all."),
    REGION("Region", "A limit on the jobs in several stations together, such as a thread pool."),
    REGION_CAPACITY("Capacity", "The most jobs in all of the region's stations together."),
    REGION_WHEN_FULL(
            "When full", "A job that waits outside holds no server. A dropped one is lost. A closed job always waits."),
    PRIORITY("Priority", "A whole number. The larger goes first, at the queues that don't ignore priorities."),
    SHAPE("Shape", "The distribution of the time. It is stretched to the mean, which stays a number of its own."),
    PATIENCE(
            "Patience",
            "The mean of the exponential time after which a waiting job gives up and leaves. Leave it empty for jobs that never do."),
    DISPATCH(
            "Dispatch",
            "How a job chooses among the links out of the station. Round robin and shortest queue take the place of the links' probabilities."),
    BECOMES(
            "Becomes",
            "The probability that a job which leaves the station changes to another chain. It then follows that chain's links."),
    SCV(
            "SCV",
            "The variance over the squared mean: 0 for a fixed time, 1 for an exponential one, and more for one that varies widely."),
    PHASES("Phases", "The number of exponential times in a row. The SCV is 1 over it."),
    P("p", "The probability of the first branch."),
    RATIO("Ratio", "The mean of the first branch over that of the second."),
    D0(
            "D0",
            "The rates of the changes of phase that end no time, one row on each line. The diagonal is minus the sum of all other rates in that row of D0 and D1."),
    D1("D1", "The rates of the changes of phase that end a time, one row on each line.");

    private final String label;
    private final String help;

    DetailTerm(String label, String help) {
        this.label = label;
        this.help = help;
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }
}
