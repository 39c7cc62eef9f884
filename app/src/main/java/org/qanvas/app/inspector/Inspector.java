package org.qanvas.app.inspector;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Arrangement;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.document.Selection;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.FlowEquivalentAction;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Chain;
import org.qanvas.model.Station;

/** The form for the selection; with none, for the model's parameters and measures. */
public final class Inspector extends BorderPane {
    static final String STYLESHEET =
            requireNonNull(Inspector.class.getResource("inspector.css")).toExternalForm();

    private final Workspace workspace;
    private final ScrollPane scroll = Controls.scrolling(new Pane());
    private final FlowEquivalentAction aggregation;

    private final DetailsViewModel details = new DetailsViewModel();
    private final ShapeJobs shapeJobs;
    private Form form;
    private @Nullable FormShape shape;
    private boolean detailsOpen;

    public Inspector(Workspace workspace) {
        this.workspace = workspace;
        aggregation = new FlowEquivalentAction(workspace);
        shapeJobs = new ShapeJobs(workspace.jobs());
        form = new Form(workspace, details, shapeJobs);
        getStyleClass().add("inspector");
        getStylesheets().add(STYLESHEET);
        setCenter(scroll);
        Refresher.keep(
                this::refresh,
                workspace.document().modelProperty(),
                workspace.document().selectionProperty(),
                workspace.theme(),
                details.view(),
                workspace.solving().resultsProperty());
    }

    private void refresh() {
        FormShape next = FormShape.of(workspace.document(), workspace.theme().get());
        details.select(workspace.model(), next.selection());
        if (!next.equals(shape) || form.isOutdated()) {
            boolean sameSubject = shape != null && shape.selection().equals(next.selection());
            shape = next;
            rebuild(sameSubject);
        }
        form.update();
    }

    private void rebuild(boolean sameSubject) {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        String focusedName =
                focused != null && controls(form.box).anyMatch(focused::equals) ? focused.getAccessibleText() : "";
        Set<String> before = controls(form.box).map(Node::getAccessibleText).collect(Collectors.toSet());
        double offset = sameSubject ? scroll.getVvalue() * hiddenHeight() : 0;
        shapeJobs.abandon();
        form = new Form(workspace, details, shapeJobs);
        fill(workspace.document().selection());
        form.update();
        scroll.setContent(form.box);
        form.box.addEventFilter(KeyEvent.KEY_PRESSED, this::skipRemoveButtons);
        setBottom(form.messages());
        scrollTo(offset);
        boolean wasOpen = detailsOpen;
        detailsOpen = details.view().get().open();
        if (sameSubject && detailsOpen && !wasOpen) {
            revealDetails();
        }
        if (!focusedName.isEmpty()) {
            restoreFocus(focusedName, focused instanceof ButtonBase, before);
        }
    }

    /** Shows as many of the fields behind "More" as fit below that button. */
    private void revealDetails() {
        applyCss();
        layout();
        Controls.reveal(form.box.getChildren().get(form.box.getChildren().size() - 1));
        Optional.ofNullable(form.box.lookup(".disclosure")).ifPresent(Controls::reveal);
    }

    private double hiddenHeight() {
        return Math.max(0, form.box.getHeight() - scroll.getViewportBounds().getHeight());
    }

    /** The fields above a change keep their place, though the form's height differs. */
    private void scrollTo(double offset) {
        if (offset > 0) {
            applyCss();
            layout();
        }
        scroll.setVvalue(hiddenHeight() > 0 ? Math.min(1, offset / hiddenHeight()) : 0);
    }

    /**
     * Gives the focus to the rebuilt form's control of the same name. After a button, a field that it has just added
     * comes first.
     */
    private void restoreFocus(String name, boolean wasButton, Set<String> namesBefore) {
        Optional<Node> same = controls(form.box)
                .filter(node -> name.equals(node.getAccessibleText()))
                .findFirst();
        Optional<Node> added = controls(form.box)
                .filter(node -> node instanceof CommittingField && !namesBefore.contains(node.getAccessibleText()))
                .findFirst();
        applyCss();
        (wasButton ? added.or(() -> same) : same.or(() -> added)).ifPresent(Node::requestFocus);
    }

    /** Typing down a column of numbers must not land on a button that removes one. Shift+Tab still reaches those. */
    private void skipRemoveButtons(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB
                && !event.isShiftDown()
                && event.getTarget() instanceof CommittingField field
                && !(field instanceof FormulaField)) {
            controls(form.box)
                    .dropWhile(node -> !node.equals(field))
                    .skip(1)
                    .filter(node -> node.isFocusTraversable()
                            && node.isVisible()
                            && !node.getStyleClass().contains("button-icon"))
                    .findFirst()
                    .ifPresent(next -> {
                        next.requestFocus();
                        event.consume();
                    });
        }
    }

    private void fill(Selection selection) {
        Optional<Chain> chain = selection.chain().flatMap(workspace.model()::chain);
        if (chain.isPresent()) {
            ChainForm chainForm = new ChainForm(form, chain.get());
            selection.link().ifPresentOrElse(chainForm::fillForLink, chainForm::fill);
        } else if (selection.stations().size() == 1) {
            fillStation(workspace.model().station(selection.stations().get(0)).orElseThrow());
        } else if (selection.annotation().isPresent()) {
            new AnnotationForm(form, selection.annotation().get()).fill();
        } else if (selection.region().isPresent()) {
            new RegionForm(form).fill(selection.region().get());
        } else if (selection.isEmpty()) {
            new ModelForm(form).fill();
        } else {
            fillSeveralStations(selection);
        }
    }

    private void fillStation(Station station) {
        if (StationForm.suits(station)) {
            new StationForm(form, station).fill();
        } else {
            new ComponentForm(form, station).fill();
        }
    }

    private void fillSeveralStations(Selection selection) {
        SeveralStationsForm several = new SeveralStationsForm(form, selection.stations());
        several.fillTitle();

        several.fillFields();
        form.heading("Actions");
        form.add(
                Controls.menu("Align or distribute", Feather.ALIGN_LEFT, () -> arrangements(selection)),
                Controls.link(
                        "Put them in a region",
                        Feather.MAXIMIZE,
                        () -> new RegionEdits(workspace.document()).add(selection.stations())),
                Controls.link("Duplicate", Feather.COPY, workspace.editor()::duplicate),
                Controls.link(FlowEquivalentAction.TITLE, Feather.MINIMIZE_2, aggregation::start));
        form.note(
                "A flow equivalent is one load-dependent station that the rest of a one-chain model can't tell from these.");
    }

    private List<MenuItem> arrangements(Selection selection) {
        return Arrays.stream(Arrangement.values())
                .filter(how -> how.appliesTo(selection))
                .map(how -> Controls.item(how.label(), () -> workspace.editor().arrange(how)))
                .toList();
    }

    /** The named controls in a node, in the order of the form. */
    private static Stream<Node> controls(Node node) {
        return node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(Inspector::controls)
                : Stream.of(node).filter(leaf -> leaf.getAccessibleText() != null);
    }
}
