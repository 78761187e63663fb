package org.sinew.dsl.generator;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.Faults;
import org.sinew.dsl.types.Type;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.model.Declaration;
import org.sinew.model.Expression;
import org.sinew.model.ModelFile;
import org.sinew.model.Parameter;
import org.sinew.model.Template;

/** Reads the values of {@code --set} with the grammar and the checks of the language. */
final class CommandLineValues {
    private static final String FORM = "write one value with its unit, such as `50mm` or `'(0, 1, 0) m'`";

    private final TextReader reader;
    private final List<Parameter> parameters;
    private final TypeChecker types = new TypeChecker(Faults.IGNORED);

    private final Path workingFolder;

    /** For the parameters of these declarations. */
    CommandLineValues(TextReader reader, List<? extends Declaration> declarations, Path workingFolder) {
        this.reader = reader;
        this.workingFolder = workingFolder;
        this.parameters = declarations.stream()
                .filter(declaration -> !(declaration instanceof Template))
                .flatMap(declaration ->
                        EcoreUtil2.typeSelect(Visibility.partsAround(declaration), Parameter.class).stream())
                .distinct()
                .toList();
    }

    /** A name sets every parameter of the file that has it. */
    Map<String, Value> evaluate(Map<String, String> overrides) {
        Map<String, Value> values = new HashMap<>();
        overrides.forEach((name, text) -> {
            for (Parameter parameter : named(name, text)) {
                values.put(parameter.getName(), value(parameter, text));
            }
        });
        return values;
    }

    Value value(Parameter parameter, String text) {
        return types.typeOfName(parameter) instanceof Type.Text ? file(parameter, text) : numbers(parameter, text);
    }

    List<Parameter> named(String written, String text) {
        String name = Spelling.unquoted(written);
        List<Parameter> found = parameters.stream()
                .filter(parameter -> parameter.getName().equals(name))
                .toList();
        if (found.isEmpty()) {
            List<String> names =
                    parameters.stream().map(Parameter::getName).distinct().toList();
            throw new OverrideException(
                    written,
                    text,
                    "there is no parameter `" + name + "`" + Wording.suggestion(name, names),
                    names.isEmpty()
                            ? "declare one with `parameter NAME = VALUE`"
                            : "the file has " + Wording.allOf(names));
        }
        return found;
    }

    /** The shell has usually taken the quotes, and has completed the path from the working folder. */
    private Value file(Parameter parameter, String text) {
        String name = Spelling.unquoted(text.strip());
        if (name.isEmpty()) {
            throw new OverrideException(parameter.getName(), text, "the file name is empty", "name a file");
        }
        try {
            boolean fromHere = Files.exists(workingFolder.resolve(name));
            // As if it were written in a file of that folder.
            return new Value.Text(name, fromHere ? workingFolder.resolve("_") : Sources.fileOf(parameter.eResource()));
        } catch (InvalidPathException e) {
            throw new OverrideException(parameter.getName(), text, "this cannot be a file name", "name a file");
        }
    }

    private Value numbers(Parameter parameter, String text) {
        Expression value = parse(parameter.getName(), text);
        Faults refuse = (severity, code, at, message, help) -> {
            if (severity == Diagnostic.Severity.ERROR) {
                throw new OverrideException(parameter.getName(), text, message, help);
            }
        };
        new TypeChecker(refuse).demands().valueFor(parameter, value);
        try {
            return Expansion.of(EcoreUtil2.getContainerOfType(value, Declaration.class), Map.of(), types, new Sources())
                    .values()
                    .value(value);
        } catch (DiagnosticException e) {
            throw new OverrideException(
                    parameter.getName(),
                    text,
                    e.diagnostic().message(),
                    e.diagnostic().help());
        }
    }

    private Expression parse(String name, String text) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<ModelFile> root = reader.read("model _ { parameter _ = " + text + "\n}", Path.of(""), diagnostics);
        for (Diagnostic fault : diagnostics.list()) {
            if (fault.isError() && fault.code() != Code.SYNTAX) {
                throw new OverrideException(
                        name, text, fault.message(), fault.code() == Code.UNKNOWN_NAME ? FORM : fault.help());
            }
        }
        return root.map(ModelFile::getDeclarations)
                .filter(declarations -> declarations.size() == 1
                        && declarations.get(0).eContents().size() == 1)
                .map(declarations ->
                        ((Parameter) declarations.get(0).getStatements().get(0)).getValue())
                .orElseThrow(() -> new OverrideException(name, text, "this is not a value", FORM));
    }
}
