package org.sinew.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Which keywords may stand where. It is read from the grammar, so a new construct needs no entry here. */
@Singleton
public final class Vocabulary {
    private final Set<String> topLevel;
    private final Map<String, Set<String>> contents = new LinkedHashMap<>();
    private final Set<String> properties = new HashSet<>();
    private final Map<String, Set<String>> kinds = new HashMap<>();

    @Inject
    Vocabulary(IGrammarAccess access) {
        List<ParserRule> rules = GrammarUtil.allParserRules(access.getGrammar());
        topLevel = firstKeywords(rules.get(0).getAlternatives());
        for (ParserRule rule : rules) {
            for (Keyword sign : GrammarUtil.containedKeywords(rule)) {
                if (isProperty(sign)) {
                    properties.add(sign.getValue());
                } else if (sign.getValue().equals("{") || sign.getValue().equals(":")) {
                    Set<String> following = firstKeywords(successor(sign).orElseThrow());
                    Map<String, Set<String>> table = sign.getValue().equals("{") ? contents : kinds;
                    for (String opener : firstKeywords(rule.getAlternatives())) {
                        table.computeIfAbsent(opener, key -> new LinkedHashSet<>())
                                .addAll(following);
                    }
                }
            }
        }
    }

    /** Whether this keyword of the grammar names a property: one that `=` follows at once. */
    public static boolean isProperty(Keyword keyword) {
        return successor(keyword)
                .filter(next -> next instanceof Keyword sign && sign.getValue().equals("="))
                .isPresent();
    }

    private static Optional<AbstractElement> successor(Keyword keyword) {
        return keyword.eContainer() instanceof Group group
                ? group.getElements().stream()
                        .skip(group.getElements().indexOf(keyword) + 1L)
                        .findFirst()
                : Optional.empty();
    }

    private static Set<String> firstKeywords(AbstractElement element) {
        Set<String> first = new LinkedHashSet<>();
        if (element instanceof Keyword keyword
                && Character.isLetter(keyword.getValue().charAt(0))) {
            first.add(keyword.getValue());
        } else if (element instanceof Alternatives alternatives) {
            alternatives.getElements().forEach(alternative -> first.addAll(firstKeywords(alternative)));
        } else if (element instanceof Group group) {
            group.getElements().stream()
                    .filter(member -> !(member instanceof Action))
                    .limit(1)
                    .forEach(member -> first.addAll(firstKeywords(member)));
        } else if (element instanceof Assignment assignment) {
            first.addAll(firstKeywords(assignment.getTerminal()));
        } else if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
            first.addAll(firstKeywords(call.getRule().getAlternatives()));
        } else if (element instanceof EnumLiteralDeclaration literal) {
            first.add(literal.getLiteral().getValue());
        }
        return first;
    }

    Set<String> topLevel() {
        return topLevel;
    }

    boolean namesProperty(String keyword) {
        return properties.contains(keyword);
    }

    /** The keywords that start a line in the block of {@code opener}. */
    Set<String> contentsOf(String opener) {
        return contents.getOrDefault(opener, Set.of());
    }

    /** The openers of the blocks in which {@code keyword} may start a line. */
    List<String> homesOf(String keyword) {
        return contents.keySet().stream()
                .filter(opener -> contentsOf(opener).contains(keyword))
                .toList();
    }

    /** The keywords that may follow the colon in a declaration that starts with {@code opener}. */
    Set<String> kindsOf(String opener) {
        return kinds.getOrDefault(opener, Set.of());
    }
}
