package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.testing.InLocales;

class ElementTest extends InLocales {
    @Test
    void isNamedAsMessagesNameIt() {
        assertThat(Element.MODEL).hasToString("Model");
        assertThat(Element.station("Slow disk")).hasToString("Station 'Slow disk'");
        assertThat(Element.chain("web")).hasToString("Chain 'web'");
        assertThat(new Element(Element.Type.PARAMETER, "p")).hasToString("Parameter 'p'");
        assertThat(new Element(Element.Type.MEASURE, "m")).hasToString("Measure 'm'");
    }
}
