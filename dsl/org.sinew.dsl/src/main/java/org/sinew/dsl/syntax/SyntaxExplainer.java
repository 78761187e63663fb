package org.sinew.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.syntax.Word.Kind;
import org.sinew.dsl.units.Units;

/** Puts the place where the parser stopped into words, trying the likeliest slips first. */
final class SyntaxExplainer {
    /** Words from other tools and from American or British spelling that no edit distance would find. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "com", "center",
            "center_of_mass", "center",
            "mass_center", "center",
            "segment", "body",
            "mesh", "surface",
            "orientation", "rotation",
            "max_isometric_force", "strength",
            "hinge", "revolute",
            "slider", "prismatic",
            "ball", "spherical");

    private final List<Word> words;
    private final Vocabulary vocabulary;
    private final String wanted;
    private final int index;
    private final Word found;
    private final Word previous;
    /** The keywords whose blocks are open, innermost first. */
    private final Deque<Word> blocks = new ArrayDeque<>();

    private final Deque<Word> brackets = new ArrayDeque<>();
    /** The keyword that starts the item being read. */
    private Word item = Word.EDGE;

    SyntaxExplainer(List<Word> words, ParserStops.Stop stop, Vocabulary vocabulary) {
        this.words = words;
        this.vocabulary = vocabulary;
        this.wanted = stop.wanted();
        this.index = (int)
                words.stream().filter(word -> word.offset() < stop.offset()).count();
        this.found = Word.at(words, index);
        this.previous = Word.at(words, index - 1);
        words.subList(0, index).forEach(this::pass);
    }

    private void pass(Word word) {
        if (word.is("{")) {
            blocks.push(item);
        } else if (word.is("}")) {
            blocks.poll();
        } else if (word.is("(")) {
            brackets.push(word);
        } else if (word.is(")")) {
            brackets.poll();
        } else if (word.kind() == Kind.KEYWORD && Forms.of(word.text()).isPresent()) {
            item = word;
        }
    }

    SyntaxFault explain() {
        if (found.kind() == Kind.STRAY) {
            return StrayWords.explain(found);
        }
        if (found.kind() == Kind.TOO_DEEP) {
            return new SyntaxFault(
                    found,
                    "this value is too long or too deeply nested",
                    "give parts of it names with `parameter` or `measure`, or read it from a `table`");
        }
        return lineTakenAsValue()
                .or(this::malformedName)
                .or(this::insideBrackets)
                .or(this::afterValue)
                .orElseGet(this::byWhatWasWanted);
    }

    /** An unfinished line swallows the keyword that starts the next, and the parser stops a word later. */
    private Optional<SyntaxFault> lineTakenAsValue() {
        Word before = Word.at(words, index - 2);
        boolean swallowed = previous.spelledAsKeyword()
                && previous.kind() == Kind.NAME
                && before.line() < previous.line()
                && Forms.of(previous.text()).isPresent();
        return when(swallowed, before, "something is missing after `" + before.text() + "`", form());
    }

    private Optional<SyntaxFault> malformedName() {
        boolean afterDeclaredName =
                previous.kind() == Kind.NAME && Word.at(words, index - 2).equals(item);
        boolean split =
                afterDeclaredName && previous.touches(found) && (found.isOperator() || found.kind() == Kind.NUMBER);
        boolean spaced = afterDeclaredName
                && found.kind() == Kind.NAME
                && "={:".contains(Word.at(words, index + 1).text());
        boolean digitFirst = found.kind() == Kind.NUMBER && (wanted.equals("RULE_ID") || previous.is("."));
        return when(
                split || spaced || digitFirst,
                found,
                "a plain name has only letters, digits and `_`, and does not start with a digit",
                "put any other name in double quotes, as in \"L ASIS\"");
    }

    private Optional<SyntaxFault> insideBrackets() {
        Word open = brackets.peek();
        if (open == null || !previous.endsOperand()) {
            return when(
                    found.is(")") && previous.endsOperand(),
                    found,
                    "this `)` closes nothing",
                    "remove it, or add its `(`");
        }
        if (found.kind() == Kind.NUMBER || found.kind() == Kind.NAME || found.is("(")) {
            return Optional.of(expected("`,` or an operator", "put commas between entries, and `*` between factors"));
        }
        return when(true, open, "this `(` is never closed", "add a `)` before " + shown(found));
    }

    private Optional<SyntaxFault> afterValue() {
        Word next = Word.at(words, index + 1);
        if (!previous.endsOperand() || found.line() != previous.line()) {
            return Optional.empty();
        }
        if (found.is(",")) {
            return commaOutsideBrackets(next);
        }
        if (found.kind() == Kind.NAME && Units.isSymbol(found.text())) {
            return misplacedUnit();
        }
        boolean factor = found.kind() == Kind.NUMBER || found.is("(") || (found.kind() == Kind.NAME && next.is("("));
        return when(
                factor && endsItem(),
                found,
                "an operator is missing between " + shown(previous) + " and " + shown(found),
                "write `*` to multiply; a vector has brackets and commas, as in `(0, 10, 0) mm`");
    }

    private Optional<SyntaxFault> commaOutsideBrackets(Word next) {
        if (item.is("path")
                && !(next.spelledAsKeyword() && Word.at(words, index + 2).is("="))) {
            return when(true, found, "the points of a path are joined by `->`, not by commas", form());
        }
        boolean numbers = previous.kind() == Kind.NUMBER && (next.kind() == Kind.NUMBER || next.is("-"));
        return when(
                true,
                found,
                "a comma can only stand inside brackets",
                numbers
                        ? "write a decimal with a point, as in `1.5`, and a vector in brackets, as in `(0, 10, 0) mm`"
                        : "remove it: nothing is needed between items");
    }

    private Optional<SyntaxFault> misplacedUnit() {
        if (previous.kind() == Kind.UNIT) {
            String joined = previous.text() + "*" + found.text();
            return when(true, found, "a unit has no spaces", "join its symbols with `*`, as in `" + joined + "`");
        }
        if (item.is("surface") || item.is("column") || item.is("track")) {
            return when(true, found, "expected `in` before the unit " + shown(found), form());
        }
        return when(
                endsItem(),
                found,
                "the unit " + shown(found) + " can only follow a number or a closing bracket",
                "write `(" + previous.text() + ") " + found.text()
                        + "`, or leave it out if the value has a unit already");
    }

    /** Whether the parser would have been content with the end of the item, or had a choice. */
    private boolean endsItem() {
        return wanted.isEmpty() || wanted.equals("}");
    }

    private SyntaxFault byWhatWasWanted() {
        Set<String> kinds = vocabulary.kindsOf(item.text());
        if (previous.is(":") && !kinds.isEmpty()) {
            String message = found.endsOperand()
                    ? shown(found) + " is not a kind of " + item.text() + suggestion(kinds)
                    : "the kind of " + item.text() + " is missing after `:`";
            return new SyntaxFault(
                    found.kind() == Kind.EDGE ? previous : found, message, "write " + Wording.oneOf(kinds));
        }
        if (!endsItem()) {
            return wrongWord();
        }
        boolean betweenItems = previous.endsOperand() || previous.is("{") || previous.is("}") || index == 0;
        return betweenItems ? strangeItem() : expected("a value", form());
    }

    private SyntaxFault wrongWord() {
        if (item.is("joint")
                && wanted.equals("=")
                && !blocks.isEmpty()
                && blocks.peek().equals(item)) {
            return expected("`=`", "a joint's block holds lines such as `axis = (0, 0, 1)` and `angle = 30 deg`");
        }
        String what =
                switch (wanted) {
                    case "RULE_ID" -> "a name";
                    case "RULE_UNIT" -> "a unit";
                    case "RULE_STRING" -> "text in double quotes";
                    default -> "`" + wanted + "`";
                };
        return expected(what, form());
    }

    private SyntaxFault strangeItem() {
        Word block = blocks.isEmpty() ? Word.EDGE : blocks.peek();
        Set<String> allowed = blocks.isEmpty() ? vocabulary.topLevel() : vocabulary.contentsOf(block.text());
        String place = blocks.isEmpty() ? "at the top level of a file" : "in " + article(block.text());
        String choices = "a line " + place + " starts with " + Wording.oneOf(allowed)
                + (block.is("joint") ? " or the name of a coordinate" : "");
        if (!blocks.isEmpty() && (found.kind() == Kind.EDGE || belongsFurtherOut() && bracesAreMissing())) {
            return new SyntaxFault(
                    block,
                    "the `{` of this `" + block.text() + "` is never closed",
                    "add a `}` before " + placeOf(found));
        }
        if (found.is("}")) {
            return new SyntaxFault(found, "this `}` closes nothing", "remove it, or an earlier `}` that is too many");
        }
        List<String> homes = vocabulary.homesOf(found.text());
        if (found.kind() == Kind.KEYWORD
                && (!homes.isEmpty() || vocabulary.topLevel().contains(found.text()))) {
            String home = homes.isEmpty() ? "outside all braces" : "into the braces of " + Wording.oneOf(homes);
            return new SyntaxFault(
                    found,
                    shown(found) + " cannot stand " + place,
                    "move it " + home + ", or check the braces above it");
        }
        if (found.kind() == Kind.NAME) {
            String suggestion = suggestion(allowed);
            boolean continuesLine = found.line() == previous.line() && !previous.is("{") && !previous.is("}");
            boolean startsItem =
                    !suggestion.isEmpty() || Word.at(words, index + 1).is("=");
            if (startsItem || !continuesLine) {
                return new SyntaxFault(found, shown(found) + " is not known " + place + suggestion, choices);
            }
        }
        boolean startsLine = found.line() != previous.line() && !found.is("{");
        return new SyntaxFault(found, shown(found) + " does not fit here", startsLine ? choices : form());
    }

    private boolean belongsFurtherOut() {
        return vocabulary.topLevel().contains(found.text())
                || blocks.stream()
                        .anyMatch(block -> vocabulary.contentsOf(block.text()).contains(found.text()));
    }

    private boolean bracesAreMissing() {
        return words.stream().filter(word -> word.is("{")).count()
                > words.stream().filter(word -> word.is("}")).count();
    }

    private String suggestion(Set<String> allowed) {
        String synonym = SYNONYMS.getOrDefault(found.text().toLowerCase(Locale.ROOT), "");
        return allowed.contains(synonym)
                ? "; did you mean `" + synonym + "`?"
                : Wording.suggestion(found.text(), allowed);
    }

    /** Points at the end of the unfinished line if the parser stopped on a later one. */
    private SyntaxFault expected(String what, String help) {
        String message = "expected " + what + " after " + shown(previous) + ", but found " + shown(found);
        return new SyntaxFault(found.line() == previous.line() ? found : previous, message, help);
    }

    private String form() {
        return Forms.of(item.text())
                .map(example -> "write it like `" + example + "`")
                .orElse("a file holds `model NAME { ... }` and `study NAME: inverse_dynamics of MODEL { ... }`");
    }

    private static Optional<SyntaxFault> when(boolean applies, Word at, String message, String help) {
        return applies ? Optional.of(new SyntaxFault(at, message, help)) : Optional.empty();
    }

    private static String article(String opener) {
        return opener.equals("ground") ? "`ground`" : "a `" + opener + "`";
    }

    private static String placeOf(Word word) {
        return word.kind() == Kind.EDGE ? shown(word) : "the " + shown(word) + " on line " + word.line();
    }

    private static String shown(Word word) {
        return word.kind() == Kind.EDGE ? "the end of the file" : Spelling.quotation(word.text());
    }
}
