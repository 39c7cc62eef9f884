package org.qanvas.app.inspector;

import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.SymbolView;
import org.qanvas.edit.Links;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.Station;

/** The fields of one station. */
record StationForm(Form form, Station station) {

    /** A repair facility that has rates or is a delay has no number of repairers, so it gets this form too. */
    static boolean suits(Station station) {
        boolean hasServers = station.rates() == null && station.kind() != Station.Kind.DELAY;
        return station.role() == null || (station.role() instanceof Role.RepairFacility && !hasServers);
    }

    void fill() {
        String name = station.name();
        StationKind kind = StationKind.of(station);
        form.title(
                station.isJunction() ? kind.text() : "Station",
                SymbolView.of(Symbol.of(station), Form.SYMBOL_SCALE),
                Element.station(name)::equals);
        form.row("Name", form.name("Station name", Element.station(name)));
        form.row("Kind", form.choice(Settings.kind(name)));
        JunctionForm junction = new JunctionForm(form, name);
        switch (kind) {
            case QUEUE, LOAD_DEPENDENT, DELAY -> fillService(kind);
            case ROUTER -> junction.fillRouter();
            case FORK -> junction.fillFork();
            case JOIN -> junction.fillJoin();
        }
        fillFurtherChains();
        if (kind == StationKind.LOAD_DEPENDENT) {
            new RatesForm(form, station).fill();
        }
        new DetailsForm(form).fillForStation(station);
    }

    private void fillService(StationKind kind) {
        String name = station.name();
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
        form.heading(GlossaryTerm.SERVICE_TIME);
        for (Visit visit : form.capped(Visit.at(form.workspace.model(), name))) {
            form.row(
                    form.chainLabel(visit.chain()),
                    form.number(
                            "Service time of " + visit.chain() + " at " + name,
                            Target.of(Target.Kind.SERVICE, name, visit.chain())));
        }
    }

    /** A station with a role has another form, which shares this row. */
    void fillCopies() {
        form.row(GlossaryTerm.COPIES, form.number("Copies", Target.of(Target.Kind.COPIES, station.name())));
    }

    void fillDiscipline() {
        form.row(GlossaryTerm.DISCIPLINE, form.choice(Settings.discipline(station.name())));
    }

    private void fillFurtherChains() {
        String name = station.name();
        Model model = form.workspace.model();
        if (Visit.at(model, name).isEmpty()) {
            form.note("No chain comes here yet. Drop one on the station, or link to it.");
        }
        form.menu(
                "Add a visiting chain",
                model.chains().stream()
                        .filter(chain -> !chain.service().containsKey(name))
                        .map(Chain::name)
                        .toList(),
                chain -> form.workspace.editor().changeChain("Visit " + name, chain, own -> Links.visiting(own, name)));
    }
}
