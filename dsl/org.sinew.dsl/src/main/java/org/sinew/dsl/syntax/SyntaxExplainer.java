package org.sinew.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.syntax.Word.Kind;
import org.sinew.dsl.units.Units;

/** Puts the place where the parser stopped into words, trying the likeliest slips first. */
final class SyntaxExplainer {
    /** Words from other tools, which no edit distance would find. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("com", "center"),
            Map.entry("center_of_mass", "center"),
            Map.entry("mass_center", "center"),
            Map.entry("weight", "mass"),
            Map.entry("segment", "body"),
            Map.entry("param", "parameter"),
            Map.entry("mesh", "surface"),
            Map.entry("orientation", "rotation"),
            Map.entry("force", "strength"),
            Map.entry("max_isometric_force", "strength"),
            Map.entry("use", "import"),
            Map.entry("macro", "template"),
            Map.entry("def", "template"),
            Map.entry("function", "template"),
            Map.entry("foreach", "for"),
            Map.entry("assert", "require"),
            Map.entry("delete", "remove"),
            Map.entry("override", "replace"),
            Map.entry("hinge", "revolute"),
            Map.entry("pin", "revolute"),
            Map.entry("slider", "prismatic"),
            Map.entry("ball", "spherical"),
            Map.entry("fixed", "weld"));

    /** What a line that has only a name and a value probably lacks, in each kind of block. */
    private static final Map<String, String> LIKELIEST_KEYWORD =
            Map.of("model", "parameter", "body", "point", "ground", "point", "study", "set", "track", "weight");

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
        this.index = culprit(words, stop);
        this.found = Word.at(words, index);
        this.previous = Word.at(words, index - 1);
        words.subList(0, index).forEach(this::pass);
    }

    private static int culprit(List<Word> words, ParserStops.Stop stop) {
        int index = (int)
                words.stream().filter(word -> word.offset() < stop.offset()).count();
        Word before = Word.at(words, index - 1);
        boolean valueWanted = before.kind() == Kind.KEYWORD
                || before.isOperator()
                || before.compares()
                || Stream.of("=", "(", "[", ",", "->").anyMatch(before::is)
                || (before.is(":") && Word.at(words, index - 3).is("constraint"));
        // The parser looks past a name to tell it from a call, and blames the name for what it finds there.
        return valueWanted && stop.wanted().isEmpty() && Word.at(words, index).kind() == Kind.NAME ? index + 1 : index;
    }

    private void pass(Word word) {
        if (word.is("{")) {
            blocks.push(item);
        } else if (word.is("}")) {
            blocks.poll();
        } else if (word.is("(") || word.is("[")) {
            brackets.push(word);
        } else if (word.is(")") || word.is("]")) {
            brackets.poll();
        } else if (word.kind() == Kind.KEYWORD && Forms.of(word.text()).isPresent()) {
            item = word;
        }
    }

    SyntaxFault explain() {
        if (found.kind() == Kind.STRAY) {
            return StrayWords.explain(found);
        }
        if (found.kind() == Kind.TOO_LONG) {
            return words.size() == 1
                            && found.text().length() > InputLimit.WORDS.most()
                            && !found.text().matches("\\w*+|\".*+")
                    ? new SyntaxFault(
                            found,
                            InputLimit.WORDS.exceededBy("this file"),
                            "make repeated parts with loops and templates, and read long lists from files")
                    : new SyntaxFault(
                            found,
                            InputLimit.WORD.exceededBy("this word"),
                            "shorten it, or add the spaces or the quotation mark that it lacks");
        }
        if (found.kind() == Kind.TOO_DEEP) {
            return new SyntaxFault(
                    found,
                    "this value is too long or too deeply nested: the limits are " + InputLimit.BRACKETS.amount()
                            + " and " + InputLimit.CHAIN.amount() + " in a chain",
                    "give parts of it names with `parameter` or `measure`, or read it from a `table`");
        }
        return lineTakenAsValue()
                .or(() -> new ReuseSlips(words, index, item, wanted).explain(innermostBlock(), brackets.size()))
                .or(this::inTemplateSyntax)
                .or(this::missingName)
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

    /** The brackets of a template and of an instance hold names, which those of a value do not. */
    private Optional<SyntaxFault> inTemplateSyntax() {
        boolean startsEntry = brackets.size() == 1
                && Stream.of("(", ",")
                        .anyMatch(sign ->
                                previous.is(sign) || Word.at(words, index - 2).is(sign));
        if (startsEntry
                && (item.is("instance") || item.is("include"))
                && (wanted.equals("=") || !(previous.endsOperand() || found.is(")")))) {
            return when(true, found, "each argument is given by name, as `NAME = VALUE`", form());
        } else if (startsEntry && item.is("template") && wanted.equals(":")) {
            return when(true, previous, "the parameter " + shown(previous) + " needs a type after `:`", form());
        } else if (found.is(">") && item.is("path")) {
            return when(true, found, "`>` has no meaning here", "join the points of a path with `->`");
        }
        return when(
                found.is("=") && (item.is("if") || item.is("require")), found, "`=` does not compare", "write `==`");
    }

    /** In `force on hand` and `fdk hip.tx`, what comes after the name is taken for it. */
    private Optional<SyntaxFault> missingName() {
        boolean afterDeclaredName =
                previous.kind() == Kind.NAME && Word.at(words, index - 2).equals(item);
        if (afterDeclaredName && item.is("set") && found.is(".")) {
            return when(
                    true,
                    previous,
                    "`set` can only change a parameter",
                    "declare a `parameter` in the model and use it there; to move a coordinate, write `drive`");
        }
        boolean formula =
                (item.is("fdk") || item.is("measure") || item.is("constraint")) && (found.is(".") || found.is("("));
        return when(
                afterDeclaredName && (formula || previous.text().equals(wanted)),
                previous,
                "this `" + item.text() + "` needs a name before " + shown(previous),
                form());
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
        if (found.kind() == Kind.NAME && Units.isSymbol(found.text())) {
            return misplacedUnit();
        }
        if (found.kind() == Kind.NUMBER || found.kind() == Kind.NAME || found.is("(")) {
            return Optional.of(expected("`,` or an operator", "put commas between entries, and `*` between factors"));
        }
        return when(
                true,
                open,
                "this " + shown(open) + " is never closed",
                "add a `" + (open.is("(") ? ")" : "]") + "` before " + shown(found));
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
                factor && endsItem() && !item.is("recruitment"),
                found,
                "an operator is missing between " + shown(previous) + " and " + shown(found),
                "write `*` to multiply; a vector has brackets and commas, as in `(0, 10, 0) mm`");
    }

    private Optional<SyntaxFault> commaOutsideBrackets(Word next) {
        if (item.is("path")
                && !(next.spelledAsKeyword() && Word.at(words, index + 2).is("="))) {
            return when(true, found, "the points of a path are joined by `->`, not by commas", form());
        }
        if (!endsItem() && (item.is("for") || item.is("require"))) {
            return Optional.of(wrongWord());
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
                endsItem() || !brackets.isEmpty(),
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
            String message = found.endsOperand() || SYNONYMS.containsKey(found.text())
                    ? shown(found) + " is not a kind of " + item.text() + suggestion(kinds)
                    : "the kind of " + item.text() + " is missing after `:`";
            return new SyntaxFault(
                    found.kind() == Kind.EDGE ? previous : found, message, "write " + Wording.oneOf(kinds));
        }
        if (previous.is("*") && found.is("*")) {
            return new SyntaxFault(found, "`**` is not an operator", "write a power with `^`");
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
                    case "RULE_NUMBER" -> "a number";
                    case "RULE_UNIT" -> "a unit";
                    case "RULE_STRING" -> "text in double quotes";
                    default -> "`" + wanted + "`";
                };
        return expected(what, form());
    }

    private Word innermostBlock() {
        return blocks.isEmpty() ? Word.EDGE : blocks.peek();
    }

    private SyntaxFault strangeItem() {
        Word block = innermostBlock();
        Set<String> allowed = blocks.isEmpty() ? vocabulary.topLevel() : vocabulary.contentsOf(block.text());
        String place = blocks.isEmpty() ? "at the top level of a file" : "in " + article(block.text());
        String choices = "a line " + place + " starts with " + Wording.oneOf(allowed)
                + (block.is("joint") ? " or the name of a coordinate" : "");
        if (!blocks.isEmpty() && (found.kind() == Kind.EDGE || (belongsFurtherOut() && bracesAreMissing()))) {
            return new SyntaxFault(
                    block,
                    "the `{` of this `" + block.text() + "` is never closed",
                    "add a `}` before " + placeOf(found));
        }
        if (found.is("}")) {
            return new SyntaxFault(found, "this `}` closes nothing", "remove it, or an earlier `}` that is too many");
        }
        // A loop or a condition holds only what the block round it may hold, so it is no place to move anything to.
        List<String> homes = vocabulary.homesOf(found.text()).stream()
                .filter(home -> !home.equals("for") && !home.equals("if"))
                .toList();
        boolean unknown = found.kind() == Kind.NAME
                || (found.kind() == Kind.KEYWORD
                        && Word.at(words, index + 1).is("=")
                        && !vocabulary.namesProperty(found.text()));
        if (!unknown
                && found.kind() == Kind.KEYWORD
                && (!homes.isEmpty() || vocabulary.topLevel().contains(found.text()))) {
            return misplacedKeyword(block, place, homes);
        }
        return unknown ? unknownWord(block, allowed, place, choices) : misfit(choices);
    }

    private SyntaxFault misplacedKeyword(Word block, String place, List<String> homes) {
        String home = homes.isEmpty() ? "outside all braces" : "into the braces of " + Wording.oneOf(homes);
        boolean conditionalValue =
                (block.is("if") && vocabulary.namesProperty(found.text())) || (found.is("if") && !blocks.isEmpty());
        return new SyntaxFault(
                found,
                shown(found) + " cannot stand " + place,
                conditionalValue ? ReuseSlips.CHOOSE : "move it " + home + ", or check the braces above it");
    }

    private SyntaxFault unknownWord(Word block, Set<String> allowed, String place, String choices) {
        Word next = Word.at(words, index + 1);
        String suggestion = suggestion(allowed);
        if (suggestion.isEmpty() && !next.is("=") && !startsLine() && !previous.is("{") && !previous.is("}")) {
            return misfit(choices);
        }
        String keyword = next.is("=") ? LIKELIEST_KEYWORD.get(block.text()) : null;
        if (block.is("study") && next.is(".")) {
            keyword = "drive";
        }
        boolean lacksKeyword = keyword != null && suggestion.isEmpty();
        return new SyntaxFault(
                found,
                shown(found) + " is not known " + place + suggestion,
                (lacksKeyword ? "perhaps `" + keyword + "` is missing before it; " : "") + choices);
    }

    private SyntaxFault misfit(String choices) {
        return new SyntaxFault(
                found, shown(found) + " does not fit here", startsLine() && !found.is("{") ? choices : form());
    }

    private boolean startsLine() {
        return found.line() != previous.line();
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
        return opener.equals("ground") ? "`ground`" : (opener.matches("[aeiou].*") ? "an `" : "a `") + opener + "`";
    }

    private static String placeOf(Word word) {
        return word.kind() == Kind.EDGE ? shown(word) : "the " + shown(word) + " on line " + word.line();
    }

    private static String shown(Word word) {
        return word.kind() == Kind.EDGE ? "the end of the file" : Spelling.quotation(word.text());
    }
}
