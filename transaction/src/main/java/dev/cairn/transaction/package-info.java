/** Plans, triggers and queries on a model that threads share through EMF Transaction. */
@NullMarked
package dev.cairn.transaction;

import org.jspecify.annotations.NullMarked;
