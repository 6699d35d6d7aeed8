package org.tclp.cli;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V11;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory#metafactory} would make for one lambda.
 *
 * @param name its internal name
 * @param factory from what the lambda captures to its interface
 * @param method the name of the method of that interface
 * @param erased the type of that method
 * @param body what it calls, with the captured values first
 */
record LambdaClass(String name, Type factory, String method, Type erased, Handle body) {
  private static final String OBJECT = "java/lang/Object";

  /** Whether casts are all that it needs: no boxing, and no widening of a number. */
  boolean needsOnlyCasts() {
    List<Type> given = new ArrayList<>(List.of(factory.getArgumentTypes()));
    given.addAll(List.of(erased.getArgumentTypes()));
    List<Type> wanted = parameters();
    for (int i = 0; i < given.size(); i++) {
      if (!areAlike(given.get(i), wanted.get(i))) {
        return false;
      }
    }
    return erased.getReturnType().equals(Type.VOID_TYPE)
        || areAlike(result(), erased.getReturnType());
  }

  private static boolean areAlike(Type first, Type second) {
    return first.equals(second)
        || (first.getSort() >= Type.ARRAY && second.getSort() >= Type.ARRAY);
  }

  private boolean constructs() {
    return body.getTag() == H_NEWINVOKESPECIAL;
  }

  private List<Type> parameters() {
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (body.getTag() != H_INVOKESTATIC && !constructs()) {
      parameters.add(0, Type.getObjectType(body.getOwner()));
    }
    return parameters;
  }

  private Type result() {
    return constructs() ? Type.getObjectType(body.getOwner()) : Type.getReturnType(body.getDesc());
  }

  /** Writes what turns the captured values on the stack into an instance. */
  void instantiate(MethodVisitor code) {
    if (factory.getArgumentCount() == 0) {
      code.visitFieldInsn(GETSTATIC, name, "only", factory.getReturnType().getDescriptor());
    } else {
      code.visitMethodInsn(INVOKESTATIC, name, "of", factory.getDescriptor(), false);
    }
  }

  /** As a member of its maker's nest, it may call a private body. */
  byte[] toBytes(String nest) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {factory.getReturnType().getInternalName()};
    out.visit(V11, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, OBJECT, interfaces);
    out.visitNestHost(nest);
    writeConstructor(out);
    writeFactory(out);
    writeMethod(out);
    return out.toByteArray();
  }

  private String constructor() {
    return Type.getMethodDescriptor(Type.VOID_TYPE, factory.getArgumentTypes());
  }

  private void writeConstructor(ClassWriter out) {
    MethodVisitor code = out.visitMethod(0, "<init>", constructor(), null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    Type[] captured = factory.getArgumentTypes();
    for (int i = 0, slot = 1; i < captured.length; slot += captured[i++].getSize()) {
      out.visitField(ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(captured[i].getOpcode(ILOAD), slot);
      code.visitFieldInsn(PUTFIELD, name, "captured" + i, captured[i].getDescriptor());
    }
    end(code, RETURN);
  }

  private void writeFactory(ClassWriter out) {
    Type[] captured = factory.getArgumentTypes();
    MethodVisitor code =
        captured.length == 0
            ? out.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null)
            : out.visitMethod(ACC_STATIC, "of", factory.getDescriptor(), null, null);
    code.visitTypeInsn(NEW, name);
    code.visitInsn(DUP);
    for (int i = 0, slot = 0; i < captured.length; slot += captured[i++].getSize()) {
      code.visitVarInsn(captured[i].getOpcode(ILOAD), slot);
    }
    code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructor(), false);
    if (captured.length == 0) {
      String type = factory.getReturnType().getDescriptor();
      out.visitField(ACC_STATIC | ACC_FINAL, "only", type, null, null);
      code.visitFieldInsn(PUTSTATIC, name, "only", type);
    }
    end(code, captured.length == 0 ? RETURN : ARETURN);
  }

  private void writeMethod(ClassWriter out) {
    MethodVisitor code = out.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null);
    if (constructs()) {
      code.visitTypeInsn(NEW, body.getOwner());
      code.visitInsn(DUP);
    }
    Type[] captured = factory.getArgumentTypes();
    for (int i = 0; i < captured.length; i++) {
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, name, "captured" + i, captured[i].getDescriptor());
    }
    Type[] passed = erased.getArgumentTypes();
    for (int i = 0, slot = 1; i < passed.length; slot += passed[i++].getSize()) {
      code.visitVarInsn(passed[i].getOpcode(ILOAD), slot);
      cast(code, passed[i], parameters().get(captured.length + i));
    }
    code.visitMethodInsn(
        invocation(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    cast(code, result(), erased.getReturnType());
    end(code, erased.getReturnType().getOpcode(IRETURN));
  }

  private int invocation() {
    if (body.getTag() == H_INVOKESTATIC) {
      return INVOKESTATIC;
    }
    return constructs() ? INVOKESPECIAL : body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
  }

  private static void cast(MethodVisitor code, Type from, Type to) {
    if (to.getSort() >= Type.ARRAY && !to.equals(from)) {
      code.visitTypeInsn(CHECKCAST, to.getInternalName());
    }
  }

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
  }
}
