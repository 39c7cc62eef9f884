package org.qanvas.app.drawing;

import java.util.HashSet;
import java.util.Set;

/**
 * How a user looks at a drawing. None of it is saved with the model.
 *
 * @param hiddenChains the chains whose routes are left out
 * @param showsFlow whether a link's width shows its jobs per unit of time
 */
public record DiagramOptions(Set<String> hiddenChains, boolean showsFlow) {
    public static final DiagramOptions DEFAULT = new DiagramOptions(Set.of(), false);

    public DiagramOptions {
        hiddenChains = Set.copyOf(hiddenChains);
    }

    public DiagramOptions withHidden(String chain, boolean hidden) {
        Set<String> chains = new HashSet<>(hiddenChains);
        if (hidden) {
            chains.add(chain);
        } else {
            chains.remove(chain);
        }
        return new DiagramOptions(chains, showsFlow);
    }

    public DiagramOptions withFlow(boolean shown) {
        return new DiagramOptions(hiddenChains, shown);
    }
}
