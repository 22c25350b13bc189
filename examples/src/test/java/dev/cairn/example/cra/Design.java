package dev.cairn.example.cra;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A class model read as plain XML, and scored by the contest's definition. It uses neither Cairn
 * nor EMF.
 */
record Design(List<Element> features, List<Element> classes) {
  static Design read(Path file) throws IOException, ParserConfigurationException, SAXException {
    Document document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    return new Design(elements(document, "features"), elements(document, "classes"));
  }

  List<String> classNames() {
    return classes.stream().map(owner -> owner.getAttribute("name")).toList();
  }

  /** Returns the places of the features of each class. */
  List<List<Integer>> partition() {
    return classes.stream().map(owner -> places(owner, "encapsulates")).toList();
  }

  double index(List<List<Integer>> partition) {
    double index = 0;
    for (int i = 0; i < partition.size(); i++) {
      for (int j = 0; j < partition.size(); j++) {
        List<Integer> from = partition.get(i);
        List<Integer> to = partition.get(j);
        double ratios =
            ratio(links(from, to, "dataDependency"), methods(from) * (to.size() - methods(to)))
                + ratio(links(from, to, "functionalDependency"), methods(from) * (methods(to) - 1));
        index += i == j ? ratios : -ratios;
      }
    }
    return index;
  }

  /** Tries every way to add the features from the given one on to the partition. */
  double bestIndex(List<List<Integer>> partition, int feature) {
    if (feature == features.size()) {
      return index(partition);
    }
    partition.add(new ArrayList<>(List.of(feature)));
    double best = bestIndex(partition, feature + 1);
    partition.remove(partition.size() - 1);
    for (List<Integer> members : List.copyOf(partition)) {
      members.add(feature);
      best = Math.max(best, bestIndex(partition, feature + 1));
      members.remove(members.size() - 1);
    }
    return best;
  }

  private long methods(List<Integer> members) {
    return members.stream()
        .filter(place -> features.get(place).getAttribute("xsi:type").endsWith(":Method"))
        .count();
  }

  private long links(List<Integer> from, List<Integer> to, String reference) {
    return from.stream()
        .flatMap(place -> places(features.get(place), reference).stream())
        .filter(to::contains)
        .count();
  }

  private static double ratio(long links, long possible) {
    return possible == 0 ? 0 : (double) links / possible;
  }

  private static List<Integer> places(Element holder, String reference) {
    return Arrays.stream(holder.getAttribute(reference).split(" "))
        .filter(link -> !link.isEmpty())
        .map(link -> Integer.valueOf(link.substring("//@features.".length())))
        .toList();
  }

  private static List<Element> elements(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
