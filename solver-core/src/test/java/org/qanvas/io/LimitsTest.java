package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;

/** Runs the reader in a JVM of its own, to hold it to a small heap. */
public class LimitsTest {
    /** A file that is past one limit, and a part of the message that must refuse it. */
    private record Oversized(String extension, String content, String message) {}

    /** Prints a line for each file: its refusal, or else its number of jobs. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                System.out.println(
                        Network.of(ModelFiles.read(Path.of(file)).model()).population());
            } catch (ModelException refused) {
                System.out.println(refused.getMessage().lines().findFirst().orElseThrow());
            }
        }
    }

    private static String many(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining());
    }

    static String java(String classPath, Stream<String> arguments) throws IOException {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        ProcessHandle.current().info().command().orElseThrow(),
                                        "-Xmx256m",
                                        "-XX:+UseParallelGC",
                                        "-cp",
                                        classPath),
                                arguments)
                        .toList())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void eachLimitIsRefusedByNameUnderASmallHeap(@TempDir Path folder) throws IOException {
        String chain = "{stations: [{name: 'A'}], chains: [{name: 'c', service: {A: 1}, population: '%s'}]}";
        List<Oversized> cases = List.of(
                new Oversized("json", " ".repeat(21 << 20), "limit of 20 MB"),
                new Oversized(
                        "json",
                        "{stations: [" + many(900_000, i -> "{name:'" + i + "'},") + "]}",
                        "limit of 1,000 stations"),
                new Oversized(
                        "json", "{chains: [" + many(201, i -> "{name:'" + i + "'},") + "]}", "limit of 200 chains"),
                new Oversized("json", chain.formatted("10000001"), "limit of 10,000,000 jobs"),
                new Oversized("json", chain.formatted("1+".repeat(9_000_000) + "1"), "limit of 10,000 characters"),
                new Oversized("json", chain.formatted("(".repeat(101) + "1" + ")".repeat(101)), "limit of 100"),
                new Oversized(
                        "json",
                        "{stations: [{name: 'A', rates: [" + "1,".repeat(9_000_000) + "]}]}",
                        "limit of 1,000,000 values"),
                new Oversized("json", "{x: " + "[".repeat(9_000_000), "exceeds the maximum"),
                new Oversized("csv", "station,c\n" + many(900_000, i -> "s" + i + ",1\n"), "limit of 1,000 stations"),
                new Oversized("csv", "a,".repeat(9_000_000), "limit of 1,000,000 values"),
                new Oversized("csv", "a\n".repeat(9_000_000), "limit of"),
                new Oversized("jmva", "<model>" + "<a/>".repeat(4_000_000), "limit of 1,000,000 values"),
                new Oversized("jmva", "<a>".repeat(4_000_000), "limit of 30"));
        List<String> files = new ArrayList<>(List.of(LimitsTest.class.getName()));
        for (Oversized one : cases) {
            files.add(Files.writeString(folder.resolve(files.size() + "." + one.extension()), one.content())
                    .toString());
        }
        assertThat(java(System.getProperty("java.class.path"), files.stream())
                        .lines()
                        .toList())
                .zipSatisfy(cases, (message, one) -> assertThat(message).contains(one.message()));
    }
}
