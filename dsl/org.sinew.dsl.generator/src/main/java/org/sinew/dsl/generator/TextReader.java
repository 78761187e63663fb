package org.sinew.dsl.generator;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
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
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.dsl.scoping.Imports;
import org.sinew.dsl.syntax.SinewResource;
import org.sinew.io.InputFile;
import org.sinew.library.Library;
import org.sinew.model.Import;
import org.sinew.model.ModelFile;
import org.sinew.model.SinewFactory;
import org.sinew.opensim.importer.ModelImport;
import org.sinew.opensim.model.OsimModel;
import org.sinew.opensim.text.Script;

/** Parses, links and validates text with the same Xtext services as an editor. */
public final class TextReader {
    private final Injector injector = SinewStandaloneSetup.injector();
    private final Function<Path, Optional<String>> unsaved;
    private final boolean sharesLibrary;

    /** For a command, which reads each file once. */
    public TextReader() {
        unsaved = file -> Optional.empty();
        sharesLibrary = false;
    }

    /** For an editor: its unsaved text of a file wins over the saved one, and the standard library is parsed only once. */
    public TextReader(Function<Path, Optional<String>> unsaved) {
        this.unsaved = unsaved;
        sharesLibrary = true;
    }

    /** Linked in full before any use. Nothing changes it after that, so all threads may read it. */
    private static final class SharedLibrary {
        static final Map<String, Resource> BY_NAME = linked();

        private static Map<String, Resource> linked() {
            String imports =
                    Library.NAMES.stream().map(name -> "import " + name).collect(Collectors.joining("\n"));
            ModelFile root = (ModelFile) new TextReader()
                    .parse(imports, Path.of("library.sinew"))
                    .getContents()
                    .get(0);
            Map<String, Resource> byName = new HashMap<>();
            for (Import line : root.getImports()) {
                byName.put(line.getLibrary(), Imports.resourceOf(line).orElseThrow());
            }
            for (Resource resource : byName.values()) {
                EcoreUtil2.resolveLazyCrossReferences(resource, CancelIndicator.NullImpl);
                // EMF makes an object's lists when they are first asked for.
                resource.getAllContents()
                        .forEachRemaining(element ->
                                element.eClass().getEAllStructuralFeatures().forEach(element::eGet));
            }
            return Map.copyOf(byName);
        }
    }

    /** Reads imported files as the command reads any other: in whatever encoding they have. */
    private final class TextFiles extends ResourceSetImpl {
        /** What was found in imported files as they were read, or translated from OpenSim's XML. */
        final List<Diagnostic> ofTranslations = new ArrayList<>();

        @Override
        public Resource createResource(URI uri, @Nullable String contentType) {
            XtextResource resource = injector.getInstance(XtextResource.class);
            resource.setURI(uri);
            getResources().add(resource);
            return resource;
        }

        @Override
        protected @Nullable Resource delegatedGetResource(URI uri, boolean loadOnDemand) {
            return Imports.libraryOf(uri)
                    .filter(name -> sharesLibrary)
                    .map(name -> SharedLibrary.BY_NAME.get(name))
                    .orElse(null);
        }

        @Override
        protected void demandLoad(Resource resource) throws IOException {
            Path file = Sources.fileOf(resource);
            if (getResources().size() > InputLimit.INCLUDED_FILES.most()) {
                throw new IOException(InputLimit.INCLUDED_FILES.exceededBy("the model"));
            }
            try {
                load(resource, Imports.isOpenSim(file.toString()) ? translate(file, resource) : textOf(file));
            } catch (DiagnosticException unreadable) {
                // The `import` line reports a missing file, but cannot tell any other cause.
                if (unreadable.diagnostic().code() != Code.MISSING_FILE) {
                    ofTranslations.add(unreadable.diagnostic());
                }
                throw new IOException(unreadable);
            }
        }

        /** Parts that Sinew lacks are no fault yet, since the importing model may remove them. */
        private String translate(Path file, Resource resource) {
            // This fails for a missing file, which the `import` line reports. It also tells an editor what to watch.
            textOf(file);
            try {
                ModelImport model =
                        ModelImport.of(OsimModel.read(InputFile.of(file)), file.resolveSibling(""), List.of());
                ofTranslations.addAll(model.differences());
                Sources.setOrigins(resource, model.script());
                return model.script().text();
            } catch (DiagnosticException fault) {
                ofTranslations.add(fault.diagnostic());
                throw fault;
            }
        }
    }

    private String textOf(Path file) {
        return unsaved.apply(file).orElseGet(() -> InputFile.of(file).text());
    }

    /** Parses each file when it is first asked for or imported, and validates none. */
    public ResourceSet newResourceSet() {
        return new TextFiles();
    }

    /** Empty if the file cannot be read, or as for {@link #read(String, Path, Diagnostics)}. */
    public Optional<ModelFile> read(Path file, Diagnostics diagnostics) {
        try {
            return read(textOf(file), file, diagnostics);
        } catch (DiagnosticException unreadable) {
            diagnostics.add(unreadable.diagnostic());
            return Optional.empty();
        }
    }

    /** Empty if there was an error, in the text or in a file that it imports. */
    public Optional<ModelFile> read(String text, Path file, Diagnostics diagnostics) {
        return validated(parse(text, file), diagnostics);
    }

    /** The same for text that was translated from XML, in which its faults are reported. */
    public Optional<ModelFile> read(Script script, Path file, Diagnostics diagnostics) {
        XtextResource resource = parse(script.text(), file);
        Sources.setOrigins(resource, script);
        return validated(resource, diagnostics);
    }

    /** Where a node of an imported OpenSim model comes from in that file. Empty for text that was written as such. */
    public static Optional<Source> originOf(INode node) {
        return Optional.ofNullable(node.getRootNode().getSemanticElement())
                .map(root -> (XtextResource) root.eResource())
                .filter(translated -> Imports.isOpenSim(translated.getURI().toString()))
                .map(translated -> Sources.at(translated, node.getOffset(), node.getLength()));
    }

    private Optional<ModelFile> validated(XtextResource resource, Diagnostics diagnostics) {
        TextFiles files = (TextFiles) resource.getResourceSet();
        if (importsTooMuch(resource)) {
            diagnostics.add(InputLimit.INCLUDED_FILES
                    .refusal(
                            Source.ofLine(Sources.fileOf(resource), 1),
                            "this model",
                            "look for a symbolic link that leads back, or join the files")
                    .diagnostic());
            return Optional.empty();
        }
        if (!diagnostics.passes(() -> {
            validateAll(files.getResources(), diagnostics);
            files.ofTranslations.forEach(diagnostics::add);
        })) {
            return Optional.empty();
        }
        return Optional.of(
                resource.getParseResult().getRootASTElement() instanceof ModelFile root
                        ? root
                        : SinewFactory.eINSTANCE.createModelFile());
    }

    private static boolean importsTooMuch(XtextResource resource) {
        if (resource.getParseResult().getRootASTElement() instanceof ModelFile root
                && !SinewResource.hasSyntaxError(root)) {
            // This loads them.
            Imports.closure(root);
        }
        return resource.getResourceSet().getResources().size() > InputLimit.INCLUDED_FILES.most();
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
