package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Selection;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.FlowEquivalentAction;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Spelling;

/** The form for the selection; with none, for the model's parameters and measures. */
public final class Inspector extends BorderPane {
    private final Workspace workspace;
    private final ScrollPane scroll = Controls.scrolling(new Pane());
    private final FlowEquivalentAction aggregation;
    private Form form;
    private List<Object> shape = List.of();

    public Inspector(Workspace workspace) {
        this.workspace = workspace;
        aggregation = new FlowEquivalentAction(workspace);
        form = new Form(workspace);
        getStyleClass().add("inspector");
        setCenter(scroll);
        Refresher.keep(
                this::refresh,
                workspace.document().modelProperty(),
                workspace.document().selectionProperty(),
                workspace.theme(),
                workspace.solving().resultsProperty());
    }

    private void refresh() {
        List<Object> next = shape(workspace.model(), workspace.document().selection());
        if (!next.equals(shape)) {
            boolean sameSubject = !shape.isEmpty() && shape.get(0).equals(next.get(0));
            shape = next;
            rebuild(sameSubject);
        }
        form.update();
    }

    /** What decides which fields a form has, as against what they show. */
    private List<Object> shape(Model model, Selection selection) {
        return List.of(
                selection,
                workspace.theme().get(),
                workspace.document().openings().get(),
                List.copyOf(model.parameters().keySet()),
                List.copyOf(model.measures().keySet()),
                model.timeUnit(),
                ConditionForm.built(model),
                Groups.leftOut(model),
                model.stations().stream()
                        .map(s -> List.of(
                                s.name(),
                                s.kind(),
                                s.role() == null,
                                s.rates() instanceof Rates.Table table
                                        ? table.values().size()
                                        : s.rates() == null ? -1 : -2))
                        .toList(),
                model.chains().stream()
                        .map(c -> List.of(
                                c.name(), c.isOpen(), List.copyOf(c.service().keySet()), Links.of(c)))
                        .toList());
    }

    private void rebuild(boolean sameSubject) {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        String focusedName =
                focused != null && controls(form.box).anyMatch(focused::equals) ? focused.getAccessibleText() : "";
        Set<String> before = controls(form.box).map(Node::getAccessibleText).collect(Collectors.toSet());
        double position = sameSubject ? scroll.getVvalue() : 0;
        form = new Form(workspace);
        fill(workspace.document().selection());
        form.update();
        scroll.setContent(form.box);
        form.box.addEventFilter(KeyEvent.KEY_PRESSED, this::skipRemoveButtons);
        scroll.setVvalue(position);
        setBottom(form.messages());
        if (!focusedName.isEmpty()) {
            // The hand stays where it was, or moves on to what a button just added.
            Optional<Node> same = controls(form.box)
                    .filter(node -> focusedName.equals(node.getAccessibleText()))
                    .findFirst();
            Optional<Node> added = controls(form.box)
                    .filter(node -> node instanceof CommittingField && !before.contains(node.getAccessibleText()))
                    .findFirst();
            applyCss();
            (focused instanceof ButtonBase ? added.or(() -> same) : same.or(() -> added)).ifPresent(Node::requestFocus);
        }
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
            selection
                    .link()
                    .ifPresentOrElse(
                            link -> new ChainForm(form, chain.get()).fillForLink(link),
                            () -> new ChainForm(form, chain.get()).fill());
        } else if (selection.stations().size() == 1) {
            Station station =
                    workspace.model().station(selection.stations().get(0)).orElseThrow();
            boolean plain = station.role() == null
                    || (station.role() instanceof Role.RepairFacility
                            && (station.rates() != null || station.kind() == Station.Kind.DELAY));
            if (plain) {
                new StationForm(form, station).fill();
            } else {
                new ComponentForm(form, station).fill();
            }
        } else if (selection.isEmpty()) {
            new ModelForm(form).fill();
        } else {
            form.title(
                    selection.stations().size() + " stations",
                    new FontIcon(Feather.LAYERS),
                    element -> element.type() == Element.Type.STATION
                            && selection.stations().contains(element.name()));
            form.note(Spelling.excerpt(String.join(", ", selection.stations())));
            form.add(
                    Controls.link("Duplicate", Feather.COPY, workspace.editor()::duplicate),
                    Controls.link(FlowEquivalentAction.TITLE, Feather.MINIMIZE_2, aggregation::start));
            form.note(
                    "A flow equivalent is one load-dependent station that the rest of a one-chain model can't tell from these.");
        }
    }

    private static Stream<Node> controls(Node node) {
        return node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(Inspector::controls)
                : Stream.of(node).filter(leaf -> leaf.getAccessibleText() != null);
    }
}
