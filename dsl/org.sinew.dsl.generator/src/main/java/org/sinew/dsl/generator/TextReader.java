package org.sinew.dsl.generator;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.dsl.scoping.Imports;
import org.sinew.io.InputFile;
import org.sinew.model.ModelFile;
import org.sinew.model.SinewFactory;

/** Parses, links and validates text with the same Xtext services as an editor. */
public final class TextReader {
    private final Injector injector = SinewStandaloneSetup.injector();

    /** Reads imported files as the command reads any other: in whatever encoding they have. */
    private final class TextFiles extends ResourceSetImpl {
        @Override
        public Resource createResource(URI uri, @Nullable String contentType) {
            XtextResource resource = injector.getInstance(XtextResource.class);
            resource.setURI(uri);
            getResources().add(resource);
            return resource;
        }

        @Override
        protected void demandLoad(Resource resource) throws IOException {
            try {
                load(resource, InputFile.of(Sources.fileOf(resource)).text());
            } catch (DiagnosticException unreadable) {
                throw new IOException(unreadable);
            }
        }
    }

    /** Empty if there was an error, in the text or in a file that it imports. */
    public Optional<ModelFile> read(String text, Path file, Diagnostics diagnostics) {
        XtextResource resource = parse(text, file);
        if (!diagnostics.passes(() -> validateAll(resource.getResourceSet().getResources(), diagnostics))) {
            return Optional.empty();
        }
        return Optional.of(
                resource.getParseResult().getRootASTElement() instanceof ModelFile root
                        ? root
                        : SinewFactory.eINSTANCE.createModelFile());
    }

    /** The list grows as imports are met. The standard library is validated by its own tests, not at each use. */
    private void validateAll(List<Resource> resources, Diagnostics diagnostics) {
        for (int i = 0; i < resources.size(); i++) {
            XtextResource resource = (XtextResource) resources.get(i);
            if (resource.getParseResult() != null
                    && Imports.libraryOf(resource.getURI()).isEmpty()) {
                injector.getInstance(IResourceValidator.class)
                        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                        .forEach(issue -> diagnostics.add(diagnostic(issue, resource)));
            }
        }
    }

    XtextResource parse(String text, Path file) {
        // The extension selects the language, whatever the file is really called.
        String path = file.toAbsolutePath().normalize().toString();
        Resource resource =
                new TextFiles().createResource(URI.createFileURI(path.endsWith(".sinew") ? path : path + ".sinew"));
        Sources.setFile(resource, file);
        try {
            load(resource, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (XtextResource) resource;
    }

    private static void load(Resource resource, String text) throws IOException {
        resource.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
    }

    private static Diagnostic diagnostic(Issue issue, XtextResource resource) {
        Code code = Code.withId(issue.getCode())
                .orElseThrow(() -> new IllegalStateException("an issue without a code: " + issue));
        Source at = Sources.at(resource, issue.getOffset(), issue.getLength());
        return issue.getSeverity() == Severity.ERROR
                ? Diagnostic.error(code, at, issue.getMessage(), issue.getData()[0])
                : Diagnostic.warning(code, at, issue.getMessage(), issue.getData()[0]);
    }
}
