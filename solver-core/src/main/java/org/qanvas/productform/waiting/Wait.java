package org.qanvas.productform.waiting;

/**
 * What a job can expect of a queue with c servers, at which it finds n others.
 *
 * @param probability P(n ≥ c)
 * @param perWork its mean wait over its mean service time, which is E[max(0, n + 1 − c)]/c under every discipline
 */
public record Wait(double probability, double perWork) {
    static final Wait NONE = new Wait(0, 0);

    public Wait {
        probability = Math.min(1, probability);
    }
}
