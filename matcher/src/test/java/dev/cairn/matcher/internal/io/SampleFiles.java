package dev.cairn.matcher.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cairn.matcher.diagnostic.InputException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** Writes small metamodels and models. The given content always starts on line 2. */
record SampleFiles(Path folder) {
  static final String ECORE = "ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//";
  static final String NAMESPACES =
      " xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI'"
          + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:t='urn:tree'";

  static String type(String name, String properties, String... features) {
    return "<eClassifiers xsi:type='ecore:EClass' name='%s' %s>%s</eClassifiers>"
        .formatted(name, properties, String.join("", features));
  }

  static String attribute(String name, String type, String properties) {
    return "<eStructuralFeatures xsi:type='ecore:EAttribute' name='%s' eType='%s' %s/>"
        .formatted(name, type, properties);
  }

  static String reference(String name, String type, String properties) {
    return "<eStructuralFeatures xsi:type='ecore:EReference' name='%s' eType='%s' %s/>"
        .formatted(name, type, properties);
  }

  static InputException faultOf(ThrowingCallable action) {
    InputException fault = catchThrowableOfType(InputException.class, action);
    assertThat(fault).as("the reported fault").isNotNull();
    return fault;
  }

  static Object get(Object object, String feature) {
    EObject owner = (EObject) object;
    return owner.eGet(owner.eClass().getEStructuralFeature(feature), false);
  }

  static List<Object> list(Object object, String feature) {
    return List.copyOf(((InternalEList<?>) get(object, feature)).basicList());
  }

  Path write(String name, String text) {
    Path file = folder.resolve(name);
    AtomicFiles.writeText(file, text);
    return file;
  }

  Path ecore(String name, String content) {
    return write(
        name + ".ecore",
        "<ecore:EPackage xmlns:ecore='http://www.eclipse.org/emf/2002/Ecore'%s name='%s'"
                .formatted(NAMESPACES, name)
            + " nsURI='urn:%s' nsPrefix='%s'>\n%s\n</ecore:EPackage>"
                .formatted(name, name, content));
  }

  Path treeEcore() {
    return ecore(
        "tree",
        type(
                "Node",
                "",
                attribute("name", ECORE + "EString", "iD='true'"),
                attribute("size", ECORE + "EInt", "lowerBound='1'"),
                attribute("payload", ECORE + "EJavaObject", ""),
                attribute("javaClass", ECORE + "EJavaClass", ""),
                reference("children", "#//Node", "upperBound='-1' containment='true'"),
                reference("stones", "#//Stone", "upperBound='-1' containment='true'"),
                reference("shapes", "#//Shape", "upperBound='-1' containment='true'"),
                reference("next", "#//Node", ""),
                reference("near", "#//Node", "resolveProxies='false'"),
                reference("friends", "#//Node", "upperBound='-1'"),
                reference("boss", "#//Node", "eOpposite='#//Node/staff'"),
                reference("staff", "#//Node", "upperBound='-1' eOpposite='#//Node/boss'"),
                reference(
                    "kind", "ecore:EClass http://www.eclipse.org/emf/2002/Ecore#//EClass", ""))
            + type("Stone", "")
            + type("Shape", "abstract='true'"));
  }

  Path model(String name, String content) {
    return write(name, "<t:Node" + NAMESPACES + ">\n" + content + "\n</t:Node>\n");
  }
}
