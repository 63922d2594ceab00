package io.cinnabar.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Measures work without a clock, even where no key is compared, as in a walk along a list of runs or an undo log. It
 * loads a copy of the library in which every branch instruction counts a step.
 */
public final class Steps extends ClassLoader {
    private static long taken;

    private Steps() {
        super(Steps.class.getClassLoader());
    }

    /** The copy of the library calls this. */
    public static void take() {
        taken++;
    }

    /** Returns the steps of an operation. They are counted only in code that {@link #counting} runs. */
    public static long of(Runnable operation) {
        long before = taken;
        operation.run();
        return taken - before;
    }

    /** Runs a class against the copy of the library. Its result must be of the JDK's classes. */
    @SuppressWarnings("unchecked")
    static <T> T counting(Class<? extends Supplier<T>> work) throws ReflectiveOperationException {
        return ((Supplier<T>)
                        new Steps().loadClass(work.getName()).getConstructor().newInstance())
                .get();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("io.cinnabar.") || name.equals(Steps.class.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] code = name.startsWith("io.cinnabar.testkit.") ? in.readAllBytes() : counted(in.readAllBytes());
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] counted(byte[] code) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor counter = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitJumpInsn(int opcode, Label target) {
                        visitMethodInsn(Opcodes.INVOKESTATIC, "io/cinnabar/testkit/Steps", "take", "()V", false);
                        super.visitJumpInsn(opcode, target);
                    }
                };
            }
        };
        new ClassReader(code).accept(counter, 0);
        return writer.toByteArray();
    }
}
