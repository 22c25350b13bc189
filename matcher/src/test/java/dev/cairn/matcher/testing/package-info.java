/**
 * A metamodel with every awkward kind of feature, and random models and edits for property tests.
 */
@NullMarked
package dev.cairn.matcher.testing;

import org.jspecify.annotations.NullMarked;
