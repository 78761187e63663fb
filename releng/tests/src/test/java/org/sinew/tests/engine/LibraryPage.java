package org.sinew.tests.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.StringInputStream;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.dsl.documentation.TemplateReference;
import org.sinew.library.Library;
import org.sinew.model.Template;

/** Writes docs/library.md from the library's doc comments. */
final class LibraryPage {
    private static final String INTRODUCTION = """
            <!-- Generated from the doc comments in dsl/org.sinew.library. LibraryPageTest says how to refresh it. -->

            # The standard library

            These [templates](templates.md) come with Sinew, and are imported by name. Their
            [source](../dsl/org.sinew.library/src/main/resources/org/sinew/library) is plain Sinew. A template whose name starts
            with `_` serves the others, and may change.

            | Import | Template | Is |
            |---|---|---|
            """;

    private LibraryPage() {}

    static String text() {
        TemplateReference reference = SinewStandaloneSetup.injector().getInstance(TemplateReference.class);
        StringBuilder index = new StringBuilder(INTRODUCTION);
        StringBuilder sections = new StringBuilder();
        for (String file : Library.NAMES) {
            templatesOf(file).stream().filter(LibraryPage::isPublic).forEach(template -> {
                String name = template.getName();
                index.append("| `%s` | [%s](#%s) | %s |\n"
                        .formatted(file, name, name.toLowerCase(Locale.ROOT), reference.summary(template)));
                sections.append("\n## " + name + "\n\n" + reference.describe(template) + "\n");
            });
        }
        return index.append(sections).toString();
    }

    static boolean isPublic(Template template) {
        return !template.getName().startsWith("_");
    }

    static List<Template> templatesOf(String file) {
        XtextResource resource = SinewStandaloneSetup.injector().getInstance(XtextResource.class);
        resource.setURI(URI.createFileURI("/" + file + ".sinew"));
        new ResourceSetImpl().getResources().add(resource);
        try {
            resource.load(
                    new StringInputStream(Library.text(file), "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Template.class);
    }
}
