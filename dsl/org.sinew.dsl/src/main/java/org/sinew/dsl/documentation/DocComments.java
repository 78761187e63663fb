package org.sinew.dsl.documentation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.documentation.impl.MultiLineCommentDocumentationProvider;
import org.eclipse.xtext.nodemodel.INode;

/** Xtext's documentation provider, for which only a comment that opens with two stars counts. */
public class DocComments extends MultiLineCommentDocumentationProvider {
    @Override
    public List<INode> getDocumentationNodes(EObject element) {
        return super.getDocumentationNodes(element).stream()
                .filter(comment -> comment.getText().startsWith("/**"))
                .toList();
    }
}
