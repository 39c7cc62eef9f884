package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.model.Element;
import org.qanvas.model.Model;

/** Builds a form whose fields follow the model. A field whose element is gone keeps its text until the form is rebuilt. */
final class Form {
    /** The size of a station's symbol beside a title. */
    static final double SYMBOL_SCALE = 0.6;

    private static final int MOST_PROBLEMS = 4;
    private static final int MOST_ROWS_OF_A_LIST = 40;

    final Workspace workspace;
    final DetailsViewModel details;
    final ShapeJobs shapeJobs;
    final VBox box = Controls.styled(new VBox(), "form");
    private final List<Consumer<Model>> updates = new ArrayList<>();
    private final List<Predicate<Model>> premises = new ArrayList<>();
    private final Label error = Controls.paragraph("", "problem");

    private final Label problems = Controls.paragraph("", "problem");

    Form(Workspace workspace, DetailsViewModel details, ShapeJobs shapeJobs) {
        this.workspace = workspace;
        this.details = details;
        this.shapeJobs = shapeJobs;
    }

    /** A value that decides which fields there are. The form is outdated once it changes. */
    <T> T depending(Function<Model, T> premise) {
        T value = premise.apply(workspace.model());
        premises.add(model -> premise.apply(model).equals(value));
        return value;
    }

    boolean isOutdated() {
        return !premises.stream().allMatch(premise -> premise.test(workspace.model()));
    }

    void update() {
        updates.forEach(update -> update.accept(workspace.model()));
    }

    /** Runs an update whenever the model or its results have changed. */
    void follow(Consumer<Model> update) {
        updates.add(update);
    }

    void add(Node... nodes) {
        box.getChildren().addAll(nodes);
    }

    /** The form's title, and the elements whose problems it reports. */
    void title(String text, Node icon, Predicate<Element> about) {

        HBox title = Controls.row(icon, Controls.growing(Controls.label(text, "form-title")));
        if (!workspace.document().selection().isEmpty()) {
            title.getChildren().add(Controls.icon(Feather.TRASH_2, "Delete", workspace.editor()::delete));
        }
        add(title);

        follow(model -> {
            String found = workspace.results().problems().stream()
                    .filter(problem -> about.test(problem.element()))
                    .limit(MOST_PROBLEMS)
                    .map(problem -> workspace.document().selection().isEmpty() ? problem.toString() : problem.message())
                    .collect(Collectors.joining("\n"));
            Controls.showIfAny(problems, found);
            Controls.setState(problems, "warning", workspace.results().state() != SolveStatus.State.INVALID);
        });
    }

    /** The messages. They go below the fields, so that no field moves under the pointer when one comes or goes. */
    Node messages() {
        Controls.setPresent(error, false);
        return Controls.styled(new VBox(error, problems), "messages");
    }

    /** A label with a tooltip. */
    static Label explained(String text, String help, String... classes) {
        Label label = Controls.label(text, classes);
        label.setTooltip(Controls.tooltip(help));
        return label;
    }

    void heading(String text) {
        add(Controls.label(text, "heading"));
    }

    void heading(String text, GlossaryTerm term) {
        add(explained(text, term.help(), "heading"));
    }

    void heading(String text, DetailTerm term) {
        add(explained(text, term.help(), "heading"));
    }

    void heading(GlossaryTerm term) {
        heading(withUnit(term), term);
    }

    private String withUnit(GlossaryTerm term) {
        return term.heading(workspace.model().timeUnit());
    }

    void note(String text) {
        add(Controls.paragraph(text, "note"));
    }

    void note(Function<Model, String> text) {
        Label label = Controls.paragraph("", "note");
        add(label);
        follow(model -> Controls.showIfAny(label, text.apply(model)));
    }

    void row(String label, Region... controls) {
        row(Controls.label(label), controls);
    }

    void row(GlossaryTerm term, Region... controls) {
        row(explained(withUnit(term), term.help()), controls);
    }

    void row(DetailTerm term, Region... controls) {
        row(explained(term.label(), term.help()), controls);
    }

    /** A row for a setting, as long as the model has that field. */
    void setting(DetailTerm term, Setting<?> setting) {
        if (depending(model -> setting.reader().apply(model).isPresent())) {
            row(term, choice(setting));
        }
    }

    void row(Label label, Region... controls) {
        HBox row = Controls.row(Controls.styled(label, "form-label"));
        label.setLabelFor(controls[0]);
        for (Region control : controls) {
            row.getChildren().add(control instanceof Button ? control : Controls.sharing(control));
        }
        add(row);
    }

    /** Has a field show a value of the model, and report below the form why its text was refused. */
    <F extends CommittingField> F following(F field, Function<Model, Optional<String>> value) {
        follow(model -> value.apply(model).ifPresent(field::show));
        field.error().addListener((property, old, message) -> Controls.showIfAny(error, message));
        return field;
    }

    CommittingField text(String name, Function<Model, Optional<String>> value, Consumer<String> commit) {
        return following(new CommittingField(name, commit), value);
    }

    CommittingField name(String label, Element element) {
        return text(
                label,
                model -> Optional.of(element.name()),
                name -> workspace.editor().rename(element, name));
    }

    /** A field for one number of the model, which may be a formula. */
    CommittingField number(String name, Target target) {
        NumberField field = following(new NumberField(name, target, workspace), model -> Optional.empty());
        follow(field::showIn);
        return field;
    }

    /** A list of values, each shown by its text. */
    <T> ChoiceList<T> choice(
            String name,
            List<T> choices,
            Function<T, String> text,
            Function<Model, Optional<T>> value,
            Consumer<T> chosen) {
        List<Choice.Option<T>> options = Choice.options(choices, text);
        Choice<T> choice = new Choice<>(picked -> workspace.attempt(() -> chosen.accept(picked)));
        follow(model -> value.apply(model).ifPresent(shown -> choice.offer(options, shown)));
        return new ChoiceList<>(name, choice);
    }

    <V> ChoiceList<V> choice(Setting<V> setting) {
        return choice(
                setting.name(),
                setting.values(),
                setting::text,
                setting.reader(),
                value -> DetailEdits.edit(
                        workspace.document(),
                        "Change " + setting.name(),
                        model -> setting.writer().apply(model, value)));
    }

    /** A list of the names of some elements. */
    ChoiceList<String> choice(
            String name, List<String> names, Function<Model, Optional<String>> value, Consumer<String> chosen) {
        return choice(name, names, Function.identity(), value, chosen);
    }

    Label chainLabel(String chain) {
        Label label = Controls.label(chain);
        label.setGraphic(chainDot(chain));
        return label;
    }

    Node chainDot(String chain) {
        return Controls.dot(
                workspace.theme().get(),
                Renames.names(workspace.model(), Element.Type.CHAIN).indexOf(chain));
    }

    /** A menu of names, if there are any. */
    void menu(String text, List<String> names, Consumer<String> chosen) {
        if (!names.isEmpty()) {
            add(Controls.menu(
                    text,
                    Feather.PLUS,
                    () -> names.stream()
                            .map(name -> Controls.item(name, () -> workspace.attempt(() -> chosen.accept(name))))
                            .toList()));
        }
    }

    /** The items that fit in a form. If there are more, a note says so. */
    <T> List<T> capped(Collection<T> items) {

        if (items.size() > MOST_ROWS_OF_A_LIST) {
            note("The first " + MOST_ROWS_OF_A_LIST + " of " + items.size() + ". The model table has them all.");
        }
        return items.stream().limit(MOST_ROWS_OF_A_LIST).toList();
    }
}
