package org.qanvas.app.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.StateGraph;
import org.qanvas.analysis.StateListing;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.StatePicture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.HeatMap;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.StationPickerViewModel;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** The joint distribution: every state in a table, two stations as a heat map, or the states with their transitions. */
final class StatesViewModel extends PanelViewModel<StatesViewModel.Result> {
    /** A heat map draws a block for each state, so of more states than this only the likeliest are drawn. */
    private static final int MOST_BLOCKS = 50_000;

    private static final int HEAT_MAP_STATIONS = 2;
    private static final String ESTIMATED =
            "These are estimates from a simulation, without intervals. States that it never saw are missing.";

    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.TABLE);
    private final BooleanProperty byChain = new SimpleBooleanProperty();
    private final TextEntry filter = new TextEntry(typed -> requestRefresh());
    private final StationPickerViewModel stations;
    private final ReadOnlyObjectWrapper<Optional<Table>> rows = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Job job = job("Listing the states");
    private Optional<StateListing> listing = Optional.empty();
    private boolean listingIsSimulated;

    /** How the states are shown. */
    enum View {
        TABLE("Table"),
        HEAT_MAP("Heat map"),
        DIAGRAM("Diagram");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    /** The states, as one of the views has them. */
    sealed interface Result {}

    /** The states that pass the filter, the likeliest first. */
    record Listed(Table table) implements Result {}

    record Mapped(HeatMap heatMap) implements Result {}

    record Drawn(Picture diagram) implements Result {}

    /** What the background work hands back. */
    private record Captioned<T>(T value, String caption) {}

    StatesViewModel(Workspace workspace) {
        super(workspace);
        stations = new StationPickerViewModel(workspace, this::requestRefresh);
        watch(view, byChain, workspace.theme());
        workspace.document().openings().addListener((property, old, count) -> filter.show(""));
    }

    ObjectProperty<View> view() {
        return view;
    }

    /** Whether the table counts the jobs of each chain apart. */
    BooleanProperty byChain() {
        return byChain;
    }

    /** A condition that the listed states meet; blank for all. */
    TextEntry filter() {
        return filter;
    }

    StationPickerViewModel stations() {
        return stations;
    }

    /** The listed states, in the order that {@link #sortBy} last asked for. */
    ReadOnlyObjectProperty<Optional<Table>> sortedRows() {
        return rows.getReadOnlyProperty();
    }

    /** Sorts the listed states in the background, since there may be millions. */
    void sortBy(int column, boolean ascending) {
        listing.ifPresent(states -> job.start(
                attempt -> states.sorted(column, ascending),
                sorted -> rows.set(Optional.of(SolutionTables.joint(sorted, listingIsSimulated))),
                workspace::say));
    }

    @Override
    protected void refresh() {
        currentAnswer().ifPresent(answer -> {
            switch (view.get()) {
                case TABLE -> list(answer);
                case HEAT_MAP -> map(answer);
                case DIAGRAM -> draw(answer);
            }
        });
    }

    private void list(SharedSolution answer) {
        Network network = answer.network();
        List<Integer> finite = IntStream.range(0, network.stationCount())
                .filter(k -> hasStatesToList(network, k))
                .boxed()
                .toList();
        List<Integer> serving = IntStream.range(0, network.stationCount())
                .filter(k -> !network.model().stations().get(k).isJunction())
                .boxed()
                .toList();
        boolean isLoneQueue = finite.isEmpty() && serving.size() == 1 && !network.hasCopies();
        if (finite.isEmpty() && !isLoneQueue) {
            say("Open chains have infinitely many states. See Distributions, or the Diagram for the first of them.");
            return;
        }
        SolveOptions options =
                jointOptions(network, stations.pick(network, isLoneQueue ? serving : finite), byChain.get());
        String condition = filter.text();
        compute(job, attempt -> captionedListing(answer, condition, isLoneQueue, options, attempt), found -> {
            listing = Optional.of(found.value());
            listingIsSimulated = answer.isSimulated();
            show(new Listed(SolutionTables.joint(found.value(), listingIsSimulated)), marked(found.caption(), answer));
        });
    }

    /** Open chains can fill a station without end, unless it or its region has a capacity. A junction would only add a column of noughts. */
    private static boolean hasStatesToList(Network network, int index) {
        Station station = network.model().stations().get(index);
        return !station.isJunction()
                && (network.openLoad(index) == 0
                        || station.details().capacity() != null
                        || !network.rules().regionsAround(index).isEmpty());
    }

    private static String marked(String caption, SharedSolution answer) {
        return answer.isSimulated() ? (caption + " " + ESTIMATED).strip() : caption;
    }

    private static Captioned<StateListing> captionedListing(
            SharedSolution answer, String condition, boolean isLoneQueue, SolveOptions options, Job.Attempt attempt) {
        Run run = attempt.run(options);
        JointDistribution joint = isLoneQueue
                ? StateListing.ofStation(
                        answer.solved(),
                        answer.network().stationIndex(options.jointStations().get(0)),
                        run)
                : answer.solved().states().joint(run);
        StateListing states = likeliestFirst(joint, answer.network(), condition, run);
        String share = condition.isBlank()
                ? ""
                : " of " + Numbers.count(states.joint().size()) + ", with a probability of "
                        + (answer.isSimulated()
                                ? Estimates.rough(states.total())
                                : Numbers.probability(states.total()));
        return new Captioned<>(
                states,
                Numbers.count(states.size(), "state")
                        + share
                        + (isLoneQueue
                                ? ". They count the jobs of all chains, and go on for ever; the rest are too unlikely to list."
                                : ". Each column counts the jobs at a station."));
    }

    private static StateListing likeliestFirst(JointDistribution joint, Network network, String condition, Run run) {
        int probabilityColumn = joint.axes().size();
        return StateListing.of(joint, network, condition, run).sorted(probabilityColumn, false);
    }

    private void map(SharedSolution answer) {
        Network network = answer.network();
        List<Integer> picked =
                stations.pick(network, StationCharts.fullest(network, answer.solution(), HEAT_MAP_STATIONS));
        if (picked.size() != HEAT_MAP_STATIONS) {
            say("A heat map shows two stations. Select two on the canvas, or tick two in the list above.");
            return;
        }
        SolveOptions options = jointOptions(network, picked, false);
        compute(job, attempt -> heatMap(answer, attempt.run(options)), heatMap -> {
            boolean cut = heatMap.values().length == MOST_BLOCKS;
            show(
                    new Mapped(heatMap),
                    marked(cut ? "The " + Numbers.count(MOST_BLOCKS) + " likeliest states." : "", answer));
        });
    }

    private static HeatMap heatMap(SharedSolution answer, Run run) {
        StateListing states = likeliestFirst(answer.solved().states().joint(run), answer.network(), "", run);
        Function<IntToDoubleFunction, double[]> column =
                value -> IntStream.range(0, Math.min(MOST_BLOCKS, states.size()))
                        .mapToDouble(value)
                        .toArray();
        IntFunction<LineChart.Scale> scale =
                axis -> new LineChart.Scale("Jobs at " + states.axes().get(axis), LineChart.Kind.WHOLE);
        return new HeatMap(
                "Joint distribution",
                scale.apply(0),
                scale.apply(1),
                "probability",
                column.apply(state -> states.count(state, 0)),
                column.apply(state -> states.count(state, 1)),
                column.apply(states::probability),
                true);
    }

    private void draw(SharedSolution answer) {

        SolveOptions options = workspace.options();
        Theme theme = workspace.theme().get();
        compute(
                job,
                attempt -> diagram(StateGraph.of(answer.solved(), attempt.run(options)), theme),
                found -> show(new Drawn(found.value()), found.caption()));
    }

    private static Captioned<Picture> diagram(StateGraph graph, Theme theme) {
        return new Captioned<>(
                StatePicture.of(graph, theme),
                ("Arrows carry rates. "
                                + (graph.axes().size() > 1
                                        ? "A level counts the open jobs, and the closed ones away from their reference. "
                                        : "")
                                + "Drag or scroll to see more. " + graph.remark())
                        .strip());
    }

    private SolveOptions jointOptions(Network network, List<Integer> picked, boolean detailed) {
        SolveOptions.Joint kind = detailed ? SolveOptions.Joint.DETAILED : SolveOptions.Joint.AGGREGATE;
        return workspace
                .options()
                .withJoint(kind, picked.stream().map(network::stationName).toList());
    }
}
