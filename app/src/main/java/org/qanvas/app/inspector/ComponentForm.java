package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.SymbolView;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Components;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** The fields of a component group or a repair facility, in the terms of reliability. */
record ComponentForm(Form form, Station station) {
    /** What the list of facilities shows for a group that has none. */
    private static final String NO_FACILITY = "";

    void fill() {
        String name = station.name();
        Workspace workspace = form.workspace;
        form.title(
                station.role() instanceof Role.ComponentGroup ? "Component group" : "Repair facility",
                SymbolView.of(Symbol.of(station), Form.SYMBOL_SCALE),
                element -> element.name().equals(name));
        form.row("Name", form.name("Station name", Element.station(name)));
        if (station.role() instanceof Role.ComponentGroup) {
            if (Groups.leftOut(workspace.model()).contains(name)) {
                ConditionForm.offerToRequire(form, name);
            }
            if (StationEntries.showsCopies(station)) {
                // Only a file can give a group copies. The field is there to take them away.
                new StationForm(form, station).fillCopies();
            }
            Components.units(workspace.model(), name).ifPresent(units -> fillGroup(units.name()));
        } else {
            fillFacility();
        }
        // A group's failures are exponential as a rule. The fields are there to show what a file has set.
        if (station.role() instanceof Role.RepairFacility
                || !DetailsViewModel.summary(
                                workspace.model(), workspace.document().selection())
                        .isEmpty()) {
            new DetailsForm(form).fillForStation(station);
        }
        form.heading("What the model assumes");
        form.note(model ->
                repairersShare(model) ? AvailabilityTables.ASSUMPTIONS : AvailabilityTables.GENERAL_ASSUMPTIONS);
        form.add(Controls.link(
                "Edit as a plain station",
                Feather.TOOL,
                () -> workspace.editor().changeStation("Make " + name + " plain", name, old -> old.withRole(null))));
    }

    private static boolean repairersShare(Model model) {
        return Components.facilities(model).stream()
                .flatMap(name -> model.station(name).stream())
                .allMatch(facility -> QueueOrder.of(facility) == QueueOrder.PS
                        && facility.details().priority() == null);
    }

    private void fillFacility() {
        String name = station.name();
        form.row("Repairers", form.number("Repairers", Target.of(Target.Kind.SERVERS, name)));
        new StationForm(form, station).fillCopies();
        form.heading(GlossaryTerm.MTTR);
        List<String> repaired = form.workspace.model().chains().stream()
                .filter(chain -> chain.service().containsKey(name))
                .map(Chain::name)
                .toList();
        for (String chain : form.capped(repaired)) {
            form.row(
                    form.chainLabel(chain),
                    form.number("MTTR of " + chain, Target.of(Target.Kind.SERVICE, name, chain)));
        }
    }

    private void fillGroup(String chain) {
        String name = station.name();
        Workspace workspace = form.workspace;

        form.row("Units", form.number("Units", Target.of(Target.Kind.POPULATION, chain)));
        form.row(
                Form.explained(
                        "Active",
                        "How many units run at once; the rest are spares. Until you type a number, all of them do."),
                form.number("Active", Target.of(Target.Kind.ACTIVE, name)));
        form.row(
                Form.explained("Needed", "How many units must work for the group to be up."),
                form.number("Needed", Target.of(Target.Kind.NEEDED, name)));
        form.row(GlossaryTerm.MTTF, form.number("MTTF", Target.of(Target.Kind.SERVICE, name, chain)));
        Components.facilityOf(workspace.model(), name)
                .ifPresent(facility -> form.row(
                        GlossaryTerm.MTTR, form.number("MTTR", Target.of(Target.Kind.SERVICE, facility, chain))));
        fillSpares();
        fillChoiceOfFacility();
    }

    private void fillSpares() {
        Target share = Target.of(Target.Kind.SPARE_FACTOR, station.name());
        form.row(
                GlossaryTerm.SPARES,
                form.choice(
                        "Spares",
                        List.of(Spares.values()),
                        Spares::text,
                        this::spares,
                        chosen -> form.workspace.editor().set(share, Numbers.exact(chosen.share()))));
        CommittingField rate = form.number("Spare rate", share);
        form.row(
                Form.explained(
                        "Spare rate", "A spare's failure rate as a share of an active unit's: 0 is cold, 1 is hot."),
                rate);
        form.follow(model -> Controls.setPresent(rate.getParent(), spares(model).equals(Optional.of(Spares.WARM))));
    }

    private Optional<Spares> spares(Model model) {
        return model.station(station.name())
                .map(Station::role)
                .filter(Role.ComponentGroup.class::isInstance)
                .map(role -> Spares.of((Role.ComponentGroup) role));
    }

    private void fillChoiceOfFacility() {
        Model shown = form.workspace.model();
        List<String> facilities = Components.facilities(shown);
        if (!facilities.isEmpty()) {
            List<String> choices = Stream.concat(facilities.stream(), Stream.of(facility(shown)))
                    .distinct()
                    .toList();
            form.row(
                    "Repaired at",
                    form.choice("Repaired at", choices, model -> Optional.of(facility(model)), this::repairAt));
        }
    }

    private String facility(Model model) {
        return Components.facilityOf(model, station.name()).orElse(NO_FACILITY);
    }

    private void repairAt(String facility) {
        form.workspace
                .document()
                .edit(
                        "Change the facility",
                        model -> facility.equals(NO_FACILITY)
                                ? model
                                : Components.repairedBy(model, station.name(), facility));
    }
}
