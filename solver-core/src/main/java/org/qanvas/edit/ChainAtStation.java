package org.qanvas.edit;

import java.util.function.Predicate;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.util.Maps;

/** Moves what a chain's details say about one station: its shape, patience, dispatch and changes of chain there. */
final class ChainAtStation {
    private ChainAtStation() {}

    /** The chain that says nothing about a station. */
    static Chain cleared(Chain chain, String station) {
        return copied(ChainDetails.NONE, station, chain, station);
    }

    /** The chain that says about one station what some details say about another. */
    static Chain copied(ChainDetails source, String from, Chain chain, String to) {
        ChainDetails own = chain.details();
        return chain.withDetails(own.withShapes(
                        Maps.withOrWithout(own.shapes(), to, source.shapes().get(from)))
                .withPatience(
                        Maps.withOrWithout(own.patience(), to, source.patience().get(from)))
                .withDispatch(
                        Maps.withOrWithout(own.dispatch(), to, source.dispatch().get(from)))
                .withBecomes(
                        Maps.withOrWithout(own.becomes(), to, source.becomes().get(from))));
    }

    /** The chain whose jobs change only into those chains that pass a test. */
    static Chain becomingOnly(Chain chain, Predicate<String> kept) {
        return chain.withDetails(chain.details()
                .withBecomes(
                        Maps.transform(chain.details().becomes(), station -> station, row -> Maps.keeping(row, kept))));
    }
}
