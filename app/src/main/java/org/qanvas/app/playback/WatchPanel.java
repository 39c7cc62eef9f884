package org.qanvas.app.playback;

import static java.util.Objects.requireNonNull;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;

/** The tab that plays a run of the open model: its controls, its clock, and the chart of a running mean. */
public final class WatchPanel extends BoundPanel<RunningMeanChart> {
    private final WatchViewModel viewModel;
    private final ChartPane chart = new ChartPane(workspace);
    private final BorderPane content = new BorderPane(chart);

    /** The jobs of the run go to a layer over the canvas. */
    public WatchPanel(Workspace workspace, JobsLayer layer) {
        this(new WatchViewModel(workspace));
        Controls.follow(viewModel.frame(), layer::show);
    }

    private WatchPanel(WatchViewModel viewModel) {
        super("Watch", viewModel);
        this.viewModel = viewModel;
        getStylesheets()
                .add(requireNonNull(WatchPanel.class.getResource("watch.css")).toExternalForm());
        setControls(
                transport(),
                speed(),
                Controls.styled(new ChoiceList<>("Figure to watch", viewModel.figure()), "watched-figure"));
        setExports(chart::exportItems);
        content.setLeft(commentary());
        content.setBottom(key());
        content.setMinSize(0, 0);
        Ticker ticker = new Ticker(viewModel::elapse);
        Controls.follow(viewModel.state(), state -> ticker.setRunning(state == WatchViewModel.State.PLAYING));
    }

    public void playOrPause() {
        viewModel.playOrPause();
    }

    @Override
    protected Node render(RunningMeanChart result) {
        chart.show(result);
        return content;
    }

    private Node transport() {
        Button play =
                Controls.named(Controls.button("", viewModel::playOrPause, "accent", "play"), "Play or pause the run");
        Button stop = Controls.icon(Feather.SQUARE, "Stop, and take the jobs off the canvas", viewModel::stop);
        Controls.follow(viewModel.state(), state -> {
            boolean isPlaying = state == WatchViewModel.State.PLAYING;
            play.setText(isPlaying ? "Pause" : "Play");
            play.setGraphic(new FontIcon(isPlaying ? Feather.PAUSE : Feather.PLAY));
        });
        return Controls.styled(
                Controls.row(
                        play,
                        Controls.icon(Feather.SKIP_FORWARD, "Step to the next event", viewModel::step),
                        Controls.icon(Feather.ROTATE_CCW, "Restart the run", viewModel::restart),
                        stop),
                "transport");
    }

    private Node speed() {
        Slider slider = Controls.named(
                Controls.styled(
                        new Slider(0, Speed.LAST_NOTCH, viewModel.notch().get()), "small"),
                "Speed");
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        slider.valueProperty()
                .addListener((property, old, value) -> viewModel.notch().set((int) Math.round(value.doubleValue())));
        Label factor = Controls.label("", "speed-factor");
        Controls.follow(viewModel.notch(), notch -> factor.setText(new Speed(notch.intValue()).label()));
        return Controls.row(Controls.label("Speed", "text-muted"), slider, factor);
    }

    private Node commentary() {

        Label sentence = Controls.paragraph("", "sentence");
        sentence.textProperty().bind(viewModel.readouts().commentary());
        Controls.follow(viewModel.troubled(), troubled -> Controls.setState(sentence, "troubled", troubled));
        VBox lines = Controls.styled(
                new VBox(
                        readout("Time", viewModel.readouts().clock()),
                        readout("Mean so far", viewModel.readouts().mean()),
                        sentence),
                "lines");
        return Controls.styled(Controls.scrolling(lines), "commentary");
    }

    private static Node readout(String name, ObservableValue<String> value) {
        Label figure = Controls.label("", "readout");
        figure.textProperty().bind(value);
        HBox row = new HBox(Controls.label(name, "text-muted"), Controls.growing(figure));
        row.setAlignment(Pos.BASELINE_LEFT);
        figure.setMinWidth(USE_PREF_SIZE);
        return row;
    }

    private Node key() {
        JobKey key = new JobKey();
        Refresher.keep(
                () -> key.show(workspace.model(), workspace.theme().get()),
                workspace.document().modelProperty(),
                workspace.theme());
        return key;
    }
}
