package org.sinew.dsl.generator.extract;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** A stretch of a file's text. */
record Span(int start, int end) {
    static Span of(EObject element) {
        INode node = NodeModelUtils.findActualNodeFor(element);
        return new Span(node.getOffset(), node.getEndOffset());
    }

    static String textAround(EObject element) {
        return NodeModelUtils.getNode(element).getRootNode().getText();
    }

    /** The element with its comments: those on the lines straight above it, and those after it on its last line. */
    static Span withComments(EObject element) {
        Span own = of(element);
        ICompositeNode root = NodeModelUtils.getNode(element).getRootNode();
        String text = root.getText();
        int start = own.start;
        for (ILeafNode leaf = leafAt(root, start - 1);
                leaf != null && leaf.isHidden();
                leaf = leafAt(root, leaf.getTotalOffset() - 1)) {
            if (!leaf.getText().isBlank()) {
                boolean apart = text.substring(
                                        leaf.getTotalOffset()
                                                + leaf.getText().stripTrailing().length(),
                                        start)
                                .chars()
                                .filter(c -> c == '\n')
                                .count()
                        > 1;
                if (apart
                        || !text.substring(lineStart(text, leaf.getTotalOffset()), leaf.getTotalOffset())
                                .isBlank()) {
                    break;
                }
                start = leaf.getTotalOffset();
            }
        }
        int end = own.end;
        for (ILeafNode leaf = leafAt(root, end);
                leaf != null && leaf.isHidden() && text.lastIndexOf('\n', leaf.getTotalOffset() - 1) < end;
                leaf = leafAt(root, leaf.getTotalEndOffset())) {
            end = leaf.getText().isBlank()
                    ? end
                    : leaf.getTotalOffset() + leaf.getText().stripTrailing().length();
        }
        return new Span(start, end);
    }

    private static @Nullable ILeafNode leafAt(ICompositeNode root, int offset) {
        return offset < 0 || offset >= root.getTotalEndOffset()
                ? null
                : NodeModelUtils.findLeafNodeAtOffset(root, offset);
    }

    static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** Widened to whole lines if nothing else is on them. */
    Span wholeLines(String text) {
        int from = lineStart(text, start);
        int to = text.indexOf('\n', end);
        return to >= 0
                        && text.substring(from, start).isBlank()
                        && text.substring(end, to).isBlank()
                ? new Span(from, to + 1)
                : this;
    }
}
