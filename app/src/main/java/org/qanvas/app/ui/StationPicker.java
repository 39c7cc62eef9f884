package org.qanvas.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import org.qanvas.app.document.Selection;
import org.qanvas.app.plot.BaselineOverlay;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.util.Spelling;

/** Chooses the stations of a chart or table: those ticked in its menu, else the selected ones, else a default. */
public final class StationPicker extends MenuButton {
    private final Workspace workspace;
    private List<String> ticked = List.of();
    private List<String> shown = List.of();

    public StationPicker(Workspace workspace, Runnable changed) {
        super("Stations");
        this.workspace = workspace;
        setAccessibleText("Stations shown");
        setMnemonicParsing(false);
        setOnShowing(event -> getItems()
                .setAll(workspace.model().stations().stream()
                        .map(Station::name)
                        .map(name -> {
                            CheckMenuItem item = new CheckMenuItem(name);
                            item.setMnemonicParsing(false);
                            item.setSelected(shown.contains(name));
                            item.setOnAction(action -> {
                                ticked = Selection.ofStations(shown)
                                        .toggled(name)
                                        .stations();
                                changed.run();
                            });
                            return item;
                        })
                        .toList()));
        workspace.document().selectionProperty().addListener((property, old, selection) -> {
            if (!selection.stations().equals(old.stations())) {
                ticked = List.of();
                changed.run();
            }
        });
        workspace.document().openings().addListener((property, old, count) -> ticked = List.of());
    }

    /** A chart of the chosen stations, with the baseline's of the same names over it. */
    public Function<Run, Chart> charted(SharedSolution answer, List<Integer> otherwise, Drawer drawer) {
        List<Integer> chosen = chosen(answer.network(), otherwise);
        Optional<BaselineService.Baseline> baseline = workspace.baseline();
        return run -> {
            Chart chart = drawer.draw(answer.solved(), chosen, run);
            return baseline.map(other -> BaselineOverlay.of(
                            chart,
                            drawer.draw(
                                    other.answer().solved(),
                                    chosen.stream()
                                            .map(answer.network()::stationName)
                                            .map(other.answer().network()::stationIndex)
                                            .filter(k -> k >= 0)
                                            .toList(),
                                    run),
                            other.name()))
                    .orElse(chart);
        };
    }

    /** Makes a chart of some stations, in the background. */
    @FunctionalInterface
    public interface Drawer {
        Chart draw(Solved solved, List<Integer> stations, Run run);
    }

    public List<Integer> chosen(Network network, List<Integer> otherwise) {
        List<Integer> picked = (ticked.isEmpty()
                        ? workspace.document().selection().stations().stream().limit(StationCharts.MOST_STATIONS)
                        : ticked.stream())
                .map(network::stationIndex)
                .filter(k -> k >= 0)
                .sorted()
                .toList();
        List<Integer> result = picked.isEmpty() ? otherwise : picked;
        shown = result.stream().map(network::stationName).toList();
        setText(
                shown.size() == network.stationCount()
                        ? "All stations"
                        : shown.size() == 1
                                ? Spelling.excerpt(shown.get(0))
                                : shown.size() + " of " + network.stationCount() + " stations");
        return result;
    }
}
