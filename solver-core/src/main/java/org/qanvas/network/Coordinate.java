package org.qanvas.network;

/** One number of a state: the jobs at a station, of one chain or of all. Both are indices into a network. */
public record Coordinate(int station, int chain) {
    public static final int ALL_CHAINS = -1;

    public static Coordinate total(int station) {
        return new Coordinate(station, ALL_CHAINS);
    }

    public boolean isTotal() {
        return chain == ALL_CHAINS;
    }

    /** Whether a job of this chain at this station counts. */
    public boolean covers(int atStation, int ofChain) {
        return station == atStation && (isTotal() || chain == ofChain);
    }
}
