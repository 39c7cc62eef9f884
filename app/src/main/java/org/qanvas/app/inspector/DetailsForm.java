package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Junction;
import org.qanvas.model.Role;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;

/** The fields of a station or a chain that lie behind "More". */
record DetailsForm(Form form) {
    /** With more chains, a list of their priorities would crowd a station's form. */
    private static final int MOST_PRIORITIES = 6;

    void fillForChain(Chain chain) {
        if (!fillDisclosure(chain.isOpen() ? "Priority, shape of the arrivals" : "Priority")) {
            return;
        }
        form.row(DetailTerm.PRIORITY, priority(chain.name()));
        form.note(model -> chain.service().keySet().stream()
                                .flatMap(name -> model.station(name).stream())
                                .anyMatch(station -> station.details().priority() != null)
                        || model.chain(chain.name())
                                .map(own -> own.details().priority())
                                .isEmpty()
                ? ""
                : "Every queue that it visits ignores priorities. Change that under a queue's “More”.");
        ShapeSite arrivals = new ShapeSite(chain.name(), Optional.empty());
        if (chain.isOpen() || arrivals.in(form.workspace.model()).kind() != ShapeKind.EXPONENTIAL) {
            form.heading("Time between arrivals");
            new ShapeForm(form, arrivals).fill();
        }
    }

    void fillForStation(Station station) {
        String name = station.name();
        if (!fillDisclosure(offered(station))) {
            return;
        }
        Target capacity = Target.of(Target.Kind.CAPACITY, name);
        if (form.depending(model -> SharedNumber.fits(capacity, model))) {
            form.row(DetailTerm.CAPACITY, form.number("Capacity", capacity));
        }
        form.setting(DetailTerm.WHEN_FULL, Settings.whenFull(name));
        form.setting(DetailTerm.BALANCE, Settings.balance(name));
        if (station.role() instanceof Role.RepairFacility && !StationForm.suits(station)) {
            new StationForm(form, station).fillDiscipline();
        }
        form.setting(DetailTerm.PRIORITY_RULE, Settings.priority(name));
        if (form.depending(model ->
                model.station(name).map(own -> own.details().priority()).isPresent())) {
            fillPriorities(name);
        }
        new RegionForm(form).fillMembership(name);
        form.depending(model -> form.details.visit(model, name)).ifPresent(this::fillVisit);
    }

    private static String offered(Station station) {
        if (station.isJunction()) {
            return station.details().junction() == Junction.FORK ? "Region" : "Region, change of chain";
        }
        return station.kind() == Station.Kind.DELAY
                ? "Shape of the time, capacity, region …"
                : "Capacity, priorities, shape of the time …";
    }

    /** Adds the button, and returns whether the fields are to follow. While they are hidden, a line tells what is set, or else what is there. */
    boolean fillDisclosure(String offered) {
        boolean open = form.depending(model -> form.details.view().get().open());
        Button toggle = Controls.button("More", form.details::toggle, "flat", "disclosure");
        toggle.setGraphic(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
        toggle.setAccessibleHelp(open ? "Expanded" : "Collapsed");
        toggle.setMaxWidth(Double.MAX_VALUE);
        form.add(toggle);
        if (!open) {
            Label line = Controls.paragraph("", "note", "set-behind");
            form.add(line);
            form.follow(model -> {
                String summary = DetailsViewModel.summary(
                        model, form.workspace.document().selection());
                line.setText(summary.isEmpty() ? offered : summary);
                Controls.setState(line, "set", !summary.isEmpty());
            });
        }
        return open;
    }

    private void fillPriorities(String station) {
        List<Visit> visits = Visit.at(form.workspace.model(), station);
        if (visits.size() <= MOST_PRIORITIES) {
            visits.forEach(visit -> form.row(form.chainLabel(visit.chain()), priority(visit.chain())));
        }
        form.note(
                visits.size() <= MOST_PRIORITIES
                        ? "The larger goes first. A chain has one priority for all its queues."
                        : "Each chain's own form has its priority. The larger goes first.");
    }

    private CommittingField priority(String chain) {
        return form.number("Priority of " + chain, Target.of(Target.Kind.PRIORITY, chain));
    }

    private void fillVisit(Visit visit) {

        boolean shaped = form.depending(visit::takesShape);
        boolean impatient = form.depending(model -> SharedNumber.fits(visit.patience(), model));
        boolean dispatches = form.depending(model -> DetailsViewModel.hidesDispatch(model, visit)
                && visit.dispatch().reader().apply(model).isPresent());
        List<String> changes = form.depending(visit::changes);
        List<String> possible = visit.possibleChanges(form.workspace.model());
        if (shaped
                || dispatches
                || Visit.at(form.workspace.model(), visit.station()).size() > 1
                || !changes.isEmpty()) {
            fillChoiceOfChain(visit);
        }
        if (shaped) {
            new ShapeForm(form, visit.shape()).fill();
        }
        if (impatient) {
            CommittingField patience = form.number("Patience of " + visit.chain(), visit.patience());
            form.row(DetailTerm.PATIENCE, patience);
            Label unit = Controls.label("", "note");
            Controls.showIfAny(unit, form.workspace.model().timeUnit());
            ((Pane) patience.getParent()).getChildren().add(unit);
        }
        if (dispatches) {
            form.setting(DetailTerm.DISPATCH, visit.dispatch());
        }
        fillChanges(visit, changes, possible);
    }

    private void fillChoiceOfChain(Visit visit) {
        List<String> chains = Visit.at(form.workspace.model(), visit.station()).stream()
                .map(Visit::chain)
                .toList();
        if (chains.size() == 1) {
            form.add(Controls.styled(form.chainLabel(visit.chain()), "heading"));
        } else {
            Label label = form.chainLabel(visit.chain());
            label.setText("For chain");
            form.add(new Separator());
            form.row(
                    label, form.choice("For chain", chains, model -> Optional.of(visit.chain()), form.details::choose));
            form.note(model -> DetailsViewModel.besides(model, visit));
        }
    }

    private void fillChanges(Visit visit, List<String> changes, List<String> possible) {
        Document document = form.workspace.document();
        if (!changes.isEmpty()) {
            form.heading("On leaving, becomes with probability", DetailTerm.BECOMES);
        }
        for (String other : form.capped(changes)) {
            String removal = "Remove the change to " + other;
            form.row(
                    form.chainLabel(other),
                    form.number("Probability of becoming " + other, visit.change(other)),
                    Controls.icon(
                            Feather.X,
                            removal,
                            () -> document.edit(removal, model -> DetailEdits.typed(model, visit.change(other), ""))));
        }
        form.menu(
                "Add a change of chain",
                possible,
                other -> document.edit("Add a change of chain", model -> visit.withChange(model, other)));
    }
}
