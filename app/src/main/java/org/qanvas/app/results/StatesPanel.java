package org.qanvas.app.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import org.qanvas.analysis.StateGraph;
import org.qanvas.analysis.StateListing;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.StatePicture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.HeatMap;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.PictureView;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** The tab with the joint distribution: every state in a table, or two stations as a heat map. */
public final class StatesPanel extends Panel {
    private static final String TABLE = "Table";
    private static final String HEAT_MAP = "Heat map";
    private static final String DIAGRAM = "Diagram";
    private static final int MOST_BLOCKS = 50_000;
    private final StringProperty view = new SimpleStringProperty(TABLE);
    private final BooleanProperty byChain = new SimpleBooleanProperty();
    private final StringProperty condition = new SimpleStringProperty("");
    private final CommittingField filter = new CommittingField("Filter", condition::set);
    private final CheckBox chains = Controls.check("By chain", byChain);
    private final StationPicker stations;
    private final PictureView diagram = new PictureView("State diagram");
    private Optional<Picture> picture = Optional.empty();
    private final DataTable table;
    private final ChartPane chart;
    private final Job job = job("Listing the states");

    public StatesPanel(Workspace workspace) {
        super(workspace, "States");
        stations = new StationPicker(workspace, this::requestRefresh);
        table = new DataTable(workspace, "States");
        chart = new ChartPane(workspace);
        diagram.setFocusTraversable(true);
        filter.setPromptText("Filter, such as n(Disk) > 2");
        filter.setPrefColumnCount(14);
        setControls(Controls.segments(view, TABLE, HEAT_MAP, DIAGRAM), stations, chains, filter);
        Exports exports = new Exports(workspace);
        setExports(() -> switch (view.get()) {
            case TABLE -> table.exportItems();
            case HEAT_MAP -> chart.exportItems();
            default ->
                picture.map(own -> exports.pictureItems("states", () -> own)).orElse(List.of());
        });
        watch(view, byChain, condition, workspace.theme());
        workspace.document().openings().addListener((property, old, count) -> {
            condition.set("");
            filter.show("");
        });
    }

    @Override
    protected void refresh() {
        List.of(chains, filter)
                .forEach(control -> Controls.setPresent(control, view.get().equals(TABLE)));
        Controls.setPresent(stations, !view.get().equals(DIAGRAM));
        currentAnswer().ifPresent(answer -> {
            switch (view.get()) {
                case TABLE -> list(answer);
                case HEAT_MAP -> map(answer);
                default -> draw(answer);
            }
        });
    }

    private void draw(SharedSolution answer) {
        SolveOptions options = workspace.options();
        Theme theme = workspace.theme().get();
        compute(
                job,
                attempt -> {
                    StateGraph graph = StateGraph.of(answer.solved(), attempt.run(options));
                    return Map.entry(
                            StatePicture.of(graph, theme),
                            "A state counts the jobs at "
                                    + graph.axes().stream()
                                            .map(Object::toString)
                                            .collect(Collectors.joining("; "))
                                    + ". Arrows carry rates; drag to see what doesn't fit. "
                                    + graph.remark());
                },
                found -> {
                    picture = Optional.of(found.getKey());
                    diagram.show(found.getKey());
                    display(diagram);
                    setCaption(found.getValue());
                });
    }

    private void list(SharedSolution answer) {
        Network network = answer.network();
        List<Integer> closed = IntStream.range(0, network.stationCount())
                .filter(k -> network.openLoad(k) == 0)
                .boxed()
                .toList();
        if (closed.isEmpty()) {
            say("Open chains have infinitely many states. See Distributions, or for a single queue the Diagram.");
            return;
        }
        SolveOptions options = joint(network, stations.chosen(network, closed), byChain.get());
        String wanted = condition.get();
        compute(
                job,
                attempt -> {
                    JointDistribution joint = answer.solved().states().joint(attempt.run(options));
                    StateListing listing = StateListing.of(joint, network, wanted, attempt.run(options))
                            .sorted(joint.axes().size(), false);
                    return Map.entry(
                            listing,
                            Numbers.count(listing.size(), "state")
                                    + (wanted.isBlank()
                                            ? ""
                                            : " of " + Numbers.count(joint.size()) + ", with a probability of "
                                                    + Numbers.probability(listing.total()))
                                    + ". Each column counts the jobs at a station.");
                },
                found -> {
                    StateListing listing = found.getKey();
                    table.setSorter((column, ascending) -> job.start(
                            attempt -> listing.sorted(column, ascending),
                            sorted -> table.show(SolutionTables.joint(sorted)),
                            workspace::say));
                    table.getSortOrder().clear();
                    table.show(SolutionTables.joint(listing));
                    display(table);
                    setCaption(found.getValue());
                });
    }

    private void map(SharedSolution answer) {
        Network network = answer.network();
        List<Integer> chosen = stations.chosen(network, StationCharts.fullest(network, answer.solution(), 2));
        if (chosen.size() != 2) {
            say("A heat map shows two stations. Select two on the canvas, or tick two in the list above.");
            return;
        }
        SolveOptions options = joint(network, chosen, false);
        compute(
                job,
                attempt -> {
                    JointDistribution joint = answer.solved().states().joint(attempt.run(options));
                    StateListing states = StateListing.of(joint, network, "", attempt.run(options))
                            .sorted(2, false);
                    IntFunction<double[]> column = axis -> IntStream.range(0, Math.min(MOST_BLOCKS, states.size()))
                            .mapToDouble(i -> axis < 2 ? states.count(i, axis) : states.probability(i))
                            .toArray();
                    IntFunction<LineChart.Scale> scale = axis ->
                            new LineChart.Scale("Jobs at " + joint.axes().get(axis), LineChart.Kind.WHOLE);
                    return new HeatMap(
                            "Joint distribution",
                            scale.apply(0),
                            scale.apply(1),
                            "probability",
                            column.apply(0),
                            column.apply(1),
                            column.apply(2),
                            true);
                },
                drawn -> {
                    chart.show(drawn);
                    display(chart);
                    setCaption(
                            drawn.values().length == MOST_BLOCKS
                                    ? "The " + Numbers.count(MOST_BLOCKS) + " likeliest states."
                                    : "");
                });
    }

    private SolveOptions joint(Network network, List<Integer> chosen, boolean detailed) {
        return workspace
                .options()
                .withJoint(
                        detailed ? SolveOptions.Joint.DETAILED : SolveOptions.Joint.AGGREGATE,
                        chosen.stream().map(network::stationName).toList());
    }
}
