package org.qanvas.app.inspector;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Popup;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Renames;
import org.qanvas.expression.Expression;
import org.qanvas.expression.ExpressionException;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Measure;
import org.qanvas.util.Spelling;

/** A field for a formula over the state. It completes names, and marks a fault's characters as they are typed. */
final class FormulaField extends CommittingField {
    private static final Pattern WORD_BEFORE_CARET =
            Pattern.compile("(?<![\\p{L}\\p{N}_'])('[^'(),]*|[\\p{L}_][\\p{L}\\p{N}_]*|)$");
    private static final int CONTEXT = 14;
    private final Document document;
    private final TextFlow fault = Controls.styled(new TextFlow(), "formula-fault");
    private final VBox suggestions = Controls.styled(new VBox(), "suggestions");
    private final Popup popup = new Popup();
    private List<String> offered = List.of();
    private int highlighted;
    private int wordStart;

    FormulaField(String name, Document document, Consumer<String> commit) {
        super(name, commit);
        this.document = document;
        getStyleClass().add("formula");
        popup.getContent().add(suggestions);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        Controls.setPresent(fault, false);
        textProperty()
                .addListener((property, old, text) -> Platform.runLater(() -> {
                    check();
                    suggest();
                }));
        focusedProperty().addListener((property, old, focused) -> popup.hide());
        addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
    }

    /** The line that quotes the formula with its fault marked. */
    Node fault() {
        return fault;
    }

    private void check() {
        String text = getText();
        fault.getChildren().clear();
        try {
            if (!text.isBlank()) {
                requireNonNull(Measure.compile("", text, document.model()));
            }
        } catch (ExpressionException wrong) {
            int start = Math.min(wrong.start(), text.length());
            int end = Math.min(wrong.end(), text.length());
            fault.getChildren()
                    .addAll(
                            new Text(
                                    (start > CONTEXT ? "…" : "") + text.substring(Math.max(0, start - CONTEXT), start)),
                            Controls.styled(
                                    new Text(start == end ? "…" : Spelling.excerpt(text.substring(start, end))),
                                    "marked"),
                            new Text(text.substring(end, Math.min(text.length(), end + CONTEXT)) + "\n"
                                    + wrong.getMessage()));
        } catch (ModelException elsewhere) {
            fault.getChildren().add(new Text(elsewhere.getMessage()));
        }
        Controls.setPresent(fault, !fault.getChildren().isEmpty());
    }

    private void suggest() {
        String before = getText().substring(0, getCaretPosition());
        Matcher word = WORD_BEFORE_CARET.matcher(before);
        offered = List.of();
        if (isFocused() && isEdited() && word.find()) {
            wordStart = word.start();
            String typed = word.group().replace("'", "").toLowerCase(Locale.ROOT);
            List<String> fitting = candidates(before.substring(0, wordStart), typed.isEmpty())
                    .filter(name ->
                            name.replace("'", "").toLowerCase(Locale.ROOT).startsWith(typed))
                    .limit(8)
                    .toList();
            offered = fitting.contains(word.group()) ? List.of() : fitting;
        }
        highlight(0);
    }

    private Stream<String> candidates(String context, boolean nothingTyped) {
        Model model = document.model();
        if (context.matches("(?s).*\\bn\\(\\s*")) {
            return quoted(Renames.names(model, Element.Type.STATION));
        }
        if (context.matches("(?s).*\\bup\\(\\s*")) {
            return quoted(Groups.of(model).stream().map(Station::name).toList());
        }
        if (context.matches("(?s).*\\bn\\([^(),]*,\\s*")) {
            return quoted(Renames.names(model, Element.Type.CHAIN));
        }
        return nothingTyped
                ? Stream.empty()
                : Stream.of(
                                quoted(Renames.names(model, Element.Type.PARAMETER)),
                                Stream.of("and", "or", "n(", "not", "up("),
                                Expression.functions().stream().map(name -> name + "("))
                        .flatMap(names -> names);
    }

    private static Stream<String> quoted(List<String> names) {
        return names.stream().map(Expression::quote);
    }

    private void highlight(int index) {
        if (offered.isEmpty()) {
            popup.hide();
            return;
        }
        highlighted = Math.floorMod(index, offered.size());
        suggestions
                .getChildren()
                .setAll(offered.stream()
                        .map(name -> {
                            Label label = Controls.growing(Controls.label(name));
                            Controls.setState(label, "active", name.equals(offered.get(highlighted)));
                            label.setOnMousePressed(event -> accept(name));
                            return label;
                        })
                        .toList());
        Bounds bounds = localToScreen(getLayoutBounds());
        if (bounds != null) {
            popup.show(this, bounds.getMinX(), bounds.getMaxY() + 2);
        }
    }

    private void steer(KeyEvent event) {
        if (popup.isShowing()) {
            switch (event.getCode()) {
                case DOWN -> highlight(highlighted + 1);
                case UP -> highlight(highlighted - 1);
                case TAB, ENTER -> accept(offered.get(highlighted));
                default -> {
                    return;
                }
            }
            event.consume();
        }
    }

    private void accept(String name) {
        popup.hide();
        replaceText(wordStart, Math.max(wordStart, getCaretPosition()), name);
    }
}
