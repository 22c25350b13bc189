/**
 * What the plain API must know of EMF Transaction to stay right on a model that it guards. The
 * library is reached by reflection, since a program may have any version of it, or none.
 */
@NullMarked
package dev.cairn.dse.internal.domain;

import org.jspecify.annotations.NullMarked;
