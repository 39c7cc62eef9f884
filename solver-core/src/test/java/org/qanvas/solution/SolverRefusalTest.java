package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;

class SolverRefusalTest {
    private static List<Object> parts(SolverRefusal refusal) {
        return List.of(refusal.cause(), refusal.element(), refusal.getMessage());
    }

    @Test
    void whatIsNotGivenIsUnspecifiedOrTheWholeModel() {
        assertThat(parts(new SolverRefusal("No."))).containsExactly(Cause.UNSPECIFIED, Element.MODEL, "No.");
        assertThat(parts(new SolverRefusal(Cause.TOO_LARGE, "No.")))
                .containsExactly(Cause.TOO_LARGE, Element.MODEL, "No.");
        assertThat(parts(new SolverRefusal(Cause.UNSUPPORTED, Element.station("A"), "No.")))
                .containsExactly(Cause.UNSUPPORTED, Element.station("A"), "No.");
    }

    @Test
    void onlyTheMessageSurvivesSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new SolverRefusal(Cause.UNSUPPORTED, Element.station("A"), "No."));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(parts((SolverRefusal) in.readObject())).containsExactly(Cause.UNSPECIFIED, Element.MODEL, "No.");
        }
    }
}
