package org.qanvas.app.inspector;

import org.qanvas.model.Role;

/** How a component group's spares fail. */
enum Spares {
    COLD("Cold: can't fail", 0),
    WARM("Warm: fail less often", 0.5),
    HOT("Hot: fail like the rest", 1);

    private final String text;
    private final double share;

    Spares(String text, double share) {
        this.text = text;
        this.share = share;
    }

    /** Any share but a plain 0 or 1, a formula included, makes spares warm. */
    static Spares of(Role.ComponentGroup group) {
        double share = group.spareFactor().number().orElse(WARM.share);
        if (share == COLD.share) {
            return COLD;
        }
        return share == HOT.share ? HOT : WARM;
    }

    String text() {
        return text;
    }

    /** The share of an active unit's failure rate that spares get when this kind is chosen. */
    double share() {
        return share;
    }
}
