package org.sinew.dsl.generator.extract;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.Compilation;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.dsl.generator.TextFormatter;
import org.sinew.dsl.generator.TextReader;
import org.sinew.dsl.scoping.Imports;
import org.sinew.io.InputFile;
import org.sinew.io.StagedFiles;
import org.sinew.model.Model;
import org.sinew.model.ModelFile;
import org.sinew.model.Statement;
import org.sinew.model.Template;

/** Writes a template file, and proves that the model means the same with it. */
public final class Extractor {
    /** {@code source} is the text of the model's file with the template in use; that file is not changed. */
    public record Extraction(List<String> parts, List<String> parameters, String source) {}

    private final ModelCompiler compiler = new ModelCompiler();

    /**
     * Empty if there was an error; no file is then left behind.
     *
     * @throws RequestException if the request does not fit the model
     */
    public Optional<Extraction> extract(Request request, Diagnostics diagnostics) {
        try {
            String text = InputFile.of(request.source()).text();
            return new TextReader()
                    .read(text, request.source(), diagnostics)
                    .flatMap(file -> compiler.compile(file, Map.of(), diagnostics)
                            .map(compiled -> extract(request, file, compiled)));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    private Extraction extract(Request request, ModelFile file, Compilation before) {
        Model model = Selection.modelOf(file, request);
        if (Imports.visible(model, Template.class).stream()
                .anyMatch(template -> template.getName().equals(request.template()))) {
            throw new RequestException(
                    "there is already a template `" + request.template() + "`; choose another --name");
        }
        List<Statement> statements = Selection.of(model, request, before);
        TemplateText template = new TemplateText(request, model, statements);
        String source = SourceText.write(request, model, statements, template.slots());
        String unformatted = template.write();
        create(
                request.out(),
                new TextFormatter()
                        .format(unformatted, request.out(), new Diagnostics())
                        .orElse(unformatted));
        Diagnostics after = new Diagnostics();
        if (!compiler.compile(source, request.source(), Map.of(), after)
                .map(Essence::of)
                .equals(Optional.of(Essence.of(before)))) {
            discard(request.out());
            String cause = after.list().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::message)
                    .findFirst()
                    .orElse("the model would come to something else");
            throw new RequestException(
                    "these parts cannot be taken out on their own: " + cause + "; nothing was changed");
        }
        return new Extraction(
                statements.stream()
                        .flatMap(statement -> Selection.namesOf(statement).stream())
                        .distinct()
                        .toList(),
                template.slots().stream().map(Signature.Slot::name).toList(),
                source);
    }

    private static void create(Path file, String text) {
        if (!file.toString().endsWith(".sinew")) {
            throw new RequestException("the name of the template's file must end in `.sinew`");
        } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new RequestException("`" + file + "` exists already; choose another --out, or remove it");
        }
        try (StagedFiles folder = new StagedFiles(file.toAbsolutePath().resolveSibling(""))) {
            try (Writer out = folder.stage(String.valueOf(file.getFileName()))) {
                out.write(text);
            }
            folder.commit();
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static void discard(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static DiagnosticException cannotWrite(Path file, IOException cause) {
        return new DiagnosticException(
                Code.CANNOT_WRITE,
                Source.ofLine(file, 1),
                "`" + file + "` cannot be written: " + InputFile.reason(cause),
                "choose another --out");
    }
}
