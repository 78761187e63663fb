package org.sinew.api;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Wording;

/** Named columns of numbers or text. Numbers are in SI units and radians. */
public final class Table {
    /** Its cells are the {@code text} if that is there, and otherwise the {@code numbers}. */
    static final class Column {
        private final @Nullable String unit;
        private final double[] numbers;
        private final @Nullable List<String> text;

        Column(@Nullable String unit, double[] numbers) {
            this.unit = unit;
            this.numbers = numbers;
            this.text = null;
        }

        Column(List<String> text) {
            this.unit = null;
            this.numbers = new double[0];
            this.text = List.copyOf(text);
        }
    }

    private final Map<String, Column> columns;
    private final int rows;

    Table(Map<String, Column> columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /**
     * Names the columns.
     *
     * @return their names, in the order of the file
     */
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    /**
     * Counts the rows.
     *
     * @return the length of each column
     */
    public int rows() {
        return rows;
    }

    /**
     * Tells text, such as {@code status}, from numbers.
     *
     * @param column the column's name
     * @return true if it is to be read with {@link #text}
     * @throws NoSuchElementException if there is no such column
     */
    public boolean isText(String column) {
        return named(column).text != null;
    }

    /**
     * Gives the unit of a column.
     *
     * @param column the column's name
     * @return a unit such as {@code N}, or {@code 1} for a pure number; empty for text, and where the results state none
     * @throws NoSuchElementException if there is no such column
     */
    public Optional<String> unit(String column) {
        return Optional.ofNullable(named(column).unit);
    }

    /**
     * Gives a column of numbers.
     *
     * @param column the column's name
     * @return a new array, with NaN for an empty cell, as in a frame that was not solved
     * @throws NoSuchElementException if there is no such column
     * @throws IllegalArgumentException if it is text
     */
    public double[] numbers(String column) {
        if (isText(column)) {
            throw new IllegalArgumentException("the column `" + column + "` is text, not numbers");
        }
        return named(column).numbers.clone();
    }

    /**
     * Gives a column of text.
     *
     * @param column the column's name
     * @return its cells
     * @throws NoSuchElementException if there is no such column
     * @throws IllegalArgumentException if it is numbers
     */
    public List<String> text(String column) {
        List<String> text = named(column).text;
        if (text == null) {
            throw new IllegalArgumentException("the column `" + column + "` is numbers, not text");
        }
        return text;
    }

    private Column named(String name) {
        Column column = columns.get(name);
        if (column == null) {
            throw new NoSuchElementException(
                    "there is no column `" + name + "`" + Wording.suggestion(name, columns.keySet()));
        }
        return column;
    }

    @Override
    public String toString() {
        return Wording.count(rows, "row") + " of " + Wording.count(columns.size(), "column");
    }
}
