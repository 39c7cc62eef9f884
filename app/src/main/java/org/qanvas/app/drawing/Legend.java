package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.edit.Links;
import org.qanvas.edit.Placeholders;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** What a drawing's colours, dashes and marks mean. */
public final class Legend {
    private static final Font FONT = Theme.font(14, false);
    private static final double MARGIN = 24;
    private static final double ROW_HEIGHT = 24;
    private static final double LINE_LENGTH = 30;
    private static final double GAP = 8;
    private static final double WIDEST_NAME = 320;
    private static final int MOST_LINES_OF_A_NOTE = 30;
    private static final int FLOW_DIGITS = 3;
    private static final int SIMULATED_FLOW_DIGITS = 2;

    private final Diagram diagram;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private int rows;

    /** A chain's name at its place. {@code colour} is its position in the model. */
    private record Entry(Chain chain, int colour, String text, double x, int row) {}

    Legend(Diagram diagram, DiagramResults results, double width) {
        this.diagram = diagram;
        List<Chain> chains = diagram.model().chains();
        double x = Double.POSITIVE_INFINITY;
        for (int r = 0; r < chains.size(); r++) {
            Chain chain = chains.get(r);
            if (!diagram.options().hiddenChains().contains(chain.name())) {
                String text = Pen.fitted(
                        chain.name() + " (" + DiagramPainter.size(chain) + priority(chain) + ")",
                        FONT,
                        Math.min(WIDEST_NAME, width - 2 * MARGIN - LINE_LENGTH));
                double length = LINE_LENGTH + GAP + Theme.width(text, FONT) + MARGIN;
                if (x + length > width) {
                    x = MARGIN;
                    rows++;
                }
                entries.add(new Entry(chain, r, text, x, rows - 1));
                x += length;
            }
        }
        DrawingKey key = new DrawingKey(diagram, results);
        Stream.of(
                        Stream.of(String.join(" ", key.sentences())),
                        notes(diagram, results).stream(),
                        missingLabels().stream(),
                        key.missingTraits().stream(),
                        Placeholders.sentence(diagram.model()).stream())
                .flatMap(sentences -> sentences)
                .forEach(note -> lines.addAll(TextLines.of(note, FONT, width - 2 * MARGIN, MOST_LINES_OF_A_NOTE)
                        .lines()));
    }

    /** A sentence for each thing in a drawing that doesn't explain itself. */
    public static List<String> notes(Diagram diagram, DiagramResults results) {
        List<String> notes = new ArrayList<>();
        List<RouteArrow> dashed = diagram.arrows().stream()
                .map(Diagram.Arrow::leg)
                .filter(leg -> !leg.routed())
                .toList();
        if (!dashed.isEmpty()) {
            boolean counted = dashed.stream().anyMatch(leg -> !leg.label().isEmpty());
            notes.add("Dashes join the stations that a chain visits, "
                    + (diagram.drawsVisitsInOrder() ? "in the order in which its jobs pass them" : "in no order")
                    + (counted ? "; × counts its visits to the next." : "."));
        }
        if (!diagram.markedChains().isEmpty()) {
            int unmarked = diagram.markedChains().size() - DiagramPainter.MOST_MARKS;
            notes.add("A mark at the top of a card is a chain that visits it"
                    + (unmarked > 0 ? "; there is no room for " + unmarked + " more." : "."));
        }
        if (diagram.options().showsFlow()) {
            aboutFlow(diagram, results).ifPresent(notes::add);
        }
        List<String> hidden = Renames.names(diagram.model(), Element.Type.CHAIN).stream()
                .filter(diagram.options().hiddenChains()::contains)
                .toList();
        if (!hidden.isEmpty()) {
            notes.add("Not drawn, but counted in the results: " + Spelling.excerpt(String.join(", ", hidden)) + ".");
        }
        return notes;
    }

    private static Optional<String> aboutFlow(Diagram diagram, DiagramResults results) {
        LinkFlows flows = new LinkFlows(results);
        String unit = diagram.model().timeUnit();

        boolean forks = diagram.arrows().stream().anyMatch(arrow -> arrow.leg().kind() == RouteArrow.Kind.TASKS);
        return flows.largest() > 0
                ? Optional.of("Width shows flow: the widest link carries " + (results.exact() ? "" : "about ")
                        + Numbers.rounded(flows.largest(), results.isSimulated() ? SIMULATED_FLOW_DIGITS : FLOW_DIGITS)
                        + (forks ? " jobs or tasks per " : " jobs per ")
                        + (unit.isBlank() ? "unit of time" : Spelling.excerpt(unit)) + "."
                        + (flows.lacksSome() ? " Some flows to a shortest queue are unknown, and drawn thinnest." : ""))
                : Optional.empty();
    }

    private static String priority(Chain chain) {
        Quantity priority = chain.details().priority();
        return priority == null ? "" : ", priority " + priority.text();
    }

    /** A link without a label would read as certain, so a picture lists those that had no room for theirs. */
    private Optional<String> missingLabels() {
        String missing = diagram.channels().stream()
                .filter(Channel::lacksItsLabel)
                .map(channel -> Links.describe(channel.arrows().get(0).leg().link()) + " "
                        + channel.label().rows().stream()
                                .map(ChannelLabel.Row::text)
                                .collect(Collectors.joining(" / ")))
                .collect(Collectors.joining("; "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("Links with no room for their label: " + missing + ".");
    }

    double height() {
        return ROW_HEIGHT * (rows + lines.size()) + GAP;
    }

    void paint(Pen pen, double top) {
        for (Entry entry : entries) {
            double y = top + ROW_HEIGHT * entry.row() + GAP;
            boolean dashed = entry.chain().routing().isEmpty()
                    && !Gate.isOnlySwitchedInto(diagram.model(), entry.chain())
                    && !diagram.markedChains().contains(entry.chain());
            pen.stroke(
                    new Line2D.Double(entry.x(), y, entry.x() + LINE_LENGTH, y),
                    pen.theme().series(entry.colour()),
                    DiagramPainter.BOLD_LINE_WIDTH,
                    dashed);
            pen.text(entry.text(), FONT, pen.theme().ink(), entry.x() + LINE_LENGTH + GAP, y, Pen.LEFT);
        }
        for (int i = 0; i < lines.size(); i++) {
            pen.text(lines.get(i), FONT, pen.theme().muted(), MARGIN, top + ROW_HEIGHT * (rows + i) + GAP, Pen.LEFT);
        }
    }
}
