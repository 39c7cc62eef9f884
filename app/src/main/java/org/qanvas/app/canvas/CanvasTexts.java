package org.qanvas.app.canvas;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Components;
import org.qanvas.edit.Links;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Problem;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** What the canvas says in hints, tooltips and badges. */
record CanvasTexts(Document document, Supplier<SolveStatus> status) {
    /** The next step for a drawing that has just begun; empty once it is under way. */
    String hint() {
        Model model = document.model();
        if (model.stations().isEmpty()) {
            return "";
        }
        if (model.chains().isEmpty()) {
            return Components.facilities(model).isEmpty()
                    ? "Next, drop a chain on the station where its jobs start."
                    : "Next, add the components that it repairs.";
        }
        if (!Groups.of(model).isEmpty() && Components.facilities(model).isEmpty()) {
            return "Next, add a repair facility for the groups.";
        }
        boolean unrouted = model.stations().size() > 1
                && model.chains().stream().allMatch(chain -> chain.service().size() < 2);
        return unrouted ? "Next, point at a station and drag from a dot on its edge to another station." : "";
    }

    /** The problems that are about a station: its own, and those of chains that show there. */
    List<Problem> problemsAt(String station) {
        return status.get().problems().stream()
                .filter(problem -> problem.concerns(Element.station(station)))
                .toList();
    }

    static String describeChannel(Channel channel) {
        return channel.arrows().stream().map(own -> describeLeg(own.leg())).collect(Collectors.joining("\n"));
    }

    String describeStation(String station) {
        StringJoiner lines = new StringJoiner("\n").add(station);
        status.get()
                .current()
                .map(shared -> shared.solution().stations().get(station))
                .ifPresent(result -> {
                    Station own = document.model().station(station).orElseThrow();
                    String meaning = SolutionTables.utilizationMeaning(own);
                    String utilization = own.kind() == Station.Kind.DELAY
                            ? Numbers.brief(result.utilization())
                            : Numbers.percent(result.utilization());
                    lines.add("U, utilization: " + utilization + " (" + meaning + ")");
                    lines.add("Q, mean jobs here: " + Numbers.brief(result.queueLength()));
                    lines.add("Throughput: " + Numbers.brief(result.throughput()));
                });
        problemsAt(station).forEach(problem -> lines.add(problem.toString()));
        return lines.toString();
    }

    private static String describeLeg(RouteArrow leg) {
        if (!leg.routed()) {
            String visits = leg.label().isEmpty() ? "" : " " + leg.link().to() + ": " + leg.label() + ".";
            return leg.chain() + " is given by visit counts, so the order of its stations doesn't matter." + visits;
        }
        return leg.chain() + ": " + Links.describe(leg.link())
                + (leg.label().isEmpty() ? "" : ", probability " + leg.label());
    }
}
