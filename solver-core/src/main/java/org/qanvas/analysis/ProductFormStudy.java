package org.qanvas.analysis;

import org.qanvas.model.Cause;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;

/**
 * A study that holds only under product form. It refuses other models in its own words, which say what to do instead.
 *
 * @param subject what needs product form, such as "derivatives"
 * @param remedy a sentence
 */
record ProductFormStudy(String subject, String remedy) {
    /**
     * The network, if it has product form.
     *
     * @throws ModelException on the first element that stands in the way
     */
    Network require(Network network) {
        if (network.hasProductForm()) {
            return network;
        }
        Obstacle first = network.obstacles().get(0);
        throw new ModelException(
                Cause.NO_PRODUCT_FORM,
                first.element(),
                "It leaves the model with no product form (" + first.label() + "), which is needed for " + subject
                        + ". " + remedy);
    }
}
