package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Namespace.Definition;

/**
 * Says what a name means in each module. The database has one space of names: a predicate has its
 * plain name there if that is what the name means in {@code user}, and {@code module:name}
 * otherwise. So the engine knows nothing of modules, and a program in which no names clash runs as
 * if it had none.
 */
public final class Modules {
  public final Namespace user = new Namespace(Atom.of("user"));
  private final Namespace system = new Namespace(Atom.of("system"));
  private final Database database;
  private final Map<Atom, Namespace> modules = new LinkedHashMap<>();

  /** By name, the predicates of the modules other than {@code user}. */
  private final Map<Indicator, List<Definition>> definitions = new LinkedHashMap<>();

  /** The multifile predicates, which all modules share. */
  private final Set<Indicator> shared = new HashSet<>();

  private Listener listener = new Listener() {};
  private boolean unsettled;
  private boolean newMetaArguments;

  /** Keeps what was loaded in line with the names. */
  public interface Listener {
    /** A predicate's clauses and declarations have gone to another name. */
    default void moved(Predicate from, Predicate to) {}

    /** Some goals must be linked again. */
    default void relink() {}
  }

  /** Why a module lays claim to a name. */
  public enum Claim {
    DECLARATION,
    CLAUSE,
    ASSERTION
  }

  Modules(Database database) {
    this.database = database;
  }

  public void listen(Listener next) {
    listener = next;
  }

  /** The module of that name, which is made if there is none. */
  public Namespace module(Atom name) {
    return name == user.name ? user : modules.computeIfAbsent(name, Namespace::new);
  }

  /** As {@link #module}, but any other name stands for {@code user}, which sees the libraries. */
  Namespace existing(Term name) {
    return name instanceof Atom atom ? modules.getOrDefault(atom, user) : user;
  }

  /** The database's predicate for a clause or declaration of a module. */
  public Predicate define(Namespace module, Indicator name, Claim claim) {
    if (modules.isEmpty()) {
      return database.predicate(name, false);
    }
    Definition definition = module.own.get(name);
    definition = definition != null ? definition : extended(module, name, claim);
    definition =
        definition != null ? definition : create(shared.contains(name) ? user : module, name);
    definition.hasWrittenClauses |= claim == Claim.CLAUSE;
    return database.predicate(definition.stored, false);
  }

  /** Another module's dynamic predicate that the claim adds to, if there is one. */
  private @Nullable Definition extended(Namespace module, Indicator name, Claim claim) {
    Definition found = find(module, name);
    if (found == null || found.module == system || !predicateOf(found).isDynamic()) {
      return null;
    }
    boolean isOpen =
        switch (claim) {
          case DECLARATION -> false;
          case CLAUSE -> module == user && !found.hasWrittenClauses;
          case ASSERTION -> module == user || found.module == user;
        };
    return isOpen || module.visible(name) == found ? found : null;
  }

  private Definition create(Namespace module, Indicator name) {
    noteUsersOwn(name);
    Definition definition =
        module.own.computeIfAbsent(name, unused -> new Definition(module, name));
    if (module == user) {
      definition.stored = name;
    } else {
      definitions.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(definition);
    }
    store(name);
    return definition;
  }

  /** What {@code user} defines is recorded only once a module cares. */
  private void noteUsersOwn(Indicator name) {
    if (!user.own.containsKey(name)
        && database.predicate(name, false).isDefined()
        && rivals(name).stream().noneMatch(definition -> definition.stored.equals(name))) {
      Definition definition = new Definition(user, name);
      definition.stored = name;
      user.own.put(name, definition);
    }
  }

  /** Makes a name multifile, unless the module has clauses of its own for it already. */
  public Predicate share(Namespace module, Indicator name) {
    Definition own = module == user ? null : module.own.get(name);
    Predicate declared = own == null ? null : database.predicate(own.stored, false);
    if (declared != null && !declared.clauses().isEmpty()) {
      return declared;
    }
    shared.add(name);
    if (declared != null) {
      database.undefine(declared);
      forget(declared);
    }
    Predicate predicate = define(user, name, Claim.DECLARATION);
    if (!predicate.isDefined()) {
      // It may get no clause at all, and must fail then, as a dynamic predicate does.
      database.makeDynamic(predicate);
    }
    return predicate;
  }

  /** Takes back the claim to a predicate that has been undefined. */
  public void forget(Predicate predicate) {
    user.own.remove(predicate.indicator());
    for (List<Definition> named : List.copyOf(definitions.values())) {
      for (Definition definition : List.copyOf(named)) {
        if (definition.stored.equals(predicate.indicator())) {
          named.remove(definition);
          definition.module.own.remove(definition.name);
          store(definition.name);
        }
      }
    }
  }

  /** False if the name is taken by another import, which stays. */
  public boolean addImport(Namespace into, Indicator as, Namespace from, Indicator name) {
    Definition earlier =
        into.imports.containsKey(as) && !into.own.containsKey(as) ? into.visible(as) : null;
    if (earlier != null) {
      return earlier == from.visible(name);
    }
    noteUsersOwn(as);
    into.imports.put(as, new Namespace.Import(from, name));
    store(as);
    return true;
  }

  public void importFromLibrary(Namespace into, Indicator as, Indicator name) {
    if (database.resolve(database.predicate(name, true)) != null) {
      addImport(into, as, system, ofLibrary(name).name);
    }
  }

  private Definition ofLibrary(Indicator name) {
    return system.own.computeIfAbsent(name, unused -> new Definition(system, name));
  }

  private Predicate predicateOf(Definition definition) {
    return definition.module == system
        ? database.predicate(definition.name, true)
        : database.predicate(definition.stored, false);
  }

  public void declareMetaArguments(Namespace module, Struct head) {
    module.metaArguments.put(Indicator.of(head), MetaArguments.declared(head));
    unsettled = true;
    newMetaArguments = true;
  }

  private List<Definition> rivals(Indicator name) {
    return definitions.getOrDefault(name, List.of());
  }

  /** The modules that have a predicate of that name for others to call, if it is the only one. */
  private List<Definition> reachable(Indicator name) {
    return rivals(name).stream().filter(definition -> !definition.module.isSealed).toList();
  }

  /** The names of the modules that a call could mean, if that is why it is unknown. */
  List<String> candidates(Indicator name) {
    return reachable(name).stream().map(definition -> definition.module.name.name()).toList();
  }

  /** What a name means in a module. Null if nothing, or several things. */
  @Nullable Definition find(Namespace module, Indicator name) {
    noteUsersOwn(name);
    Definition found = module.visible(name);
    if (found != null) {
      return found;
    }
    found = user.visible(name);
    if (found != null && !module.prefersLibrary) {
      return found;
    }
    List<Definition> others = reachable(name);
    if (database.resolve(database.predicate(name, true)) != null) {
      others = others.stream().filter(other -> module == user && other.module.isTopLevel).toList();
      return others.size() == 1 ? others.get(0) : ofLibrary(name);
    }
    return found != null ? found : others.size() == 1 ? others.get(0) : null;
  }

  /**
   * The predicates of that name that a module, {@code user} and {@code system} define or import, in
   * that order.
   */
  public List<Predicate> hooks(Namespace module, Indicator name) {
    if (!database.predicate(name, false).isDefined() && rivals(name).isEmpty()) {
      return List.of();
    }
    noteUsersOwn(name);
    return Stream.of(module, user, existing(system.name))
        .map(each -> each.visible(name))
        .filter(Objects::nonNull)
        .distinct()
        .map(this::predicateOf)
        .filter(Predicate::isDefined)
        .toList();
  }

  /** Gives the plain name to the predicate that it means in {@code user}. */
  private void store(Indicator name) {
    unsettled = true;
    Definition meant = find(user, name);
    for (Definition definition : rivals(name)) {
      if (definition != meant) {
        move(definition, definition.module.qualified(name));
      }
    }
    if (meant != null && rivals(name).contains(meant)) {
      move(meant, name);
    }
  }

  private void move(Definition definition, Indicator stored) {
    Predicate from = database.predicate(definition.stored, false);
    Predicate to = database.predicate(stored, false);
    definition.stored = stored;
    if (from != to && from.isDefined()) {
      database.move(from, to);
      listener.moved(from, to);
    }
  }

  /** Works out what each module's names mean now. Call it before goals are linked or run. */
  public void settle() {
    if (!unsettled) {
      return;
    }
    unsettled = false;
    List.copyOf(definitions.keySet()).forEach(this::store);
    user.imports.forEach(
        (as, source) -> {
          Definition imported = user.visible(as);
          if (imported != null && !imported.stored.equals(as)) {
            database.alias(as, predicateOf(imported));
          }
        });
    boolean changed = newMetaArguments;
    for (Namespace module : modules.values()) {
      Map<Indicator, Indicator> renamed = renamedIn(module);
      changed |= !renamed.equals(module.renamed);
      module.renamed = renamed;
    }
    unsettled = false;
    newMetaArguments = false;
    if (changed) {
      listener.relink();
    }
  }

  private Map<Indicator, Indicator> renamedIn(Namespace module) {
    Set<Indicator> names = new HashSet<>(definitions.keySet());
    names.addAll(module.imports.keySet());
    if (module.prefersLibrary) {
      database.userPredicates().forEach(predicate -> names.add(predicate.indicator()));
    }
    Map<Indicator, Indicator> renamed = new HashMap<>();
    for (Indicator name : names) {
      Definition meant = find(module, name);
      if (meant != null && meant != find(user, name)) {
        renamed.put(name, meant.stored);
        if (meant.module == system) {
          database.alias(meant.stored, predicateOf(meant));
        }
      }
    }
    return renamed;
  }

  /** The names of the program's predicates that can be called in a module. */
  public Stream<Indicator> namesIn(Term module) {
    settle();
    Map<Indicator, Indicator> renamed = existing(module).renamed;
    Set<Indicator> names = new LinkedHashSet<>();
    database.userPredicates().forEach(predicate -> names.add(predicate.indicator()));
    definitions
        .values()
        .forEach(
            named ->
                named.forEach(
                    each -> {
                      if (!each.stored.equals(each.name)) {
                        names.remove(each.stored);
                      }
                    }));
    names.addAll(database.aliases().keySet());
    renamed.forEach(
        (name, stored) -> {
          if (database.predicate(stored, false).isDefined()) {
            names.add(name);
          } else {
            names.remove(name);
          }
        });
    return names.stream();
  }

  /** A letter for each argument of what a name means in a module, or fewer. */
  String metaArguments(Namespace module, Indicator name) {
    if (module.isTransparent) {
      return MetaArguments.ofLibrary(name);
    }
    Definition meant = find(module, name);
    return meant == null || meant.module == system
        ? MetaArguments.ofLibrary(meant == null ? name : meant.name)
        : meant.module.metaArguments.getOrDefault(meant.name, "");
  }
}
