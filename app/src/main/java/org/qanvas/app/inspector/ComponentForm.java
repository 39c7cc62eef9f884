package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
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
    private static final List<String> SPARES =
            List.of("Cold: can't fail", "Warm: fail less often", "Hot: fail like the rest");
    private static final List<Double> SHARES = List.of(0.0, 0.5, 1.0);

    void fill() {
        String name = station.name();
        Workspace workspace = form.workspace;
        form.title(
                station.role() instanceof Role.ComponentGroup ? "Component group" : "Repair facility",
                SymbolView.of(Symbol.of(station), 0.6),
                element -> element.name().equals(name));
        form.row("Name", form.name("Station name", Element.station(name)));
        if (station.role() instanceof Role.ComponentGroup) {
            if (Groups.leftOut(workspace.model()).contains(name)) {
                ConditionForm.offerToRequire(form, name);
            }
            Components.units(workspace.model(), name).ifPresent(units -> fillGroup(units.name()));
        } else {
            form.row("Repairers", form.number("Repairers", Target.of(Target.Kind.SERVERS, name)));
            form.heading(GlossaryTerm.MTTR.heading(workspace.model().timeUnit()));
            form.capped(workspace.model().chains().stream()
                            .filter(chain -> chain.service().containsKey(name))
                            .map(Chain::name)
                            .toList())
                    .forEach(chain -> form.row(
                            form.chainLabel(chain),
                            form.number("MTTR of " + chain, Target.of(Target.Kind.SERVICE, name, chain))));
        }
        form.heading("What the model assumes");
        form.note(AvailabilityTables.ASSUMPTIONS);
        form.add(Controls.link(
                "Edit as a plain station",
                Feather.TOOL,
                () -> workspace.editor().changeStation("Make " + name + " plain", name, old -> old.withRole(null))));
    }

    private void fillGroup(String chain) {
        String name = station.name();
        Workspace workspace = form.workspace;
        String unit = workspace.model().timeUnit();
        form.row("Units", form.number("Units", Target.of(Target.Kind.POPULATION, chain)));
        form.row(
                explained(
                        "Active",
                        "How many units run at once; the rest are spares. Until you type a number, all of them do."),
                form.number("Active", Target.of(Target.Kind.ACTIVE, name)));
        form.row(
                explained("Needed", "How many units must work for the group to be up."),
                form.number("Needed", Target.of(Target.Kind.NEEDED, name)));
        form.row(GlossaryTerm.MTTF.heading(unit), form.number("MTTF", Target.of(Target.Kind.SERVICE, name, chain)));
        Components.facilityOf(workspace.model(), name)
                .ifPresent(facility -> form.row(
                        GlossaryTerm.MTTR.heading(unit),
                        form.number("MTTR", Target.of(Target.Kind.SERVICE, facility, chain))));
        Target share = Target.of(Target.Kind.SPARE_FACTOR, name);
        form.row(
                GlossaryTerm.SPARES.label(),
                form.choice(
                        "Spares",
                        SPARES,
                        model -> kindOfSpares(model).map(SPARES::get),
                        chosen -> workspace.editor().set(share, Numbers.exact(SHARES.get(SPARES.indexOf(chosen))))));
        CommittingField rate = form.number("Spare rate", share);
        form.row(
                explained("Spare rate", "A spare's failure rate as a share of an active unit's: 0 is cold, 1 is hot."),
                rate);
        form.follow(model ->
                Controls.setPresent(rate.getParent(), kindOfSpares(model).equals(Optional.of(1))));
        List<String> facilities = Components.facilities(workspace.model());
        if (!facilities.isEmpty()) {
            form.row(
                    "Repaired at",
                    form.choice(
                            "Repaired at",
                            Stream.concat(
                                            facilities.stream(),
                                            Components.facilityOf(workspace.model(), name)
                                                    .or(() -> Optional.of(""))
                                                    .stream())
                                    .distinct()
                                    .toList(),
                            model -> Components.facilityOf(model, name).or(() -> Optional.of("")),
                            facility -> workspace
                                    .document()
                                    .edit(
                                            "Change the facility",
                                            model -> facility.isEmpty()
                                                    ? model
                                                    : Components.repairedBy(model, name, facility))));
        }
    }

    private Optional<Integer> kindOfSpares(Model model) {
        return model.station(station.name())
                .map(Station::role)
                .filter(Role.ComponentGroup.class::isInstance)
                .map(role -> ((Role.ComponentGroup) role).spareFactor().number().orElse(0.5))
                .map(share -> share == 0 ? 0 : share == 1 ? 2 : 1);
    }

    private static Label explained(String text, String help) {
        Label label = Controls.label(text);
        label.setTooltip(Controls.tooltip(help));
        return label;
    }
}
