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
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.model.ModelFile;
import org.sinew.model.SinewFactory;

/** Parses, links and validates text with the same Xtext services as an editor. */
final class TextReader {
    private final Injector injector = SinewStandaloneSetup.injector();

    /** Empty if there was an error. */
    Optional<ModelFile> read(String text, Path file, Diagnostics diagnostics) {
        XtextResource resource = parse(text, file);
        List<Issue> issues = injector.getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        if (!diagnostics.passes(() -> issues.forEach(issue -> diagnostics.add(diagnostic(issue, resource))))) {
            return Optional.empty();
        }
        return Optional.of(
                resource.getParseResult().getRootASTElement() instanceof ModelFile root
                        ? root
                        : SinewFactory.eINSTANCE.createModelFile());
    }

    private XtextResource parse(String text, Path file) {
        XtextResource resource = injector.getInstance(XtextResource.class);
        // The extension selects the language, whatever the file is really called.
        resource.setURI(URI.createURI("text.sinew"));
        Sources.setFile(resource, file);
        new ResourceSetImpl().getResources().add(resource);
        try {
            resource.load(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    Map.of(XtextResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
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
