package org.sinew.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sinew.api.IncompleteException;
import org.sinew.api.Options;
import org.sinew.api.Sinew;
import picocli.CommandLine.Command;

/**
 * Serves the Java API to the Python package of the same version: one line of JSON on standard input for each request,
 * and {@link PipeReplies} on standard output. It ends with its input, even in the middle of a run.
 */
@Command(name = "pipe", hidden = true, description = "Serve the Python package on standard input and output.")
final class PipeCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        PipeReplies replies = new PipeReplies(System.out);
        replies.ready();
        ExecutorService worker = Executors.newSingleThreadExecutor();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        in.lines().forEach(line -> worker.execute(() -> serve(line, replies)));
        worker.shutdown();
        return ExitStatus.DONE.code;
    }

    private static void serve(String line, PipeReplies replies) {
        try {
            JsonNode request = new ObjectMapper().readTree(line);
            Path path = Path.of(request.path("path").asText());
            switch (request.path("call").asText()) {
                case "check" -> replies.check(Sinew.check(path, options(request, replies)));
                case "read" -> replies.results(Sinew.read(path));
                case "run" ->
                    replies.results(Sinew.load(path, options(request, replies))
                            .run(Path.of(request.path("folder").asText())));
                default -> throw new IllegalStateException("an unknown call: " + line);
            }
        } catch (IncompleteException e) {
            replies.results(e.results());
        } catch (IOException | RuntimeException | Error e) {
            replies.failure(e);
        }
    }

    private static Options options(JsonNode request, PipeReplies replies) {
        Options options = Options.defaults()
                .workingFolder(Path.of(request.path("cwd").asText()))
                .force(request.path("force").asBoolean())
                .studies(request.path("studies")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toArray(String[]::new));
        for (Map.Entry<String, String> value : texts(request.path("set")).entrySet()) {
            options = options.set(value.getKey(), value.getValue());
        }
        for (JsonNode line : request.path("sweep")) {
            options = options.sweep(line.valueStream().map(PipeCommand::texts).toList());
        }
        for (Map.Entry<String, String> summary :
                texts(request.path("summaries")).entrySet()) {
            options = options.summary(summary.getKey(), summary.getValue());
        }
        if (request.hasNonNull("out")) {
            options = options.out(Path.of(request.path("out").asText()));
        }
        if (request.hasNonNull("threads")) {
            options = options.threads(request.path("threads").asInt());
        }
        return request.path("progress").asBoolean() ? options.progress(replies::progress) : options;
    }

    private static Map<String, String> texts(JsonNode object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.properties()
                .forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
        return texts;
    }
}
