package org.tclp.herbrand.internal;

import com.google.inject.Key;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * An index in three levels. A trie on functors leads to the entries of one {@link Shape}, which
 * hashes them on their constants; a {@link Group} then sorts the rest out by numeric bounds.
 */
final class ShapeIndex<E extends TermIndex.Entry> implements TermIndex<E> {
  /** Most tables stay this small, and never pay for the trie. */
  private static final int FEW = 6;

  private final List<E> few = new ArrayList<>(2);
  private @Nullable Node<E> root;
  private boolean hasBranches;

  /** While no entry has a compound term to spell out, a search can skip the trie. */
  private @Nullable Shape<E> onlyShape;

  @Override
  public void add(E entry) {
    if (onlyShape != null && Subterms.isFlat(entry.terms())) {
      onlyShape.add(entry, entry.terms());
      return;
    }
    if (root != null) {
      insert(root, entry);
      return;
    }
    few.add(entry);
    if (few.size() > FEW) {
      root = new Node<>();
      for (E earlier : few) {
        insert(root, earlier);
      }
      few.clear();
    }
  }

  private void insert(Node<E> start, E entry) {
    Node<E> node = start;
    for (Subterms next = Subterms.of(entry.terms()); next != null; ) {
      boolean isBranch = next.isBranch();
      hasBranches |= isBranch;
      node = isBranch ? node.addBranch(Indicator.of(next.term())) : node.addLeaf();
      node.hasOpenTerm |= !Terms.isConstant(next.term());
      node.hasCompoundLeaf |= !isBranch && next.term() instanceof Struct;
      next = isBranch ? next.intoArguments() : next.rest();
    }
    if (node.shape == null) {
      node.shape = new Shape<>();
    }
    onlyShape = hasBranches ? null : node.shape;
    node.shape.add(entry, Subterms.leaves(entry.terms()));
  }

  @Override
  public @Nullable E findCovering(Key key, Predicate<? super E> test) {
    return find(key, Direction.COVERING, test);
  }

  @Override
  public @Nullable E findCovered(Key key, Predicate<? super E> test) {
    return find(key, Direction.COVERED, test);
  }

  private @Nullable E find(Key key, Direction direction, Predicate<? super E> test) {
    if (onlyShape != null) {
      return onlyShape.find(key, key.terms(), direction, test);
    }
    return root == null ? findAmongFew(test) : new Search<E>(key, direction, test).from(root);
  }

  /** Newest first. Removed entries are dropped on the way. */
  private @Nullable E findAmongFew(Predicate<? super E> test) {
    for (int i = few.size() - 1; i >= 0; i--) {
      E entry = few.get(i);
      if (!entry.isRemoved() && test.test(entry)) {
        return entry;
      }
      if (entry.isRemoved()) {
        few.remove(i);
      }
    }
    return null;
  }

  private static final class Node<E extends Entry> {
    Map<Indicator, Node<E>> branches = Map.of();
    @Nullable Node<E> leaf;
    @Nullable Shape<E> shape;

    /** Whether some entry has a slot in the subterm that leads here. */
    boolean hasOpenTerm;

    /** Whether some entry has a compound term there that is not spelled out. */
    boolean hasCompoundLeaf;

    Node<E> addBranch(Indicator functor) {
      if (branches.isEmpty()) {
        branches = new LinkedHashMap<>(4);
      }
      return branches.computeIfAbsent(functor, unused -> new Node<>());
    }

    Node<E> addLeaf() {
      if (leaf == null) {
        leaf = new Node<>();
      }
      return leaf;
    }
  }

  /** A way through the trie: what is left of the key, and what it had at each leaf so far. */
  private record Route<E extends Entry>(
      Node<E> node, @Nullable Subterms ahead, @Nullable Subterms leaves, @Nullable Route<E> next) {}

  private static final class Search<E extends Entry> {
    private final Key key;
    private final Direction direction;
    private final Predicate<? super E> test;
    private @Nullable Route<E> open;

    Search(Key key, Direction direction, Predicate<? super E> test) {
      this.key = key;
      this.direction = direction;
      this.test = test;
    }

    @Nullable E from(Node<E> root) {
      follow(root, Subterms.of(key.terms()), null);
      while (open != null) {
        Route<E> route = open;
        open = route.next;
        if (route.ahead != null) {
          extend(route, route.ahead);
        } else if (route.node.shape != null) {
          E found = route.node.shape.find(key, Subterms.reversed(route.leaves), direction, test);
          if (found != null) {
            return found;
          }
        }
      }
      return null;
    }

    private void extend(Route<E> route, Subterms ahead) {
      Term term = ahead.term();
      if (direction == Direction.COVERING) {
        extendToCovering(route, ahead);
        return;
      }
      // A large constant is one leaf, and an instance of the key may have one wherever it is open.
      if (!ahead.isBranch() || !Terms.isConstant(term)) {
        followLeaf(route, ahead);
      }
      if (ahead.isBranch()) {
        follow(route.node.branches.get(Indicator.of(term)), ahead.intoArguments(), route.leaves);
      } else if (term instanceof Slot) {
        for (Map.Entry<Indicator, Node<E>> branch : route.node.branches.entrySet()) {
          follow(branch.getValue(), ahead.intoAnything(branch.getKey().arity()), route.leaves);
        }
      }
    }

    /**
     * Routes multiply at each list cell, unless those that only other constants took are left out.
     */
    private void extendToCovering(Route<E> route, Subterms ahead) {
      Term term = ahead.term();
      Node<E> leaf = route.node.leaf;
      if (leaf != null
          && (leaf.hasOpenTerm
              || !(term instanceof Struct)
              || (leaf.hasCompoundLeaf && !ahead.isBranch()))) {
        followLeaf(route, ahead);
      }
      Node<E> branch = term instanceof Struct ? route.node.branches.get(Indicator.of(term)) : null;
      if (branch != null && (branch.hasOpenTerm || ahead.isBranch())) {
        follow(branch, ahead.intoArguments(), route.leaves);
      }
    }

    private void followLeaf(Route<E> route, Subterms ahead) {
      follow(route.node.leaf, ahead.rest(), new Subterms(ahead.term(), 0, route.leaves));
    }

    private void follow(
        @Nullable Node<E> node, @Nullable Subterms ahead, @Nullable Subterms leaves) {
      if (node != null) {
        open = new Route<>(node, ahead, leaves, open);
      }
    }
  }
}
