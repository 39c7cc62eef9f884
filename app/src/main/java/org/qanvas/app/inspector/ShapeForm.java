package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Numbers;

/** The shape of one time: its kind, its numbers and a picture of its density. */
final class ShapeForm {
    private static final int MOST_MATRIX_ROWS = 6;

    private final Form form;
    private final ShapeSite site;
    private final ShapeViewModel viewModel;
    private final PastedTimesBox pasted;

    /** The empirical kind shows as chosen while its times are awaited. */
    private boolean awaitsTimes;

    ShapeForm(Form form, ShapeSite site) {
        this.form = form;
        this.site = site;
        Document document = form.workspace.document();
        viewModel = new ShapeViewModel(document, site, form.shapeJobs.density());
        pasted = new PastedTimesBox(
                form.workspace, new PastedTimesViewModel(document, site, form.shapeJobs.reading()), this::stopAwaiting);
    }

    void fill() {
        ShapeKind kind = form.depending(model -> site.in(model).kind());
        form.row(
                DetailTerm.SHAPE,
                form.choice(
                        "Shape",
                        ShapeKind.values(),
                        ShapeText::title,
                        model -> Optional.of(awaitsTimes ? ShapeKind.EMPIRICAL : kind),
                        this::choose));
        List<ShapeNumber> numbers = form.depending(model -> ShapeNumber.of(site.in(model)));
        numbers.forEach(
                number -> form.row(number.term(), form.number(number.term().label(), site.number(number))));
        if (kind == ShapeKind.HYPEREXPONENTIAL) {
            form.add(Controls.link(
                    numbers.size() == 1 ? "Give p and ratio instead" : "Give the SCV instead",
                    Feather.REPEAT,
                    viewModel::switchNotation));
        } else if (kind == ShapeKind.MARKOVIAN) {
            form.row(DetailTerm.D0, matrix(DetailTerm.D0, TimeShape::d0, viewModel::typeD0));
            form.row(DetailTerm.D1, matrix(DetailTerm.D1, TimeShape::d1, viewModel::typeD1));
            form.add(Controls.link(
                    "Work out the diagonal of D0",
                    Feather.CHECK,
                    () -> form.workspace.attempt(viewModel::completeDiagonal)));
        } else if (kind == ShapeKind.EMPIRICAL) {
            form.note(model ->
                    "Drawn from " + Numbers.count(site.in(model).values().size(), "time") + ", stretched to the mean.");
        }
        if (kind != ShapeKind.EXPONENTIAL) {
            fillPicture();
        }
        fillPaste();
    }

    private void fillPaste() {
        Button paste = Controls.link("Paste measured times", Feather.CLIPBOARD, pasted::open);
        pasted.visibleProperty().addListener((property, old, open) -> Controls.setPresent(paste, !open));
        // The box grows with what it has read, and its buttons must stay on view.
        pasted.heightProperty().addListener((property, old, height) -> Platform.runLater(this::revealPasted));
        form.add(paste, pasted);
    }

    private void choose(ShapeKind kind) {
        awaitsTimes = kind == ShapeKind.EMPIRICAL;
        if (awaitsTimes) {
            pasted.open();
        } else {
            viewModel.choose(kind);
        }
    }

    private void revealPasted() {
        if (pasted.isVisible() && pasted.getScene() != null) {
            Controls.reveal(pasted);
        }
    }

    private void stopAwaiting() {
        awaitsTimes = false;
        form.update();
    }

    /** Enter starts a new row, so the text is handed over when it is left, or on Ctrl+Enter. */
    private TextArea matrix(DetailTerm term, Function<TimeShape, List<List<Quantity>>> rows, Consumer<String> commit) {
        TextArea area = Controls.named(Controls.styled(new TextArea(), "matrix"), "Matrix " + term.label());
        StringProperty shown = new SimpleStringProperty("");
        shown.addListener((property, old, text) -> area.setText(text));
        area.textProperty()
                .addListener((property, old, text) -> area.setPrefRowCount(
                        Math.min(MOST_MATRIX_ROWS, (int) (text + " ").lines().count())));
        form.follow(model -> shown.set(ShapeText.formatMatrix(rows.apply(site.in(model)))));
        Runnable handOver = () -> {
            if (!area.getText().equals(shown.get())) {
                form.workspace.attempt(() -> commit.accept(area.getText()));
            }
        };
        area.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                handOver.run();
            }
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                handOver.run();
                event.consume();
            }
        });
        return area;
    }

    private void fillPicture() {
        Java2dSurface picture = Controls.named(Controls.styled(new Java2dSurface(), "density"), "Density of the shape");
        Label caption = Controls.paragraph("", "note");
        Runnable show = () -> {
            ShapeViewModel.Preview preview = viewModel.preview().get();
            Controls.setPresent(picture, preview.fault().isEmpty());
            Controls.setState(caption, "fault", !preview.fault().isEmpty());
            caption.setText(preview.fault().isEmpty() ? viewModel.caption() : preview.fault());
            picture.setPainter(graphics -> preview.density()
                    .ifPresent(density -> new DensityPicture(
                                    new Pen(graphics, form.workspace.theme().get()),
                                    density,
                                    picture.getWidth(),
                                    picture.getHeight())
                            .paint(viewModel::time)));
        };
        viewModel.preview().addListener((property, old, preview) -> show.run());
        form.follow(model -> {
            viewModel.refresh();
            show.run();
        });
        form.add(picture, caption);
    }
}
