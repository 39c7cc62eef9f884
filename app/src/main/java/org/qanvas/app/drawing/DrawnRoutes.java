package org.qanvas.app.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/**
 * Which arrows a diagram has.
 *
 * @param marked the chains that get a mark on each card that they visit, since their arrows would be a tangle
 * @param inOrder whether dashed loops keep the order in which their stations are written
 */
record DrawnRoutes(List<RouteArrow> legs, List<Chain> marked, boolean inOrder) {
    /** More arrows than this are a tangle, and slow: only the first chains get theirs. */
    private static final int MOST_ARROWS = 1500;

    /** Dashed loops are drawn while they need no more channels than this for each station, and a few besides. */
    private static final double CHANNELS_PER_STATION = 1.25;

    private static final int SPARE_CHANNELS = 4;

    static DrawnRoutes of(Model model, Map<String, Rectangle2D> cards, DiagramOptions options) {
        List<Chain> shown = model.chains().stream()
                .filter(chain -> !options.hiddenChains().contains(chain.name()))
                .toList();
        List<Chain> byVisits = shown.stream()
                .filter(chain -> chain.routing().isEmpty() && !Gate.isOnlySwitchedInto(model, chain))
                .toList();
        boolean inOrder = !byVisits.isEmpty() && VisitOrder.mayMatter(model);
        Map<String, List<RouteArrow>> loops = loops(byVisits, cards, inOrder);
        JunctionRoutes junctions = new JunctionRoutes(model);
        List<RouteArrow> legs = new ArrayList<>();
        List<Chain> marked = new ArrayList<>();
        for (Chain chain : shown) {
            List<RouteArrow> own = byVisits.contains(chain)
                    ? loops.get(chain.name())
                    : drawable(model, chain, RouteArrow.links(chain, junctions), cards);
            if (own == null || legs.size() + own.size() > MOST_ARROWS) {
                marked.add(chain);
            } else {
                legs.addAll(own);
            }
        }
        return new DrawnRoutes(legs, marked, inOrder);
    }

    /** The loop of each chain. If they are a tangle, only those between two stations stay, as a group's to its facility. */
    private static Map<String, List<RouteArrow>> loops(
            List<Chain> chains, Map<String, Rectangle2D> cards, boolean inOrder) {
        boolean tooMany =
                chains.stream().mapToInt(chain -> chain.service().size()).sum() > MOST_ARROWS;
        List<Chain> drawn = chains.stream()
                .filter(chain -> !tooMany || chain.service().size() <= 2)
                .toList();
        Function<Chain, List<String>> tour = inOrder
                ? chain -> chain.service().keySet().stream()
                        .filter(cards::containsKey)
                        .toList()
                : new VisitTour(drawn, cards)::of;
        Map<String, List<RouteArrow>> loops = new HashMap<>();
        drawn.forEach(chain -> loops.put(chain.name(), RouteArrow.loop(chain, tour.apply(chain))));
        List<Routing.Link> channels = loops.values().stream()
                .filter(loop -> loop.size() > 2)
                .flatMap(List::stream)
                .map(RouteArrow::link)
                .distinct()
                .toList();
        long stations = channels.stream().map(Routing.Link::to).distinct().count();
        if (channels.size() > CHANNELS_PER_STATION * stations + SPARE_CHANNELS) {
            loops.values().removeIf(loop -> loop.size() > 2);
        }
        return loops;
    }

    /** An unfinished model can have links to stations that don't exist. Those are left out. */
    private static List<RouteArrow> drawable(
            Model model, Chain chain, List<RouteArrow> links, Map<String, Rectangle2D> cards) {
        boolean hasSource = chain.isOpen() && !Gate.isOnlySwitchedInto(model, chain);
        BiPredicate<String, Boolean> isKnown =
                (end, hasGate) -> cards.containsKey(end) || (end.equals(Routing.OUTSIDE) && hasGate);
        return links.stream()
                .filter(leg -> isKnown.test(leg.link().from(), hasSource)
                        && isKnown.test(leg.link().to(), chain.isOpen()))
                .toList();
    }
}
