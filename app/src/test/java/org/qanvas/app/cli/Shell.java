package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, on a machine with no display. */
public record Shell(int status, String out, String err) {
    public static Shell run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = QanvasCommand.run(
                arguments, new PrintWriter(out), new PrintWriter(err), file -> Optional.of("There is no display."));
        return new Shell(status, out.toString(), err.toString());
    }

    public static String sample(String name) {
        return "../samples/" + name + ".json";
    }

    List<JsonNode> lines() {
        return out.lines().map(JsonMapper.shared()::readTree).toList();
    }

    public JsonNode json() {
        assertThat(status).as(err).isZero();
        return lines().get(0);
    }
}
