package org.wordish.docs.document.doctree;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;

/** A node with a tag, attributes and children. */
public final class Element extends Node {
  private static final Object[] NO_ATTRIBUTES = {};
  private static final Node[] NO_CHILDREN = {};

  private final Tag tag;

  /** The first {@code count} are in use. Every pass walks these, and a list would slow it down. */
  private Node[] children = NO_CHILDREN;

  private int count;

  /** Keys and values in turn. An element has so few that a search beats a map in time and space. */
  private Object[] attributes = NO_ATTRIBUTES;

  public Element(Tag tag, Position position) {
    super(position);
    this.tag = tag;
  }

  public Element(Tag tag, Position position, String text) {
    this(tag, position);
    addText(text);
  }

  /** With the attributes in a part of an array, and with room for its children. */
  Element(Tag tag, Position position, Object[] values, int from, int length, int room) {
    this(tag, position);
    if (length > 0) {
      attributes = new Object[length];
      System.arraycopy(values, from, attributes, 0, length);
    }
    if (room > 0) {
      children = new Node[room];
    }
  }

  Object[] attributes() {
    return attributes;
  }

  public Tag tag() {
    return tag;
  }

  @SuppressWarnings("unchecked") // set() stores only a T under a Key<T>.
  public <T> @Nullable T get(Key<T> key) {
    int index = indexOf(key);
    return index < 0 ? null : (T) attributes[index + 1];
  }

  public <T> T get(Key<T> key, T absent) {
    T value = get(key);
    return value == null ? absent : value;
  }

  public boolean has(Key<?> key) {
    return indexOf(key) >= 0;
  }

  private int indexOf(Key<?> key) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i] == key) {
        return i;
      }
    }
    return -1;
  }

  /** Values are shared between copies, so they must be immutable. */
  public <T> Element set(Key<T> key, T value) {
    int index = indexOf(key);
    if (index < 0) {
      index = attributes.length;
      attributes = Arrays.copyOf(attributes, index + 2);
      attributes[index] = key;
    }
    attributes[index + 1] = value;
    return this;
  }

  public void unset(Key<?> key) {
    int index = indexOf(key);
    if (index >= 0) {
      Object[] rest = Arrays.copyOf(attributes, attributes.length - 2);
      System.arraycopy(attributes, index + 2, rest, index, rest.length - index);
      attributes = rest;
    }
  }

  /** A new list of the attributes that are set, in the order in which they were. */
  public List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>(attributes.length / 2);
    for (int i = 0; i < attributes.length; i += 2) {
      keys.add((Key<?>) attributes[i]);
    }
    return keys;
  }

  /** A list attribute such as the ids or the classes; empty if it is not set. */
  public List<String> list(Key<List<String>> key) {
    return get(key, List.of());
  }

  public Element append(Key<List<String>> key, String value) {
    return has(key) ? appendAll(key, List.of(value)) : set(key, List.of(value));
  }

  public Element appendAll(Key<List<String>> key, List<String> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<String> values = new ArrayList<>(list(key));
    values.addAll(more);
    return set(key, List.copyOf(values));
  }

  public Element addClass(String name) {
    return append(Attr.CLASSES, name);
  }

  public boolean hasClass(String name) {
    return list(Attr.CLASSES).contains(name);
  }

  /** A view that cannot be changed, and that follows changes to the element. */
  public List<Node> children() {
    return new AbstractList<>() {
      @Override
      public Node get(int index) {
        return childAt(index);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** With {@link #childAt}, for a walk that is too hot to make a list for each element. */
  public int childCount() {
    return count;
  }

  public Node childAt(int index) {
    return children[Objects.checkIndex(index, count)];
  }

  /** A new list of the children that are elements. */
  public List<Element> elements() {
    List<Element> elements = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      if (children[i] instanceof Element element) {
        elements.add(element);
      }
    }
    return elements;
  }

  /** The first child with this tag. */
  public @Nullable Element child(Tag wanted) {
    for (int i = 0; i < count; i++) {
      if (children[i] instanceof Element element && element.tag == wanted) {
        return element;
      }
    }
    return null;
  }

  public Element add(Node child) {
    return insert(count, child);
  }

  public Element addAll(List<? extends Node> nodes) {
    for (Node node : nodes) {
      add(node);
    }
    return this;
  }

  public Element addText(String text) {
    return text.isEmpty() ? this : add(new Text(text, position()));
  }

  public Element insert(int index, Node child) {
    child.parent = this;
    if (count == children.length) {
      makeRoomFor(Math.max(2, 2 * count));
    }
    if (index != count) {
      System.arraycopy(children, index, children, index + 1, count - index);
    }
    children[index] = child;
    count++;
    return this;
  }

  /** Arrays.copyOf would make the new array by reflection. */
  private void makeRoomFor(int total) {
    Node[] larger = new Node[total];
    System.arraycopy(children, 0, larger, 0, count);
    children = larger;
  }

  /** Puts any number of nodes, or none, in a child's place. */
  public void replace(Node child, List<? extends Node> nodes) {
    int index = children().indexOf(child);
    Node[] added = nodes.toArray(NO_CHILDREN);
    int total = count - 1 + added.length;
    if (total > children.length) {
      makeRoomFor(2 * total);
    }
    System.arraycopy(children, index + 1, children, index + added.length, count - index - 1);
    System.arraycopy(added, 0, children, index, added.length);
    count = total;
    if (equals(child.parent)) {
      child.parent = null;
    }
    for (Node node : added) {
      node.parent = this;
    }
  }

  /**
   * Offers every element below this one, in document order and in linear time. The rule returns the
   * nodes that take its place, or null to keep it and have its children offered.
   */
  public void rewrite(Function<Element, @Nullable List<? extends Node>> rule) {
    List<Node> changed = null;
    for (int i = 0; i < count; i++) {
      Node child = children[i];
      List<? extends Node> nodes = null;
      if (child instanceof Element element) {
        nodes = rule.apply(element);
        if (nodes == null) {
          element.rewrite(rule);
        }
      }
      if (nodes != null) {
        changed = changed == null ? new ArrayList<>(children().subList(0, i)) : changed;
        changed.addAll(nodes);
      } else if (changed != null) {
        changed.add(child);
      }
    }
    if (changed != null) {
      children = NO_CHILDREN;
      count = 0;
      addAll(changed);
    }
  }

  /** Takes all the children out, and returns them. */
  public List<Node> removeChildren() {
    return removeChildrenFrom(0);
  }

  /** Takes out the children from this index on, and returns them. */
  public List<Node> removeChildrenFrom(int index) {
    List<Node> removed = new ArrayList<>(count - index);
    for (int i = index; i < count; i++) {
      children[i].parent = null;
      removed.add(children[i]);
    }
    count = index;
    return removed;
  }

  /**
   * Visits this and every element below it in document order. The visitor adds and removes none.
   */
  public void walk(Consumer<Element> visitor) {
    visitor.accept(this);
    for (int i = 0; i < count; i++) {
      if (children[i] instanceof Element element) {
        element.walk(visitor);
      }
    }
  }

  /** A new list of the matching elements, this one included, in document order. */
  public List<Element> findAll(Predicate<Element> wanted) {
    List<Element> found = new ArrayList<>();
    walk(
        element -> {
          if (wanted.test(element)) {
            found.add(element);
          }
        });
    return found;
  }

  public List<Element> findAll(Tag wanted) {
    return findAll(element -> element.tag == wanted);
  }

  /** The nearest matching element above this one. */
  public @Nullable Element ancestor(Predicate<Element> wanted) {
    Element above = parent;
    while (above != null && !wanted.test(above)) {
      above = above.parent;
    }
    return above;
  }

  @Override
  public String text() {
    if (count == 1) {
      return children[0].text();
    }
    StringBuilder text = new StringBuilder();
    children().forEach(child -> text.append(child.text()));
    return text.toString();
  }

  /** An element with this one's attributes, another tag, and no children. */
  public Element emptyCopy(Tag other) {
    Element copy = new Element(other, position());
    copy.attributes = attributes.clone();
    return copy;
  }

  @Override
  public Element copy() {
    Element copy = emptyCopy(tag);
    children().forEach(child -> copy.add(child.copy()));
    return copy;
  }

  @Override
  public String toString() {
    return tag.xmlName() + (attributes.length == 0 ? "" : Arrays.toString(attributes)) + children();
  }
}
