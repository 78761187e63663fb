package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.List;
import org.sinew.config.Formula;
import org.sinew.config.Placement;

/** What an expression comes to. */
sealed interface Value {
    /** One formula for a single value, or one for each entry of a vector. */
    record Numbers(List<Formula> entries) implements Value {}

    /** As a file's name, it is relative to the file that it was {@code writtenIn}. */
    record Text(String text, Path writtenIn) implements Value {
        /** A model written on Windows keeps working elsewhere. */
        Path path() {
            return writtenIn.resolveSibling(text.replace('\\', '/'));
        }
    }

    record Truth(boolean holds) implements Value {}

    record Items(List<Value> entries) implements Value {}

    /** A point, a frame or a body. */
    record Place(Placement placement) implements Value {}

    /** Any other part. */
    record Thing(Member member) implements Value {}

    static Value of(double number) {
        return new Numbers(List.of(new Formula.Constant(number)));
    }
}
