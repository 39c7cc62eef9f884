package org.qanvas.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.solution.Note;

/** What a method that doesn't rest on product form says of a network. */
public final class GeneralNotes {
    private GeneralNotes() {}

    /** A note for each obstacle, and if the results depend on the order of visits, one for each chain whose order was guessed. */
    public static List<Note> of(Network network, boolean orderMatters) {
        Stream<Note> obstacles = network.obstacles().stream()
                .map(obstacle -> new Note(
                        Cause.NO_PRODUCT_FORM,
                        obstacle.element(),
                        obstacle.element() + " stands in the way of product form: " + obstacle.label() + "."));
        return Stream.concat(obstacles, orderMatters ? guessedOrders(network).stream() : Stream.empty())
                .toList();
    }

    public static List<Note> guessedOrders(Network network) {
        return IntStream.range(0, network.chains().size())
                .filter(r -> leavesOrderOpen(network.chains().get(r)))
                .mapToObj(r -> guessedOrder(network.model().chains().get(r)))
                .toList();
    }

    private static boolean leavesOrderOpen(Workload chain) {
        double[] visits =
                Arrays.stream(chain.visits()).filter(times -> times > 0).toArray();
        return chain.next().isEmpty()
                && (visits.length > (chain.open() ? 1 : 2)
                        || Arrays.stream(visits).anyMatch(times -> times != 1));
    }

    private static Note guessedOrder(Chain chain) {
        return new Note(
                Cause.ASSUMPTION,
                Element.chain(chain.name()),
                "The chain '" + chain.name()
                        + "' has no routing, and here the order of its visits matters. Its jobs are taken to pass "
                        + String.join(", ", chain.service().keySet())
                        + " in that order, each a geometric number of times. Link its stations to say otherwise.");
    }
}
