package org.sinew.dsl.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.sinew.dsl.formatting.Token.Kind;

/** Lists the tokens of a file that has no syntax error. */
final class TokenReader {
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Token> open = new ArrayDeque<>();
    private final Map<EObject, Boolean> itemStarts = new HashMap<>();

    private Gap gap = new Gap();
    private String space = "";
    private int offset;
    private boolean itemStarted;

    private TokenReader() {}

    static List<Token> read(INode root) {
        TokenReader reader = new TokenReader();
        root.getAsTreeIterable().forEach(reader::visit);
        reader.endSpace();
        reader.add(Kind.END, "");
        return reader.tokens;
    }

    private void visit(INode node) {
        itemStarted |= node.getGrammarElement() instanceof AbstractElement element
                && itemStarts.computeIfAbsent(element, key -> startsItem(element));
        if (!(node instanceof ILeafNode leaf)) {
            return;
        }
        String text = leaf.getText();
        if (leaf.isHidden() && !text.startsWith("/")) {
            space += text;
        } else if (!text.isEmpty()) {
            endSpace();
            if (leaf.isHidden()) {
                gap.comments.add(new Comment(text));
            } else {
                add(kindOf(leaf), text);
            }
        }
        offset += text.length();
    }

    private void endSpace() {
        gap.spaces.add(new Gap.Space(offset - space.length(), space));
        space = "";
    }

    private void add(Kind kind, String text) {
        Token token = new Token(kind, text, tokens.size(), gap, itemStarted);
        token.opener = open.peek();
        token.head = token.index;
        if (token.closes()) {
            Token opener = open.pop();
            opener.closer = token.index;
            token.head = opener.head;
        } else if (!itemStarted && !tokens.isEmpty()) {
            Token previous = tokens.get(token.index - 1);
            token.head = previous.opens() || previous.is(",") ? token.index : previous.head;
        }
        if (token.opens()) {
            open.push(token);
        }
        tokens.add(token);
        gap = new Gap();
        itemStarted = false;
    }

    private static Kind kindOf(ILeafNode leaf) {
        EObject element = leaf.getGrammarElement();
        if (element instanceof Keyword || element instanceof EnumLiteralDeclaration) {
            return Character.isLetter(leaf.getText().charAt(0)) ? Kind.KEYWORD : Kind.SIGN;
        }
        return switch (element instanceof RuleCall call ? call.getRule().getName() : "") {
            case "NUMBER" -> Kind.NUMBER;
            case "UNIT" -> Kind.UNIT;
            default -> Kind.WORD;
        };
    }

    /** An item is whatever the grammar lists directly between braces, or in its first rule. */
    private static boolean startsItem(AbstractElement element) {
        EObject container = element.eContainer();
        if (container instanceof AbstractRule rule) {
            return rule.equals(GrammarUtil.getGrammar(rule).getRules().get(0));
        }
        if (element instanceof Action || !(container instanceof AbstractElement outer)) {
            return false;
        }
        if (outer instanceof Group group) {
            List<AbstractElement> members = group.getElements();
            int at = members.indexOf(element);
            List<AbstractElement> before = members.subList(0, at);
            if (count(before, "{") > count(members.subList(0, at + 1), "}")) {
                return true;
            }
            if (!before.stream().allMatch(Action.class::isInstance)) {
                return false;
            }
        }
        return startsItem(outer);
    }

    private static long count(List<AbstractElement> elements, String sign) {
        return elements.stream()
                .filter(element ->
                        element instanceof Keyword keyword && keyword.getValue().equals(sign))
                .count();
    }
}
