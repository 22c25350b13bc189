package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xml.namespace.XMLNamespacePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;

/** XML that follows a schema, which a metamodel describes in ExtendedMetaData annotations. */
final class SchemaXml {
  private SchemaXml() {}

  /** Returns the annotations' meaning, with packages looked up by the function. */
  static ExtendedMetaData metaData(Function<@Nullable String, @Nullable EPackage> packages) {
    return new BasicExtendedMetaData(new EPackageRegistryImpl()) {
      @Override
      public @Nullable EPackage getPackage(@Nullable String namespace) {
        if (XMLNamespacePackage.eNS_URI.equals(namespace)) {
          return XMLNamespacePackage.eINSTANCE;
        }
        return XML_SCHEMA_URI.equals(namespace)
            ? XMLTypePackage.eINSTANCE
            : packages.apply(namespace);
      }
    };
  }

  /** Returns the annotations' meaning for the packages of a model. */
  static ExtendedMetaData metaDataOf(Resource model) {
    Set<EPackage> packages = new LinkedHashSet<>();
    for (Iterator<EObject> all = EcoreUtil.getAllProperContents(model, false); all.hasNext(); ) {
      EPackage home = all.next().eClass().getEPackage();
      if (!packages.contains(home)) {
        packages.addAll(PackageFamily.of(home));
        packages.add(home);
      }
    }
    return metaData(
        nsUri ->
            nsUri == null
                ? withoutNamespace(packages)
                : packages.stream()
                    .filter(each -> nsUri.equals(each.getNsURI()))
                    .findFirst()
                    .orElse(null));
  }

  static @Nullable EPackage withoutNamespace(Collection<EPackage> packages) {
    for (EPackage metamodel : packages) {
      if ("false"
          .equals(
              EcoreUtil.getAnnotation(metamodel, ExtendedMetaData.ANNOTATION_URI, "qualified"))) {
        return metamodel;
      }
    }
    return null;
  }

  /** Tells whether a root element is that of the schema, and not the name of a class as in XMI. */
  static boolean isRoot(EPackage metamodel, String element, boolean declaresXmi) {
    if (!isAnnotated(metamodel)
        || (declaresXmi && metamodel.getEClassifier(element) instanceof EClass)) {
      return false;
    }
    ExtendedMetaData names = ExtendedMetaData.INSTANCE;
    EClass documentRoot = names.getDocumentRoot(metamodel);
    if (documentRoot == null) {
      return names.getType(metamodel, element) != null;
    }
    return !(metamodel.getEClassifier(element) instanceof EClass)
        || documentRoot.getEStructuralFeatures().stream()
            .anyMatch(feature -> element.equals(names.getName(feature)));
  }

  /** Tells whether a schema has a root element for the model. */
  static boolean canHold(Resource model) {
    if (model.getContents().size() != 1) {
      return false;
    }
    EClass type = model.getContents().get(0).eClass();
    ExtendedMetaData names = ExtendedMetaData.INSTANCE;
    EClass documentRoot =
        isAnnotated(type.getEPackage()) ? names.getDocumentRoot(type.getEPackage()) : null;
    return documentRoot != null
        && documentRoot.getEReferences().stream().anyMatch(root -> root.getEType() == type);
  }

  /** Returns the model without the object that stands for the XML document, as a copy. */
  static Resource withoutDocumentRoot(Resource model, Path file) {
    List<EObject> roots = model.getContents();
    if (roots.size() != 1 || !ExtendedMetaData.INSTANCE.isDocumentRoot(roots.get(0).eClass())) {
      return model;
    }
    Resource copy = new XMIResourceImpl(model.getURI());
    copy.getContents()
        .addAll(
            EcoreUtil.copyAll(
                roots.get(0).eContents().stream()
                    .filter(child -> !(child instanceof Map.Entry))
                    .toList()));
    for (Iterator<EObject> all = EcoreUtil.getAllProperContents(copy, false); all.hasNext(); ) {
      requireOwnFeatures(all.next(), file);
    }
    return copy;
  }

  private static void requireOwnFeatures(EObject object, Path file) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (FeatureMapUtil.isFeatureMap(attribute) && !attribute.isDerived()) {
        for (FeatureMap.Entry entry : (FeatureMap) object.eGet(attribute)) {
          if (object.eClass().getFeatureID(entry.getEStructuralFeature()) < 0) {
            throw new InputException(
                Position.of(file.toString()),
                "cannot save the model: only the schema's own XML can hold the mixed text, wildcards and substitutions in "
                    + object.eClass().getName()
                    + "; name an .xml file");
          }
        }
      }
    }
  }

  private static boolean isAnnotated(EPackage metamodel) {
    for (EClassifier type : metamodel.getEClassifiers()) {
      if (type instanceof EClass && type.getEAnnotation(ExtendedMetaData.ANNOTATION_URI) != null) {
        return true;
      }
    }
    return false;
  }
}
