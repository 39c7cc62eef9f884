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
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;

/** The fields of one station. */
record StationForm(Form form, Station station) {
    private static final String SERVERS = "Queue";
    private static final String DEPENDENT = "Load-dependent";
    private static final String DELAY = "Delay";
    private static final List<String> DISCIPLINES =
            List.of("Processor sharing", "First come, first served", "Last come, first served");

    void fill() {
        String name = station.name();
        Editor editor = form.workspace.editor();
        form.title("Station", SymbolView.of(Symbol.of(station), 0.6), Element.station(name)::equals);
        form.row("Name", form.name("Station name", Element.station(name)));
        String kind = station.kind() == Station.Kind.DELAY ? DELAY : station.rates() != null ? DEPENDENT : SERVERS;
        form.row(
                "Kind",
                form.choice(
                        "Kind",
                        List.of(SERVERS, DEPENDENT, DELAY),
                        model -> Optional.of(kind),
                        chosen -> editor.changeStation("Change kind", name, old -> ofKind(old, chosen))));
        if (kind.equals(DELAY)) {
            form.note(GlossaryTerm.DELAY.meaning());
        } else {
            if (kind.equals(SERVERS)) {
                form.row("Servers", form.number("Servers", Target.of(Target.Kind.SERVERS, name)));
            }
            form.row(
                    "Discipline",
                    form.choice(
                            "Discipline",
                            DISCIPLINES,
                            model -> model.station(name)
                                    .map(s -> DISCIPLINES.get(
                                            List.of(Station.Discipline.values()).indexOf(s.discipline()))),
                            chosen -> editor.changeStation(
                                    "Change discipline",
                                    name,
                                    old -> old.withDiscipline(
                                            List.of(Station.Discipline.values()).get(DISCIPLINES.indexOf(chosen))))));
        }
        fillVisits();
        if (kind.equals(DEPENDENT)) {
            new RatesForm(form, station).fill();
        }
    }

    private void fillVisits() {
        String name = station.name();
        Model model = form.workspace.model();
        Map<Boolean, List<String>> chains = model.chains().stream()
                .collect(Collectors.partitioningBy(
                        chain -> chain.service().containsKey(name),
                        Collectors.mapping(Chain::name, Collectors.toList())));
        form.heading(GlossaryTerm.SERVICE_TIME.heading(model.timeUnit()));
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

    private static Station ofKind(Station old, String kind) {
        return switch (kind) {
            case DELAY -> old.asDelay();
            case SERVERS -> old.withServers(Quantity.of(1));
            default -> {
                Quantity servers = old.servers();
                yield old.withRates(
                        old.kind() == Station.Kind.DELAY
                                ? new Rates.Formula("n")
                                : servers == null || servers.text().equals("1")
                                        ? new Rates.Table(List.of(Quantity.of(1)))
                                        : new Rates.Formula("min(n, " + servers + ")"));
            }
        };
    }
}
