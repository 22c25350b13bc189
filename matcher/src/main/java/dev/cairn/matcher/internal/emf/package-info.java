/** Reads EMF models, and keeps a fact store equal to one while it is edited. */
@NullMarked
package dev.cairn.matcher.internal.emf;

import org.jspecify.annotations.NullMarked;
