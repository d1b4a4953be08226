import org.dom4j.Document;
import org.dom4j.DocumentException;
import org.dom4j.DocumentHelper;
import org.wordish.docs.Wordish;

class Doctree {
  public static void main(String[] args) throws DocumentException {
    Document doctree =
        DocumentHelper.parseText(
            """
            <document>
              <directive type="sourcecode" value="sh" can_abort="1">~$ false</directive>
              <directive type="test_report"/>
            </document>""");

    Wordish.Processed processed = Wordish.create().process(doctree);
    System.out.println(processed.report());
    System.out.println(processed.doctree().asXML());
  }
}
