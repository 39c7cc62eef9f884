package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.edit.Renames;
import org.qanvas.model.Annotation;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;
import org.qanvas.testing.WrittenOut;

/** The fields that are a matter of drawing alone. */
class JsonDrawingTest {
    private final Model model = WrittenOut.withCopies(
            WrittenOut.withCopies(ModelFiles.read(FormatTwoTest.FROZEN).model(), "Web", 1), "App", 1);

    private static ModelFile read(String json) {
        return ModelFiles.read(json.getBytes(UTF_8), "m.json");
    }

    @Test
    void theyAreSavedInFormatOneAndOpenUnchanged() {
        String saved = ModelFiles.toJson(model);
        assertThat(saved).startsWith("{\n  \"format\": 1,");
        assertThat(read(saved).warnings()).isEmpty();
        assertThat(read(saved).model()).isEqualTo(model);
        assertThat(model.details().annotations())
                .containsExactly(
                        new Annotation(true, "Site <1>", new Position(100, 0), 420, 240),
                        new Annotation(false, "Two\nlines", new Position(0, 300), 200, 60));
    }

    @Test
    void bendsAndHeadlinesFollowARenaming() {
        Model renamed = Renames.rename(
                Renames.rename(model, Element.station("Web"), "Front end"), Element.chain("calls"), "api");
        RouteDrawing drawing = renamed.chains().get(0).details().drawing();
        assertThat(drawing.bends().keySet())
                .containsExactly(
                        new Routing.Link(Routing.OUTSIDE, "Front end"),
                        new Routing.Link("Front end", "App"),
                        new Routing.Link("App", Routing.OUTSIDE));
        assertThat(drawing.bends().get(new Routing.Link("Front end", "App")))
                .containsExactly(new Position(300, 200), new Position(340, 200));
        assertThat(List.of(drawing.source(), drawing.sink()))
                .containsExactly(new Position(20, 80.5), new Position(600, -40));
        assertThat(renamed.details().headlines()).containsExactly("utilization('Front end')", "responseTime(api)");
        assertThat(renamed.details().annotations()).isEqualTo(model.details().annotations());
    }

    @Test
    void anAnnotationHasDefaultsAndAMisspeltFieldIsNamed() {
        ModelFile file = read("{annotations: [{txt: 'a'}]}");
        assertThat(file.model().details().annotations())
                .containsExactly(new Annotation(false, "", new Position(0, 0), 200, 60));
        assertThat(file.warnings()).singleElement().asString().contains("'txt'", "'text'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "annotations: {} | 'annotations' must be a list",
                "annotations: [7] | An annotation must be an object",
                "annotations: [{kind: 'fram'}] | Did you mean 'frame'",
                "annotations: [{size: [0, 10]}] | must be a width and a height",
                "annotations: [{size: [10]}] | must be a width and a height",
                "annotations: [{corner: [1e7, 0]}] | 'corner' must be two numbers",
                "annotations: [{corner: ['NaN', 0]}] | In 'corner'",
                "headlines: [[]] | 'headlines' must be a number or text",
                "chains: [{name: 'c', sourcePosition: [1]}] | Chain 'c': 'sourcePosition' must be two numbers",
                "chains: [{name: 'c', sinkPosition: 'left'}] | Chain 'c': 'sinkPosition' must be a list",
                "chains: [{name: 'c', bends: [{through: [1, 2]}]}] | Chain 'c': 'through' must be a list",
                "chains: [{name: 'c', bends: [[1, 2]]}] | Chain 'c': A bend must be an object"
            })
    void badInputNamesItsField(String fields, String message) {
        assertThatThrownBy(() -> read("{" + fields + "}"))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("m.json:1: ")
                .hasMessageContaining(message);
    }
}
