package org.qanvas.app.inspector;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Selection;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Links;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

/** The fields of one chain, or of one of its links. */
record ChainForm(Form form, Chain chain) {
    /** The headings leave this much room for the buttons that end the rows below them. */
    private static final double ROOM_FOR_BUTTON = 18;

    void fill() {
        String name = chain.name();
        form.title(chain.isOpen() ? "Open chain" : "Closed chain", form.chainDot(name), Element.chain(name)::equals);
        form.row("Name", form.name("Chain name", Element.chain(name)));
        GlossaryTerm size = chain.isOpen() ? GlossaryTerm.ARRIVAL_RATE : GlossaryTerm.POPULATION;
        Target.Kind kind = chain.isOpen() ? Target.Kind.ARRIVAL_RATE : Target.Kind.POPULATION;
        form.row(Form.explained(size.label(), size.help()), form.number(size.label(), Target.of(kind, name)));
        String unit = form.workspace.model().timeUnit();
        if (!unit.isBlank()) {
            form.note("Times are in " + unit + (chain.isOpen() ? ", and arrivals per " + unit + "." : "."));
        }
        fillStations();
        if (!chain.routing().isEmpty()) {
            fillRouting();
        }
        if (!chain.isOpen() && !chain.service().isEmpty()) {
            fillReference();
        }
        new DetailsForm(form).fillForChain(chain);
    }

    private void fillRouting() {
        form.heading("Routing");
        for (Routing.Link link : form.capped(Links.of(chain))) {
            Button remove = Controls.icon(
                    Feather.X,
                    "Remove " + Links.describe(link),
                    () -> change("Delete link", own -> Links.remove(own, link)));
            form.row(Controls.paragraph(Links.describe(link), "wide"), number(link), remove);
        }
        form.note(model -> chain.service().keySet().stream()
                .map(station -> LinkNumbers.ruleAt(model, new Visit(station, chain.name())))
                .filter(rule -> !rule.isEmpty())
                .collect(Collectors.joining(" ")));
        if (chain.service().keySet().stream().anyMatch(station -> Junctions.isFork(form.workspace.model(), station))) {
            form.note("The number on a link from a fork counts tasks.");
        }
        if (chain.isOpen()) {
            form.note("What a station's probabilities lack to 1 leaves the network.");
        }
    }

    private void fillReference() {
        form.heading(GlossaryTerm.REFERENCE);
        form.add(Controls.growing(form.choice(
                GlossaryTerm.REFERENCE.label(),
                List.copyOf(chain.service().keySet()),
                model -> model.chain(chain.name()).flatMap(own -> Network.reference(model, own)),
                station -> change("Change reference", own -> own.withReference(station)))));
        form.note(GlossaryTerm.REFERENCE.meaning());
    }

    private static Label columnHeading(GlossaryTerm term) {
        return Controls.sharing(Form.explained(term.label(), term.help(), "heading"));
    }

    private void fillStations() {
        String name = chain.name();
        boolean routed = !chain.routing().isEmpty();
        Label visits = columnHeading(GlossaryTerm.VISITS);
        form.add(Controls.row(
                Controls.label("Station", "heading", "form-label"),
                Controls.sharing(Form.explained("Service", GlossaryTerm.SERVICE_TIME.help(), "heading")),
                visits));
        HBox.setMargin(visits, new Insets(0, ROOM_FOR_BUTTON, 0, 0));
        for (String station : form.capped(chain.service().keySet())) {
            Button remove = Controls.icon(
                    Feather.X,
                    "Remove " + station + " from the chain",
                    () -> form.workspace.editor().leave(name, station));

            form.row(
                    Controls.paragraph(station),
                    serviceTime(station),
                    routed
                            ? derivedVisits(station)
                            : form.number(
                                    "Visits of " + name + " to " + station,
                                    Target.of(Target.Kind.VISITS, station, name)),
                    remove);
        }
        form.menu(
                "Add a station",
                Renames.names(form.workspace.model(), Element.Type.STATION).stream()
                        .filter(station -> !chain.service().containsKey(station))
                        .toList(),
                station -> change("Visit " + station, own -> Links.visiting(own, station)));
    }

    private Region serviceTime(String station) {
        return form.workspace
                .model()
                .station(station)
                .filter(Station::isJunction)
                .<Region>map(junction -> Controls.label(StationKind.of(junction).text(), "derived"))
                .orElseGet(() -> form.number(
                        "Service time of " + chain.name() + " at " + station,
                        Target.of(Target.Kind.SERVICE, station, chain.name())));
    }

    private Label derivedVisits(String station) {
        Label label = Controls.label("", "derived");
        form.follow(model -> label.setText(ModelGrid.visits(form.workspace.results(), station, chain.name())));
        return label;
    }

    void fillForLink(Routing.Link link) {
        form.title("Link of " + chain.name(), form.chainDot(chain.name()), Element.chain(chain.name())::equals);
        form.note(Links.describe(link));
        if (link.to().equals(Routing.OUTSIDE)) {
            form.note("What the other links from " + link.from() + " lack to 1 leaves the network here.");
        } else if (Junctions.isFork(form.workspace.model(), link.from())) {
            form.row("Tasks", number(link));
            form.note("The fork sends this many tasks of each job along the link.");
        } else {
            form.row(GlossaryTerm.PROBABILITY, number(link));
            form.note(model -> LinkNumbers.ruleAt(model, new Visit(link.from(), chain.name())));
            form.note(model -> model.chain(chain.name())
                    .filter(own -> own.routing().shared().contains(link))
                    .map(own -> "Until you type a probability, it is an even share of what the typed ones leave.")
                    .orElse(""));
            form.add(Controls.link(
                    "Share evenly", Feather.DIVIDE, () -> change("Share evenly", own -> Links.sharing(own, link))));
        }
        form.add(Controls.link(
                "Edit the chain",
                Feather.EDIT_2,
                () -> form.workspace.document().select(Selection.ofChain(chain.name()))));
    }

    private CommittingField number(Routing.Link link) {
        Model model = form.workspace.model();
        return form.number(LinkNumbers.name(model, link), LinkNumbers.target(model, link, chain.name()));
    }

    private void change(String action, UnaryOperator<Chain> change) {
        form.workspace.editor().changeChain(action, chain.name(), change);
    }
}
