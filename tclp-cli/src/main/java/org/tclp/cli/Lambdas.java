package org.tclp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gives lambdas their classes ahead of time. The JVM links each one when it is first reached, which
 * for the hundred of a start costs a tenth of a short run.
 */
final class Lambdas {
  private final Map<String, byte[]> files;

  /** The new classes, by the host of the nest that they join. */
  private final Map<String, List<String>> members = new TreeMap<>();

  private Lambdas(Map<String, byte[]> files) {
    this.files = files;
  }

  /** Rewrites the classes under some folders, among the files of a jar. */
  static void expand(Map<String, byte[]> files, List<String> folders) {
    Lambdas lambdas = new Lambdas(files);
    for (String file : List.copyOf(files.keySet())) {
      if (file.endsWith(".class") && folders.stream().anyMatch(file::startsWith)) {
        lambdas.replaceIn(file);
      }
    }
    lambdas.members.forEach(lambdas::admit);
  }

  private void replaceIn(String file) {
    ClassReader in = new ClassReader(Objects.requireNonNull(files.get(file)));
    ClassWriter out = new ClassWriter(0);
    Maker maker = new Maker(out, in.getClassName());
    in.accept(maker, 0);
    if (maker.count > 0) {
      files.put(file, out.toByteArray());
    }
  }

  private void admit(String host, List<String> added) {
    ClassReader in = new ClassReader(Objects.requireNonNull(files.get(host + ".class")));
    ClassWriter out = new ClassWriter(in, 0);
    in.accept(out, 0);
    added.forEach(out::visitNestMember);
    files.put(host + ".class", out.toByteArray());
  }

  /** A class that may make lambdas. */
  private final class Maker extends ClassVisitor {
    private final String name;
    private String nest;
    int count;

    Maker(ClassWriter out, String name) {
      super(Opcodes.ASM9, out);
      this.name = name;
      nest = name;
    }

    @Override
    public void visit(
        int version,
        int access,
        String own,
        @Nullable String signature,
        @Nullable String parent,
        String @Nullable [] interfaces) {
      // Nests came with Java 11.
      super.visit(Math.max(version, Opcodes.V11), access, own, signature, parent, interfaces);
    }

    @Override
    public void visitNestHost(String host) {
      nest = host;
      super.visitNestHost(host);
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String method,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      return new MethodVisitor(
          api, super.visitMethod(access, method, descriptor, signature, exceptions)) {
        @Override
        public void visitInvokeDynamicInsn(
            String implemented, String factory, Handle linker, Object... how) {
          LambdaClass lambda =
              linker.getName().equals("metafactory")
                  ? new LambdaClass(
                      name + "$$Lambda" + count,
                      Type.getType(factory),
                      implemented,
                      (Type) how[0],
                      (Handle) how[1])
                  : null;
          if (lambda != null && lambda.needsOnlyCasts()) {
            add(lambda);
            lambda.instantiate(mv);
          } else {
            super.visitInvokeDynamicInsn(implemented, factory, linker, how);
          }
        }
      };
    }

    private void add(LambdaClass lambda) {
      count++;
      files.put(lambda.name() + ".class", lambda.toBytes(nest));
      members.computeIfAbsent(nest, unused -> new ArrayList<>()).add(lambda.name());
    }
  }
}
