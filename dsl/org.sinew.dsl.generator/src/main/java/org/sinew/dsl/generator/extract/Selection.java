package org.sinew.dsl.generator.extract;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.generator.Compilation;
import org.sinew.dsl.scoping.Inheritance;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.model.Model;
import org.sinew.model.ModelFile;
import org.sinew.model.Named;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.Replacement;
import org.sinew.model.Statement;

/** The statements of a model that a request names. */
final class Selection {
    private Selection() {}

    static Model modelOf(ModelFile file, Request request) {
        List<Model> models = EcoreUtil2.typeSelect(file.getDeclarations(), Model.class);
        List<String> names = models.stream().map(Named::getName).toList();
        String wanted = request.model();
        if (wanted == null && models.size() == 1) {
            return models.get(0);
        }
        return models.stream()
                .filter(model -> model.getName().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new RequestException(
                        models.isEmpty()
                                ? "the file has no model to extract from"
                                : "name the model with --model: " + Wording.oneOf(names)));
    }

    /** In the order of the text. A loop or a condition comes whole with any part that it makes. */
    static List<Statement> of(Model model, Request request, Compilation compiled) {
        List<String> offered = model.getStatements().stream()
                .flatMap(statement -> namesOf(statement).stream())
                .distinct()
                .toList();
        Set<String> chosen = new HashSet<>();
        for (String pattern : request.parts()) {
            List<String> matches = offered.stream().filter(matching(pattern)).toList();
            if (matches.isEmpty()) {
                throw new RequestException(whyNot(pattern, model, offered));
            }
            chosen.addAll(matches);
        }
        if (request.crossing()) {
            Set<String> crossing = Crossings.of(compiled, name -> isOneOf(name, chosen));
            offered.stream()
                    .filter(name -> crossing.stream().anyMatch(made -> isOneOf(made, Set.of(name))))
                    .forEach(chosen::add);
        }
        return model.getStatements().stream()
                .filter(statement -> namesOf(statement).stream().anyMatch(chosen::contains))
                .toList();
    }

    /** Whether a name in the configuration, such as {@code band.fibre[2]}, comes from one of these parts. */
    private static boolean isOneOf(String made, Set<String> parts) {
        return parts.stream()
                .anyMatch(part -> made.equals(part) || made.startsWith(part + ".") || made.startsWith(part + "["));
    }

    static Predicate<String> matching(String pattern) {
        return Pattern.compile(Arrays.stream(pattern.split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")))
                .asMatchPredicate();
    }

    /** Parameters stay in the model, where a study can set them. */
    static List<String> namesOf(Statement statement) {
        return statement instanceof Replacement
                ? List.of()
                : Inheritance.declaredBy(statement).stream()
                        .filter(part -> !(part instanceof Parameter))
                        .map(Named::getName)
                        .toList();
    }

    private static String whyNot(String name, Model model, List<String> offered) {
        Part part = Visibility.partsAround(model).stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElse(null);
        if (part == null) {
            return Spelling.described(model) + " has no part `" + name + "`" + Wording.suggestion(name, offered)
                    + (name.contains(".") ? "; a point comes with its body" : "");
        } else if (part instanceof Parameter) {
            return "`" + name + "` is a parameter; leave it out, and the template gets one for it if its parts use it";
        }
        return "`" + name + "` is inherited or replaces what is; extract it from the model that first declares it";
    }
}
