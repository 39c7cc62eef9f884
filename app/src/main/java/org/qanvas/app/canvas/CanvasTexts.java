package org.qanvas.app.canvas;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Gate;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.report.KendallQueue;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Components;
import org.qanvas.edit.Links;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Problem;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Obstacle;
import org.qanvas.util.Spelling;

/** What the canvas says in hints, tooltips and badges. */
record CanvasTexts(Document document, Supplier<SolveStatus> status, Supplier<Diagram> diagrams) {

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

    String describeChannel(Channel channel) {
        return channel.arrows().stream().map(own -> describeLeg(own.leg())).collect(Collectors.joining("\n"));
    }

    String describeStation(String name) {
        Station station = document.model().station(name).orElseThrow();
        List<String> traits = diagrams.get().describe(station);
        return Stream.of(
                        Stream.of(traits.isEmpty() ? name : name + ": " + String.join(", ", traits)),
                        status.get().current().flatMap(shared -> KendallQueue.of(shared.network())).stream()
                                .filter(queue -> queue.station().equals(name))
                                .map(queue -> queue.notation() + ": " + queue.sentence()),
                        figures().flatMap(lines -> lines.ofStation(station)),
                        obstacles(results -> results.obstaclesAt(Element.station(name)).stream()),
                        problemsAt(name).stream().map(Problem::toString))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    String describeRegion(CapacityRegion region) {
        return Stream.of(
                        Stream.of(region.name() + ": at most " + region.capacity() + " jobs in "
                                + Spelling.excerpt(String.join(", ", region.stations())) + " together"),
                        figures().flatMap(lines -> lines.ofRegion(region.name())),
                        obstacles(results -> results.obstacleOf(region).stream()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private Stream<FigureLines> figures() {
        return status.get().current().stream()
                .map(shared -> new FigureLines(shared.solution(), shared.model().timeUnit()));
    }

    String describeSource(Gate gate) {
        return Stream.concat(
                        Stream.of("Arrivals of " + gate.chain() + ": " + gate.text() + ", "
                                + (gate.shape().isEmpty() ? "Poisson" : gate.shape())),
                        obstacles(results -> results.obstaclesAt(Element.chain(gate.chain())).stream()))
                .collect(Collectors.joining("\n"));
    }

    /** A line with the reasons for a mark in the drawing, if it has one. Marks stay while an edit is being solved. */
    private Stream<String> obstacles(Function<DiagramResults, Stream<Obstacle>> choose) {
        String reasons = status.get().answer().stream()
                .map(shared -> DiagramResults.of(shared.network(), shared.solution(), false))
                .flatMap(choose)
                .map(Obstacle::label)
                .distinct()
                .collect(Collectors.joining(", "));
        return reasons.isEmpty() ? Stream.empty() : Stream.of("≈ Stands in the way of product form: " + reasons + ".");
    }

    private String describeLeg(RouteArrow leg) {
        String link = leg.chain() + ": " + Links.describe(leg.link());
        String label = leg.label();
        String text = switch (leg.kind()) {
            case CHANCE -> link + (label.isEmpty() ? "" : ", probability " + label);
            case TASKS -> link + (label.isEmpty() ? ", one task" : ", tasks " + label);
            case ROUND_ROBIN -> link + ", in turn with the other links (round robin)";
            case SHORTEST_QUEUE -> link + ", if that has the fewest jobs (shortest queue)";
            case VISITS ->
                leg.chain() + " is given by visit counts"
                        + (diagrams.get().drawsVisitsInOrder()
                                ? ", and passes its stations in this order."
                                : ", so the order of its stations doesn't matter.")
                        + (label.isEmpty() ? "" : " " + leg.link().to() + ": " + label + ".");
        };
        return leg.changes().isEmpty() ? text : text + "; but first " + String.join(", ", leg.changes());
    }
}
