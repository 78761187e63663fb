package org.sinew.dsl.syntax;

/** A syntax error in the user's terms. */
record SyntaxFault(Word at, String message, String help) {}
