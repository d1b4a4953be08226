package org.wordish.docs.document.doctree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;

/**
 * A tree at rest, in a few arrays. It takes a fraction of the memory of its nodes, and since it
 * cannot be changed, any thread may unpack a tree of its own from it, any number of times.
 */
public final class PackedTree {
  private static final Tag[] TAGS = Tag.values();

  // What a node starts with, unless that is the number of its tag.
  private static final int TEXT = -1;
  private static final int MARKED_TEXT = -2;
  private static final int NEW_LINE = -3;
  private static final int NEW_FILE = -4;

  /** For each node in document order: its position if that is new, its kind, and its sizes. */
  private final int[] shape;

  /** The files and the attributes, in the same order. */
  private final Object[] values;

  private final String text;

  private PackedTree(Packer packer) {
    shape = Arrays.copyOf(packer.shape, packer.size);
    values = packer.values.toArray();
    text = packer.text.toString();
  }

  public static PackedTree of(Element tree) {
    Packer packer = new Packer();
    packer.add(tree);
    return new PackedTree(packer);
  }

  /** Some elements of a tree, as the children of an empty document. */
  public static PackedTree ofParts(Element tree, List<Element> parts) {
    Packer packer = new Packer();
    packer.moveTo(tree.position());
    packer.open(new Element(Tag.DOCUMENT, tree.position()), parts.size());
    parts.forEach(packer::add);
    return new PackedTree(packer);
  }

  public Element unpack() {
    return (Element) new Unpacker().next();
  }

  private static final class Packer {
    final List<Object> values = new ArrayList<>();
    final StringBuilder text = new StringBuilder();
    int[] shape = new int[1024];
    int size;
    private @Nullable SourceFile file;
    private int line;

    void add(Node node) {
      moveTo(node.position());
      if (node instanceof Element element) {
        open(element, element.childCount());
        for (int i = 0; i < element.childCount(); i++) {
          add(element.childAt(i));
        }
      } else {
        String marked = ((Text) node).marked();
        put(marked.length() == node.text().length() ? TEXT : MARKED_TEXT, marked.length());
        text.append(marked);
      }
    }

    void moveTo(Position position) {
      if (!position.file().equals(file)) {
        file = position.file();
        values.add(file);
        put(NEW_FILE, position.line());
      } else if (position.line() != line) {
        put(NEW_LINE, position.line());
      }
      line = position.line();
    }

    @SuppressWarnings("EnumOrdinal") // The numbers never leave this process.
    void open(Element element, int children) {
      Object[] attributes = element.attributes();
      put(element.tag().ordinal() | attributes.length << Byte.SIZE, children);
      for (Object keyOrValue : attributes) {
        values.add(keyOrValue);
      }
    }

    private void put(int kind, int number) {
      if (size == shape.length) {
        shape = Arrays.copyOf(shape, 2 * size);
      }
      shape[size++] = kind;
      shape[size++] = number;
    }
  }

  private final class Unpacker {
    private int inShape;
    private int inValues;
    private int inText;
    private Position position = ((SourceFile) values[0]).at(0);

    Node next() {
      int kind = shape[inShape++];
      int number = shape[inShape++];
      if (kind == NEW_LINE || kind == NEW_FILE) {
        position =
            (kind == NEW_FILE ? (SourceFile) values[inValues++] : position.file()).at(number);
        kind = shape[inShape++];
        number = shape[inShape++];
      }
      if (kind == TEXT || kind == MARKED_TEXT) {
        inText += number;
        String run = text.substring(inText - number, inText);
        return kind == TEXT ? new Text(run, position) : Text.ofMarked(run, position);
      }
      Element element =
          new Element(TAGS[kind & 0xff], position, values, inValues, kind >> Byte.SIZE, number);
      inValues += kind >> Byte.SIZE;
      for (int i = 0; i < number; i++) {
        element.add(next());
      }
      return element;
    }
  }
}
