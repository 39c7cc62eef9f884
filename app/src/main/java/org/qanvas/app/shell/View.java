package org.qanvas.app.shell;

import org.qanvas.model.Chain;
import org.qanvas.model.Model;

/** What can be shown under the canvas. A new view is a constant here and a panel in {@link PanelTabs}. */
enum View {
    MEANS(ViewGroup.RESULTS, "Means", "Throughputs, response times, utilizations and measures"),
    RESPONSE_TIMES(
            ViewGroup.RESULTS, "Response times", "The distribution of response times and of waits, with percentiles"),
    STATES(ViewGroup.RESULTS, "States", "The joint distribution, as a table, a heat map or a diagram"),
    MODEL_TABLE(ViewGroup.MODEL, "Model table", "Every number of the model, edited like a spreadsheet"),
    SWEEP(ViewGroup.WHAT_IF, "Sweep", "Plot a result against one or two numbers"),
    GOAL_SEEK(ViewGroup.WHAT_IF, "Goal seek", "Find the most or the fewest that meet a goal"),
    SENSITIVITY(ViewGroup.WHAT_IF, "Sensitivity", "Rank the numbers by their effect on a result"),
    COMPARE(ViewGroup.SOLVERS, "Compare", "The time and the error of every solver"),
    STEPS(ViewGroup.SOLVERS, "Steps", "Follow a solver's working"),
    WATCH(ViewGroup.WATCH, "Watch it run", "Play a simulation, with its jobs moving on the canvas"),
    AVAILABILITY(ViewGroup.AVAILABILITY, "Availability", "Downtime, failure frequency and the likeliest outages"),
    RATES(ViewGroup.CHARTS, "Rates", "How fast each station works with n jobs"),
    DISTRIBUTIONS(ViewGroup.CHARTS, "Distributions", "The probability of each number of jobs at a station"),
    CONVERGENCE(ViewGroup.CHARTS, "Convergence", "The error of the integral forms against their points"),
    OVER_TIME(ViewGroup.CHARTS, "Over time", "Jobs, availability and reliability since the start");

    private final ViewGroup group;
    private final String label;
    private final String summary;

    View(ViewGroup group, String label, String summary) {
        this.group = group;
        this.label = label;
        this.summary = summary;
    }

    ViewGroup group() {
        return group;
    }

    String label() {
        return label;
    }

    String summary() {
        return summary;
    }

    /** Whether this kind of model can have anything to show here. The view's panel may ask for more. */
    boolean suits(Model model) {
        boolean hasClosedChain = model.chains().stream().anyMatch(chain -> !chain.isOpen());
        boolean hasCapacity =
                model.stations().stream().anyMatch(station -> station.details().capacity() != null);
        return switch (this) {
            case MEANS, MODEL_TABLE, AVAILABILITY -> true;
            case RESPONSE_TIMES,
                    SWEEP,
                    GOAL_SEEK,
                    SENSITIVITY,
                    COMPARE,
                    STEPS,
                    WATCH,
                    RATES,
                    DISTRIBUTIONS,
                    OVER_TIME -> !model.chains().isEmpty();
            case CONVERGENCE -> hasClosedChain && model.chains().stream().noneMatch(Chain::isOpen);
            // Of open networks, whose states never end unless a capacity ends them, only a single queue has a diagram.
            case STATES ->
                hasClosedChain
                        || (!model.chains().isEmpty() && (model.stations().size() == 1 || hasCapacity));
        };
    }
}
