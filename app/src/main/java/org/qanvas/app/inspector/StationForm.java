package org.qanvas.app.inspector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qanvas.app.document.Editor;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.SymbolView;
import org.qanvas.edit.Links;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

/** The fields of one station. */
record StationForm(Form form, Station station) {

    void fill() {
        String name = station.name();
        Editor editor = form.workspace.editor();
        form.title("Station", SymbolView.of(Symbol.of(station), Form.SYMBOL_SCALE), Element.station(name)::equals);
        form.row("Name", form.name("Station name", Element.station(name)));
        StationKind kind = StationKind.of(station);
        form.row(
                "Kind",
                form.choice(
                        "Kind",
                        List.of(StationKind.values()),
                        StationKind::text,
                        model -> Optional.of(kind),
                        chosen -> editor.changeStation("Change kind", name, chosen::convert)));
        if (kind == StationKind.QUEUE) {
            form.row(GlossaryTerm.SERVERS, form.number("Servers", Target.of(Target.Kind.SERVERS, name)));
        }
        if (StationEntries.showsCopies(station)) {
            fillCopies();
        }
        if (kind == StationKind.DELAY) {
            form.note(GlossaryTerm.DELAY.meaning());
        } else {
            fillDiscipline();
        }
        fillVisits();
        if (kind == StationKind.LOAD_DEPENDENT) {
            new RatesForm(form, station).fill();
        }
    }

    /** A station with a role has another form, which shares this row. */
    void fillCopies() {
        form.row(GlossaryTerm.COPIES, form.number("Copies", Target.of(Target.Kind.COPIES, station.name())));
    }

    private void fillDiscipline() {
        String name = station.name();
        Editor editor = form.workspace.editor();
        form.row(
                GlossaryTerm.DISCIPLINE,
                form.choice(
                        "Discipline",
                        List.of(Station.Discipline.values()),
                        Disciplines::inWords,
                        model -> model.station(name).map(Station::discipline),
                        chosen -> editor.changeStation("Change discipline", name, old -> old.withDiscipline(chosen))));
    }

    private void fillVisits() {
        String name = station.name();
        Model model = form.workspace.model();
        Map<Boolean, List<String>> chains = model.chains().stream()
                .collect(Collectors.partitioningBy(
                        chain -> chain.service().containsKey(name),
                        Collectors.mapping(Chain::name, Collectors.toList())));
        form.heading(GlossaryTerm.SERVICE_TIME);
        List<String> visiting = chains.getOrDefault(true, List.of());
        form.capped(visiting)
                .forEach(chain -> form.row(
                        form.chainLabel(chain),
                        form.number(
                                "Service time of " + chain + " at " + name,
                                Target.of(Target.Kind.SERVICE, name, chain))));
        if (visiting.isEmpty()) {
            form.note("No chain comes here yet. Drop one on the station, or link to it.");
        }
        form.menu(
                "Add a visiting chain",
                chains.getOrDefault(false, List.of()),
                chain -> form.workspace.editor().changeChain("Visit " + name, chain, own -> Links.visiting(own, name)));
    }
}
