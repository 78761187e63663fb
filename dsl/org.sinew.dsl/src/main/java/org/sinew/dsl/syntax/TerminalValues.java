package org.sinew.dsl.syntax;

import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into values and back. None can fail, because malformed tokens never reach the parser as such. */
public class TerminalValues extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "ID")
    public IValueConverter<String> name() {
        return converter(Spelling::unquoted, Spelling::ofName);
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return converter(Spelling::unquoted, text -> '"' + text + '"');
    }

    @ValueConverter(rule = "NUMBER")
    public IValueConverter<Double> number() {
        // Recovery from a syntax error may offer a token that is no number.
        return converter(text -> text.matches("[0-9.].*") ? Double.parseDouble(text) : 0.0, Object::toString);
    }

    private static <T> IValueConverter<T> converter(Function<String, T> read, Function<T, String> write) {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected T internalToValue(String text, INode node) {
                return read.apply(text);
            }

            @Override
            protected String internalToString(T value) {
                return write.apply(value);
            }
        };
    }
}
