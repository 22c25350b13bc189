package dev.cairn.formats.internal;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.internal.io.Locations;
import dev.cairn.matcher.internal.io.PackageFamily;
import dev.cairn.matcher.internal.io.StoredValues;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** A metamodel with every kind of feature, and random models of it. */
public final class Shop {
  public static final Path FILE =
      Path.of(System.getProperty("cairn.root"), "formats/src/test/resources/shop.emf");
  public static final EPackage METAMODEL = Models.loadMetamodel(FILE);

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "no",
          "null",
          "~",
          "007",
          "1e3",
          "2030-01-31",
          "a: b",
          "a #b",
          "- x",
          "[a, b]",
          "{",
          "*a",
          "&a",
          "!a",
          "<<",
          "\"",
          "'",
          "\\",
          "a\nb\n",
          "\t",
          "é\u0085\u2028",
          "\uD83D\uDE00",
          "//@items.0",
          "/",
          "a#b",
          "$ref",
          "eClass",
          "x ",
          "a,b",
          "a:",
          "?",
          "k".repeat(1100));

  private final Random random;
  private final List<EObject> objects = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();

  private Shop(long seed) {
    random = new Random(seed);
  }

  public static Resource random(long seed, Path place) {
    Shop shop = new Shop(seed);
    Resource model = new XMIResourceImpl(Locations.uriOf(place));
    model.getContents().add(shop.create((EClass) METAMODEL.getEClassifier("Shop"), 0));
    shop.objects.forEach(shop::link);
    return model;
  }

  private EObject create(EClass type, int depth) {
    EObject object = EcoreUtil.create(type);
    objects.add(object);
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      for (int i = random.nextInt(feature.isMany() ? 4 : 2); i > 0 && !feature.isDerived(); i--) {
        if (feature instanceof EAttribute attribute) {
          Object value = value(attribute.getEAttributeType());
          if (!attribute.isID() || ids.add((String) value)) {
            add(object, feature, value);
          }
        } else if (((EReference) feature).isContainment() && depth < 3) {
          List<EClass> kinds =
              PackageFamily.classesOf(PackageFamily.of(METAMODEL)).stream()
                  .filter(kind -> !kind.isAbstract() && !kind.isInterface())
                  .filter(
                      kind ->
                          feature.getName().equals("extra")
                              ? kind.getName().equals("Item")
                              : ((EClass) feature.getEType()).isSuperTypeOf(kind))
                  .toList();
          add(object, feature, create(pick(kinds), depth + 1));
        }
      }
    }
    return object;
  }

  private void link(EObject object) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      List<EObject> targets = objects.stream().filter(reference.getEType()::isInstance).toList();
      boolean isLink = !reference.isContainment() && !reference.isContainer() && !targets.isEmpty();
      for (int i = random.nextInt(4); i > 0 && isLink; i--) {
        add(object, reference, pick(targets));
      }
    }
  }

  private Object value(EDataType type) {
    return switch (type.getName()) {
      case "EInt", "EIntegerObject" -> random.nextInt();
      case "ELong" -> random.nextLong();
      case "EShort" -> (short) random.nextInt();
      case "EByte" -> (byte) random.nextInt();
      case "EDouble" ->
          pick(List.of(random.nextGaussian(), 1e300, 1e-7, 5.0, Double.NEGATIVE_INFINITY));
      case "EFloat" -> random.nextFloat();
      case "EBoolean" -> random.nextBoolean();
      case "EChar" -> pick(List.of('a', '7', ' ', '\n', 'é'));
      case "EBigDecimal" -> BigDecimal.valueOf(random.nextLong(), random.nextInt(-3, 30));
      case "EBigInteger" -> new BigInteger(100, random);
      case "EDate" -> new Date(1000 * random.nextLong(2_000_000_000L, 4_000_000_000L));
      case "EByteArray" -> pick(TEXTS).getBytes(StandardCharsets.UTF_8);
      case "Size" -> pick(((EEnum) type).getELiterals());
      default -> random.nextBoolean() ? pick(TEXTS) : "n" + random.nextInt(1000);
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void add(EObject object, EStructuralFeature feature, Object value) {
    if (feature.isMany()) {
      StoredValues.list(object, feature).add(value);
    } else {
      object.eSet(feature, value);
    }
  }

  /** Returns a model as stock EMF writes it, for comparisons. */
  public static String dump(Resource model) throws IOException {
    XMIResourceImpl copy =
        new XMIResourceImpl() {
          @Override
          public String getURIFragment(EObject object) {
            return "/" + EcoreUtil.getRelativeURIFragmentPath(null, object);
          }
        };
    copy.getContents().addAll(EcoreUtil.copyAll(model.getContents()));
    StringWriter text = new StringWriter();
    copy.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
    return text.toString();
  }
}
