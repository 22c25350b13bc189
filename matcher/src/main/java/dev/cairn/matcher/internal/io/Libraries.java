package dev.cairn.matcher.internal.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.jspecify.annotations.Nullable;

/**
 * Libraries are the files that a model names by {@code pathmap:}, as part of a plug-in or by a
 * mapped URL. Jobs see them as part of the model, but results need no copy of an unchanged one.
 */
public final class Libraries {
  private Libraries() {}

  public static boolean isUnchanged(Resource file) {
    Long loaded = Provenance.of(file).digest;
    return loaded != null && loaded == digestOf(file);
  }

  static boolean isNamedBy(URI link) {
    return !link.isFile() && !link.isPlatformResource();
  }

  static long digestOf(Resource file) {
    Map<EObject, Integer> numbers = new LinkedHashMap<>();
    EcoreUtil.<EObject>getAllProperContents(file, false)
        .forEachRemaining(object -> numbers.put(object, numbers.size()));
    StringBuilder text = new StringBuilder();
    for (EObject object : numbers.keySet()) {
      text.append('\n').append(object.eClass().getName());
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        if (!feature.isDerived() && !feature.isTransient() && object.eIsSet(feature)) {
          text.append('\0').append(feature.getName());
          for (Object value : StoredValues.of(object, feature)) {
            text.append('\0').append(describe(value, numbers));
          }
        }
      }
    }
    return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
        .getMostSignificantBits();
  }

  private static String describe(@Nullable Object value, Map<EObject, Integer> numbers) {
    if (value instanceof FeatureMap.Entry entry) {
      return entry.getEStructuralFeature().getName() + describe(entry.getValue(), numbers);
    } else if (value instanceof EObject target && !(value instanceof Enumerator)) {
      return numbers.containsKey(target)
          ? "@" + numbers.get(target)
          : EcoreUtil.getURI(target) + "";
    } else if (value instanceof Date date) {
      return Dates.toText(date);
    }
    return value instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(value);
  }
}
