package org.qanvas.method;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.qanvas.network.Network;

/**
 * A network on its way through the methods, with the forms that they derive from it. Related methods need the same form,
 * which can be costly, so each is made once. Not thread-safe.
 */
public final class PreparedNetwork {

    private final Network network;
    private final Stopwatch stopwatch = new Stopwatch();
    private final Map<Class<?>, Object> forms = new HashMap<>();

    public PreparedNetwork(Network network) {
        this.network = network;
    }

    public Network network() {
        return network;
    }

    /** The network's form of some type, which the first caller derives. */
    public <T> T form(Class<T> type, Function<Network, T> derivation) {
        Object form = forms.get(type);
        if (form == null) {
            form = derivation.apply(network);
            forms.put(type, form);
        }
        return type.cast(form);
    }

    /** The time since work on the network began, so that choosing a method counts as part of solving. */
    public double elapsedSeconds() {
        return stopwatch.seconds();
    }
}
