package org.qanvas.app.whatif;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** The sidebar's section with the sliders. */
public final class SliderList extends VBox {
    private final SliderListViewModel viewModel;

    public SliderList(Workspace workspace) {
        viewModel = new SliderListViewModel(workspace);
        getStyleClass().add("section");
        Controls.follow(viewModel.available(), available -> Controls.setPresent(this, available));
        Controls.follow(viewModel.sliders(), this::show);
    }

    private void show(List<SliderViewModel> sliders) {
        getChildren().setAll(Controls.label("What if", "heading"));
        sliders.forEach(slider -> getChildren().add(new Row(slider)));
        getChildren().add(Controls.menu("Add a slider", Feather.SLIDERS, this::candidates));
    }

    private List<MenuItem> candidates() {
        return viewModel.candidates().stream()
                .map(option -> Controls.item(option.label(), () -> viewModel.pin(option.value())))
                .toList();
    }

    /** A number's name, above its slider and its field. */
    private static final class Row extends VBox {
        private static final double LINE_GAP = 3;

        private final Slider slider = Controls.styled(new Slider(), "small");
        private boolean updating;

        Row(SliderViewModel viewModel) {
            super(LINE_GAP);
            String name = viewModel.name();
            Label label = Controls.growing(Controls.label(name));
            label.setTooltip(Controls.tooltip(name));
            Button unpin = Controls.styled(Controls.icon(Feather.X, "Unpin " + name, viewModel::unpin), "tiny");
            CommittingField field =
                    Controls.styled(CommittingField.of("Value of " + name, viewModel.value()), "slider-value");
            Controls.named(slider, "Slider for " + name);
            getChildren().addAll(Controls.row(label, unpin), Controls.row(Controls.sharing(slider), field));
            bindSlider(viewModel);
        }

        private void bindSlider(SliderViewModel viewModel) {
            slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> viewModel.press());
            slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> viewModel.release());
            slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    viewModel.cancel();
                }
            });
            slider.valueProperty().addListener((property, old, position) -> {
                if (!updating) {
                    viewModel.slideTo(position.doubleValue());
                }
            });
            Controls.follow(viewModel.thumb(), this::place);
        }

        private void place(SliderViewModel.Thumb thumb) {
            updating = true;
            slider.setMax(thumb.range().to());
            slider.setMin(thumb.range().from());
            slider.setBlockIncrement(thumb.range().step());
            slider.setValue(thumb.position());
            updating = false;
        }
    }
}
