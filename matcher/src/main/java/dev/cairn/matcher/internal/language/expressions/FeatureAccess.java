package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.internal.pattern.Expr;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A feature of an object. */
public record FeatureAccess(Expr object, EStructuralFeature feature) {}
