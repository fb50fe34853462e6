package kor.tools.ci;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Prints which classes skipped tests, and why, from folders of Maven's test reports. It uses only
 * the JDK, so that {@code .ci/run} can run its source.
 */
public final class SkippedTests {
  private SkippedTests() {}

  public static void main(String[] folders)
      throws IOException, ParserConfigurationException, SAXException {
    in(List.of(folders)).forEach(System.out::println);
  }

  static SortedSet<String> in(List<String> folders)
      throws IOException, ParserConfigurationException, SAXException {
    SortedSet<String> lines = new TreeSet<>();
    for (String folder : folders) {
      File[] reports = new File(folder).listFiles((in, name) -> name.matches("TEST-.*\\.xml"));
      if (reports == null || reports.length == 0) {
        throw new IOException("There are no test reports in " + folder);
      }
      for (File report : reports) {
        Document suite = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report);
        String testClass = report.getName().replaceAll("^TEST-(.*\\.)?(.+)\\.xml$", "$2");
        // An assumption that fails before all of a class's tests leaves no other trace.
        if (suite.getElementsByTagName("testcase").getLength() == 0) {
          lines.add(testClass + ": None of its tests ran.");
        }
        NodeList skips = suite.getElementsByTagName("skipped");
        for (int i = 0; i < skips.getLength(); i++) {
          lines.add(testClass + ": " + reason((Element) skips.item(i)));
        }
      }
    }
    return lines;
  }

  /** A disabled test has a message, and a failed assumption a stack trace. */
  private static String reason(Element skip) {
    return (skip.getAttribute("message") + "\n" + skip.getTextContent())
        .strip()
        .lines()
        .findFirst()
        .orElse("No reason was given.")
        .replaceFirst(".*Assumption failed: ", "");
  }
}
