package org.tclp.engine.internal.machine;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the instructions of one JVM method. It finds the members that they use by name. */
final class Assembler {
  /** HotSpot leaves a method of more bytes than this to its interpreter. */
  private static final int LONGEST = 8000;

  private static final Map<Class<?>, Method[]> METHODS = new ConcurrentHashMap<>();

  /** A variable of the method. */
  record Local(int index, Type type) {}

  /** The name and type of a method. */
  record Signature(String name, Class<?> result, List<Class<?>> parameters) {
    static Signature of(Class<?> owner, String name) {
      Method method = find(owner, name, null);
      return new Signature(name, method.getReturnType(), List.of(method.getParameterTypes()));
    }

    /** Another method of the same type. */
    Signature numbered(String kind, int number) {
      return new Signature(kind.concat(Integer.toString(number)), result, parameters);
    }

    String descriptor() {
      Type[] types = new Type[parameters.size()];
      for (int i = 0; i < types.length; i++) {
        types[i] = Type.getType(parameters.get(i));
      }
      return Type.getMethodDescriptor(Type.getType(result), types);
    }
  }

  private final ClassAssembler owner;
  private final MethodVisitor method;
  private final List<Local> parameters = new ArrayList<>();
  private int nextLocal = 1;

  Assembler(ClassAssembler owner, MethodVisitor method, List<Class<?>> parameterTypes) {
    this.owner = owner;
    this.method = method;
    for (Class<?> type : parameterTypes) {
      parameters.add(newLocal(type));
    }
    method.visitCode();
  }

  Local parameter(int index) {
    return parameters.get(index);
  }

  Local newLocal(Class<?> type) {
    Local local = new Local(nextLocal, Type.getType(type));
    nextLocal += local.type.getSize();
    return local;
  }

  /** The words of stack that the variables take. */
  int locals() {
    return nextLocal;
  }

  /** Pops a value into a new variable. */
  Local keep(Class<?> type) {
    Local local = newLocal(type);
    store(local);
    return local;
  }

  Assembler op(int opcode) {
    method.visitInsn(opcode);
    return this;
  }

  Assembler self() {
    method.visitVarInsn(Opcodes.ALOAD, 0);
    return this;
  }

  Assembler load(Local... locals) {
    for (Local local : locals) {
      method.visitVarInsn(local.type.getOpcode(Opcodes.ILOAD), local.index);
    }
    return this;
  }

  Assembler store(Local local) {
    method.visitVarInsn(local.type.getOpcode(Opcodes.ISTORE), local.index);
    return this;
  }

  Assembler pushInt(int value) {
    method.visitLdcInsn(value);
    return this;
  }

  Assembler pushLong(long value) {
    method.visitLdcInsn(value);
    return this;
  }

  <T> Assembler constant(T value, Class<? super T> type) {
    method.visitFieldInsn(
        Opcodes.GETSTATIC, owner.name, owner.fieldFor(value, type), Type.getDescriptor(type));
    return this;
  }

  Assembler get(Class<?> holder, String field) {
    return access(Opcodes.GETFIELD, holder, field);
  }

  Assembler put(Class<?> holder, String field) {
    return access(Opcodes.PUTFIELD, holder, field);
  }

  private Assembler access(int opcode, Class<?> holder, String field) {
    try {
      String type = Type.getDescriptor(holder.getDeclaredField(field).getType());
      method.visitFieldInsn(opcode, Type.getInternalName(holder), field, type);
      return this;
    } catch (NoSuchFieldException e) {
      throw new LinkageError(field, e);
    }
  }

  /** Calls the one method of that name which the class declares. */
  Assembler call(Class<?> holder, String name) {
    return call(find(holder, name, null));
  }

  /** Calls the method of that name whose first parameter has that type. */
  Assembler call(Class<?> holder, String name, Class<?> firstParameter) {
    return call(find(holder, name, firstParameter));
  }

  private Assembler call(Method called) {
    Class<?> holder = called.getDeclaringClass();
    int virtual = holder.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    method.visitMethodInsn(
        Modifier.isStatic(called.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(holder),
        called.getName(),
        Type.getMethodDescriptor(called),
        holder.isInterface());
    return this;
  }

  private static Method find(Class<?> holder, String name, @Nullable Class<?> firstParameter) {
    Method found = null;
    for (Method method : METHODS.computeIfAbsent(holder, Class::getDeclaredMethods)) {
      if (method.getName().equals(name)
          && !method.isSynthetic()
          && (firstParameter == null || method.getParameterTypes()[0] == firstParameter)) {
        if (found != null) {
          throw new LinkageError("several methods " + name + " in " + holder);
        }
        found = method;
      }
    }
    return Objects.requireNonNull(found, name);
  }

  /** Calls a method of the class that is being written. */
  Assembler callOwn(Signature called) {
    method.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, owner.name, called.name, called.descriptor(), false);
    return this;
  }

  /** Makes an object, and leaves it on the stack. */
  Assembler construct(Class<?> type, Runnable pushArguments, Class<?>... parameterTypes) {
    method.visitTypeInsn(Opcodes.NEW, Type.getInternalName(type));
    op(Opcodes.DUP);
    pushArguments.run();
    String descriptor = new Signature("<init>", void.class, List.of(parameterTypes)).descriptor();
    method.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(type), "<init>", descriptor, false);
    return this;
  }

  Assembler newArray(Class<?> elements, int length) {
    pushInt(length);
    method.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(elements));
    return this;
  }

  /** Replaces an array on the stack by one of its elements. */
  Assembler element(int index) {
    return pushInt(index).op(Opcodes.AALOAD);
  }

  /** Pops an array, and sets one of its elements. */
  Assembler setElement(int index, Local value) {
    return pushInt(index).load(value).op(Opcodes.AASTORE);
  }

  Assembler cast(Class<?> type) {
    method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
    return this;
  }

  Assembler instanceOf(Class<?> type) {
    method.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(type));
    return this;
  }

  /** Pops an object, and pushes whether it is of the class that is being written. */
  Assembler instanceOfOwn() {
    method.visitTypeInsn(Opcodes.INSTANCEOF, owner.name);
    return this;
  }

  Assembler jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
    return this;
  }

  Assembler ifTrue(Label target) {
    return jump(Opcodes.IFNE, target);
  }

  Assembler ifFalse(Label target) {
    return jump(Opcodes.IFEQ, target);
  }

  Assembler goTo(Label target) {
    return jump(Opcodes.GOTO, target);
  }

  /** Pops an int, and jumps to the label that it has in the map. */
  Assembler switchOn(SortedMap<Integer, Label> cases, Label otherwise) {
    int[] keys = new int[cases.size()];
    int filled = 0;
    for (int key : cases.keySet()) {
      keys[filled++] = key;
    }
    method.visitLookupSwitchInsn(otherwise, keys, cases.values().toArray(new Label[0]));
    return this;
  }

  /** Puts a label here. */
  Assembler mark(Label label) {
    method.visitLabel(label);
    if (label.getOffset() > LONGEST) {
      throw new ClassAssembler.TooLarge();
    }
    return this;
  }

  /** Returns the object on the stack. */
  void result() {
    op(Opcodes.ARETURN);
  }

  /** Ends a method that is worth having only if it is compiled. */
  void finish() {
    mark(new Label()).close();
  }

  void close() {
    method.visitMaxs(0, 0);
  }
}
