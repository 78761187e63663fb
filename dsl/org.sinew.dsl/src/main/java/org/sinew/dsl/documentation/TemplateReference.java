package org.sinew.dsl.documentation;

import com.google.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sinew.dsl.scoping.Blocks;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.model.Block;
import org.sinew.model.Carrier;
import org.sinew.model.Element;
import org.sinew.model.Joint;
import org.sinew.model.Template;
import org.sinew.model.TemplateParameter;

/** Describes a template in Markdown, from its doc comments. */
public final class TemplateReference {
    private static final String EXAMPLE = "```";

    private final DocComments comments;

    @Inject
    TemplateReference(DocComments comments) {
        this.comments = comments;
    }

    /** The comment's first paragraph, on one line. */
    public String summary(EObject element) {
        return commentOf(element).lines().takeWhile(line -> !line.isBlank()).collect(Collectors.joining(" "));
    }

    /** The template's comment, with tables of its parameters and of its documented parts before the first example. */
    public String describe(Template template) {
        String comment = commentOf(template);
        int example = comment.contains(EXAMPLE) ? comment.indexOf(EXAMPLE) : comment.length();
        return Stream.of(
                        comment.substring(0, example).strip(),
                        table(
                                List.of("Parameter", "Type", "Default", "Meaning"),
                                template.getParameters().stream().map(this::parameterRow)),
                        table(List.of("Part", "Kind", "Meaning"), partRows(template, "")),
                        comment.substring(example))
                .filter(section -> !section.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    private String parameterRow(TemplateParameter parameter) {
        return row(List.of(
                code(parameter.getName()),
                code(Nodes.text(parameter.getType())),
                parameter.getValue() == null ? "required" : code(Nodes.text(parameter.getValue())),
                commentOf(parameter)));
    }

    private Stream<String> partRows(Block block, String owner) {
        return Blocks.declared(block).stream().flatMap(part -> {
            String name =
                    owner + part.getName() + "[…]".repeat(part.getIndices().size());
            String comment = commentOf(part);
            return Stream.concat(
                    comment.isEmpty() ? Stream.of() : Stream.of(row(List.of(code(name), kindOf(part), comment))),
                    part instanceof Carrier carrier ? partRows(carrier, name + ".") : Stream.of());
        });
    }

    private static String kindOf(Element part) {
        return part instanceof Joint joint ? joint.getKind() + " joint" : Spelling.ofKind(part.eClass());
    }

    private String commentOf(EObject element) {
        return Objects.requireNonNullElse(comments.getDocumentation(element), "");
    }

    private static String table(List<String> headings, Stream<String> rows) {
        String body = rows.collect(Collectors.joining("\n"));
        return body.isEmpty() ? "" : row(headings) + "\n" + "|---".repeat(headings.size()) + "|\n" + body;
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceAll("\\s+", " ").replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
