package org.qanvas.app.drawing;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.util.Maps;

/**
 * Places stations in columns along their routes, with few crossings, by Eclipse ELK's layered algorithm. Only the places are
 * kept: links are routed as they are for stations placed by hand, so that moving one station doesn't redraw all links.
 */
final class LayeredLayout {
    private static final double ROW_GAP = 40;
    private static final double COLUMN_GAP = 60;
    private static final double LINK_GAP = 20;
    private static final double GATE_WIDTH = 80;
    private static final double GATE_HEIGHT = 40;
    private static final double ASPECT_RATIO = 2;

    /** Beyond this many links, ELK's best placement and its repeated tries at fewer crossings take too long. */
    private static final int MOST_LINKS_FOR_THOROUGH = 250;

    private static final int THOROUGHNESS = 10;

    /** A link between stations is kept straight before one from a source, which has 1. */
    private static final int STRAIGHTNESS = 3;

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> nodes = new LinkedHashMap<>();
    private final boolean thorough;

    private LayeredLayout(boolean thorough) {
        this.thorough = thorough;
    }

    /**
     * The card of each station. ELK's registry of options is not safe to set up on two threads at once.
     *
     * @param frames for some stations, the number of the frame that keeps them together
     */
    static synchronized Map<String, Rectangle2D> cards(Model model, FlowGraph graph, Map<String, Integer> frames) {
        LayoutMetaDataService.getInstance();
        LayeredLayout layout = new LayeredLayout(graph.links().size() <= MOST_LINKS_FOR_THOROUGH);
        layout.configure(layout.root);
        layout.addStations(model, frames);
        graph.links()
                .forEach(link -> ElkGraphUtil.createSimpleEdge(
                                layout.nodes.get(link.from()), layout.nodes.get(link.to()))
                        .setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, STRAIGHTNESS));
        model.chains().stream()
                .filter(chain -> chain.isOpen() && !Gate.isOnlySwitchedInto(model, chain))
                .forEach(layout::addSource);
        new RecursiveGraphLayoutEngine().layout(layout.root, new NullElkProgressMonitor());
        return Maps.transform(layout.nodes, name -> name, LayeredLayout::box);
    }

    private void configure(ElkNode parent) {
        parent.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        parent.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        parent.setProperty(CoreOptions.ASPECT_RATIO, ASPECT_RATIO);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE, ROW_GAP);
        parent.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 2 * ROW_GAP);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, COLUMN_GAP);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, ROW_GAP);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, LINK_GAP);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, COLUMN_GAP / 2);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, LINK_GAP / 2);
        parent.setProperty(LayeredOptions.MERGE_EDGES, true);
        parent.setProperty(LayeredOptions.THOROUGHNESS, thorough ? THOROUGHNESS : 2);
        parent.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                thorough ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.SIMPLE);
    }

    /** A station lies in its frame, and in that in its regions, from the largest inwards. */
    private void addStations(Model model, Map<String, Integer> frames) {
        Map<Integer, ElkNode> frameNodes = new HashMap<>();
        Map<Map.Entry<ElkNode, Integer>, ElkNode> regionNodes = new HashMap<>();
        List<Integer> regions = RegionLayout.smallestFirst(model);
        CardSizes.wanted(model).forEach((station, card) -> {
            Integer frame = frames.get(station);
            ElkNode parent = frame == null
                    ? root
                    : frameNodes.computeIfAbsent(frame, number -> addGroup(root, Frames.ROOM_ABOVE, Frames.MARGIN));
            for (int i = regions.size() - 1; i >= 0; i--) {
                if (model.details().regions().get(regions.get(i)).stations().contains(station)) {
                    parent = regionNodes.computeIfAbsent(
                            Map.entry(parent, i),
                            key -> addGroup(
                                    key.getKey(),
                                    RegionLayout.ROOM_ABOVE + RegionLayout.LABEL_HEIGHT / 2,
                                    RegionLayout.MARGIN));
                }
            }
            nodes.put(station, add(parent, card.getWidth(), card.getHeight()));
        });
    }

    private ElkNode addGroup(ElkNode parent, double roomAbove, double margin) {
        root.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        ElkNode group = ElkGraphUtil.createNode(parent);
        configure(group);
        group.setProperty(CoreOptions.PADDING, new ElkPadding(roomAbove, margin, margin, margin));
        return group;
    }

    /** A source is placed beside its stations when it is drawn. This keeps room for it there. */
    private void addSource(Chain chain) {
        ElkNode source = add(root, GATE_WIDTH, GATE_HEIGHT);
        chain.routing().entry().keySet().stream()
                .map(nodes::get)
                .filter(Objects::nonNull)
                .forEach(entry -> ElkGraphUtil.createSimpleEdge(source, entry));
    }

    private static ElkNode add(ElkNode parent, double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(parent);
        node.setDimensions(width, height);
        node.setProperty(CoreOptions.ALIGNMENT, Alignment.CENTER);
        return node;
    }

    private static Rectangle2D box(ElkNode node) {
        Rectangle2D box = new Rectangle2D.Double(0, 0, node.getWidth(), node.getHeight());
        for (ElkNode holder = node; holder != null; holder = holder.getParent()) {
            box = Boxes.moved(box, holder.getX(), holder.getY());
        }
        return box;
    }
}
