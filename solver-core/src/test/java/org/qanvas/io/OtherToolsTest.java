package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

/** Files as other programs write them. */
class OtherToolsTest {
    private static final String JSON = "{\"stations\": [{\"name\": \"%s\", \"kind\": \"queue\"}], \"chains\": []}";

    private static Model csv(String lines) {
        return ModelFiles.read(lines.replace('~', '\n').getBytes(UTF_8), "m.csv")
                .model();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",station,servers,a,b~0,population,,4.0,2.0~1,Z,inf,8.0,~2,Q,2.0,0.25,1.5",
                "Unnamed: 0,station,servers,a,b~2,population,NaN,4,2~0,Z,inf,8,NaN~1,Q,2,0.25,1.5",
                "\"\",\"station\",\"servers\",\"a\",\"b\"~\"1\",\"population\",NA,4,2~\"2\",\"Z\",Inf,8,NA~\"3\",\"Q\",2,0.25,1.5",
                "station;servers;a;b~1;population;NA;4;2~2;Z;Inf;8;NA~3;Q;2;0,25;1,5",
                "station,servers,a,b~,,s,s~population,,4,2~Z,inf,8,~Q,2,0.25,1.5",
                "station,servers,a,b~unit,count,[s],(ms)~population,,4,2~Z,inf,8,~Q,2,0.25,1500",
                "station,servers,a,b~population,,４,２~Z,inf,８,~Q,２,０．２５,１.５",
                "```csv~station,servers,a,b~population,,4,2~Z,inf,8,~Q,2,0.25,1.5~```"
            })
    void aTableMeansTheSame(String text) {
        Model plain = csv("station,servers,a,b~population,,4,2~Z,inf,8,~Q,2,0.25,1.5");
        assertThat(List.of(csv(text).stations(), csv(text).chains())).containsExactly(plain.stations(), plain.chains());
    }

    @Test
    void aRowOfUnitsGivesTheModelItsOwnOrSaysWhichIsNone() {
        assertThat(csv("station,a~,ms~population,1~Q,2").timeUnit()).isEqualTo("ms");
        assertThatThrownBy(() -> csv("station,a,b~,ms,kg~population,1,1~Q,2,2"))
                .hasMessageContaining("m.csv:2", "'kg' is no unit of time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ソート", "予約表", "サーバー"})
    void shiftJisIsReadAndSaidToBe(String name) {
        ModelFile file = ModelFiles.read(JSON.formatted(name).getBytes(Charset.forName("Shift_JIS")), "m.json");
        assertThat(file.model().stations().get(0).name()).isEqualTo(name);
        assertThat(file.warnings()).singleElement().asString().contains("Shift-JIS", "UTF-8");
    }

    @Test
    void aFaultInAFileOfAGuessedEncodingNamesTheEncoding() {
        assertThatThrownBy(() -> ModelFiles.read(JSON.formatted("表").getBytes(Charset.forName("Shift_JIS")), "m.json"))
                .hasMessageContaining("encoding is not UTF-8");
    }

    @Test
    void jsonInAFenceOpensAndKeepsItsLineNumbers() {
        String fenced = "Here it is:\n\n```json\n" + JSON + "\n```\nEnjoy.";
        ModelFile file = ModelFiles.read(fenced.formatted("A").getBytes(UTF_8), "m.json");
        assertThat(file.model().stations()).containsExactly(Station.queue("A"));
        assertThat(file.warnings()).singleElement().asString().contains("text around it");
        assertThatThrownBy(() -> ModelFiles.read(fenced.formatted("").getBytes(UTF_8), "m.json"))
                .hasMessageStartingWith("m.json:4:");
    }

    @Test
    void aVariableTakesItsValuesFromAWhatIfOrIsNamed() {
        String text = JmvaTest.fixture("closed-new")
                .replaceFirst("<listation [^>]*>", "<listation name='CPU' servers='\\$cores'>");
        assertThatThrownBy(() -> ModelFiles.read(text.getBytes(UTF_8), "m.jmva"))
                .hasMessageContaining("No what-if gives '$cores' a value");
        String whatIfs = "<whatIf className='web' type='Customer Numbers' values='1;2'/>"
                + "<whatIf stationName='CPU' type='Number of Servers' values='2;4'/>";
        byte[] varied = text.replace("</model>", whatIfs + "</model>").getBytes(UTF_8);
        Model model = ModelFiles.read(varied, "m.jmva").model();
        assertThat(model.parameters()).isEqualTo(Map.of("cores", Quantity.of(2)));
        assertThat(model.whatIf().sweeps().get(0).vary())
                .containsExactly("service(CPU, web)=0.5,1,1.5", "population(web)=1,2", "cores=2,4");
    }
}
