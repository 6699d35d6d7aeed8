package org.tclp.engine.internal.machine;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a hidden class of this package, which goes when its last instance does. The objects that
 * its code mentions are static final fields, so the JVM compiles them in as constants.
 */
final class ClassAssembler {
  /** The class's initialiser must fit in one method. */
  private static final int MOST_CONSTANTS = 4000;

  private static final int METHOD = Opcodes.ACC_FINAL | Opcodes.ACC_PUBLIC;

  /** Is thrown if the JVM would not take the code, or would never compile it. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final String name;
  private final Class<?> superclass;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final Map<Class<?>, Map<Object, Integer>> numbers = new HashMap<>();
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected ClassLoader getClassLoader() {
          return ClassAssembler.class.getClassLoader();
        }
      };

  /** The hint becomes part of the class's name, for those who read profiles. */
  ClassAssembler(Class<?> superclass, String hint) {
    this.superclass = superclass;
    String parent = Type.getInternalName(superclass);
    StringBuilder text = new StringBuilder(parent).append('$');
    for (char letter : hint.substring(0, Math.min(hint.length(), Byte.MAX_VALUE)).toCharArray()) {
      text.append(Character.isLetterOrDigit(letter) ? letter : '_');
    }
    name = text.toString();
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, name, null, parent, null);
  }

  /** Begins an instance method. */
  Assembler method(Assembler.Signature signature) {
    return new Assembler(
        this,
        writer.visitMethod(METHOD, signature.name(), signature.descriptor(), null, null),
        signature.parameters());
  }

  /** The name of the field that holds an object. */
  String fieldFor(Object constant, Class<?> type) {
    Map<Object, Integer> ofType = numbers.computeIfAbsent(type, unused -> new IdentityHashMap<>());
    Integer number = ofType.get(constant);
    if (number == null) {
      number = constants.size();
      if (number == MOST_CONSTANTS) {
        throw new TooLarge();
      }
      ofType.put(constant, number);
      constants.add(constant);
      types.add(type);
    }
    return field(number);
  }

  private static String field(int number) {
    return "constant".concat(Integer.toString(number));
  }

  /**
   * Loads the class, and gives a constructor that passes its arguments to that of the superclass.
   */
  Constructor<?> load(Class<?>... parameters) throws ReflectiveOperationException {
    writeConstructor(new Assembler.Signature("<init>", void.class, List.of(parameters)));
    writeInitialiser();
    return MethodHandles.lookup()
        .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
        .lookupClass()
        .getDeclaredConstructor(parameters);
  }

  private void writeConstructor(Assembler.Signature signature) {
    MethodVisitor method =
        writer.visitMethod(0, signature.name(), signature.descriptor(), null, null);
    Assembler code = new Assembler(this, method, signature.parameters());
    code.self();
    for (int i = 0; i < signature.parameters().size(); i++) {
      code.load(code.parameter(i));
    }
    method.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(superclass),
        signature.name(),
        signature.descriptor(),
        false);
    code.op(Opcodes.RETURN).finish();
  }

  private void writeInitialiser() {
    MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    Assembler code = new Assembler(this, method, List.of());
    code.call(MethodHandles.class, "lookup");
    method.visitLdcInsn("_");
    method.visitLdcInsn(Type.getType(Object[].class));
    code.call(MethodHandles.class, "classData").cast(Object[].class);
    for (int i = 0; i < constants.size(); i++) {
      String type = Type.getDescriptor(types.get(i));
      writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field(i), type, null, null);
      code.op(Opcodes.DUP).element(i).cast(types.get(i));
      method.visitFieldInsn(Opcodes.PUTSTATIC, name, field(i), type);
    }
    code.op(Opcodes.RETURN).close();
  }
}
