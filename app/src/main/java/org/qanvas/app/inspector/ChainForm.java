package org.qanvas.app.inspector;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Selection;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Links;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Routing;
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
    }

    private void fillRouting() {
        form.heading("Routing");
        for (Routing.Link link : form.capped(Links.of(chain))) {
            Button remove = Controls.icon(
                    Feather.X,
                    "Remove " + Links.describe(link),
                    () -> change("Delete link", own -> Links.remove(own, link)));
            form.row(Controls.paragraph(Links.describe(link), "wide"), probability(link), remove);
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
                    form.number(
                            "Service time of " + name + " at " + station,
                            Target.of(Target.Kind.SERVICE, station, name)),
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
        } else {
            form.row(GlossaryTerm.PROBABILITY, probability(link));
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

    private CommittingField probability(Routing.Link link) {
        return form.number(
                "Probability of " + Links.describe(link),
                Target.of(Target.Kind.PROBABILITY, link.from(), link.to(), chain.name()));
    }

    private void change(String action, UnaryOperator<Chain> change) {
        form.workspace.editor().changeChain(action, chain.name(), change);
    }
}
