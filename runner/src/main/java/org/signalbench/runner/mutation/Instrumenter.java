package org.signalbench.runner.mutation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.mutationtest.engine.Location;
import org.pitest.mutationtest.engine.MutationDetails;

/** Puts calls to {@link Probes} into a copy of a class. */
final class Instrumenter {
    private static final String PROBES = Probes.class.getName().replace('.', '/');

    private Instrumenter() {}

    /** The class counts its work, and stops when it has done too much. */
    static byte[] metered(byte[] original) {
        return probed(original, Map.of());
    }

    /** The class also notes where each of these faults, by number, would have made a difference. */
    static byte[] probed(byte[] original, Map<Integer, MutationDetails> faults) {
        ClassNode type = new ClassNode();
        new ClassReader(original).accept(type, ClassReader.EXPAND_FRAMES);
        for (MethodNode method : type.methods) {
            AbstractInsnNode[] code = method.instructions.toArray();
            faults.forEach((number, fault) -> {
                Location location = fault.getId().getLocation();
                if (location.getMethodName().equals(method.name)
                        && location.getMethodDesc().equals(method.desc)) {
                    for (int fromOne : fault.getId().getIndexes()) {
                        AbstractInsnNode target = code[fromOne - 1];
                        method.instructions.insertBefore(target, probe(number, fault, target.getOpcode()));
                    }
                }
            });
            meter(method, code);
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static void meter(MethodNode method, AbstractInsnNode[] code) {
        Set<AbstractInsnNode> passed = new HashSet<>();
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof JumpInsnNode jump && passed.contains(jump.label)) {
                method.instructions.insertBefore(jump, call("tick", "()V"));
            }
            passed.add(instruction);
        }
        if (code.length > 0) {
            method.instructions.insert(call("tick", "()V"));
        }
    }

    private static InsnList probe(int number, MutationDetails fault, int opcode) {
        if (opcode < 0) {
            throw new IllegalStateException("PIT names no instruction: " + fault);
        }
        List<Integer> operands = operandsThatMustBeEqual(fault.getMutator(), opcode);
        InsnList probe = new InsnList();
        operands.forEach(operand -> probe.add(new InsnNode(operand)));
        probe.add(new LdcInsnNode(number));
        probe.add(operands.isEmpty() ? call("changed", "(I)V") : call("changedIfEqual", "(III)V"));
        return probe;
    }

    /** A moved boundary matters only on the boundary, and a fixed answer only where the answer was the other. */
    private static List<Integer> operandsThatMustBeEqual(String mutator, int opcode) {
        if (mutator.endsWith(".ConditionalsBoundaryMutator")) {
            return opcode >= Opcodes.IF_ICMPEQ ? List.of(Opcodes.DUP2) : List.of(Opcodes.DUP, Opcodes.ICONST_0);
        }
        if (opcode == Opcodes.IRETURN && mutator.endsWith(".BooleanTrueReturnValsMutator")) {
            return List.of(Opcodes.DUP, Opcodes.ICONST_0);
        }
        if (opcode == Opcodes.IRETURN && mutator.endsWith(".BooleanFalseReturnValsMutator")) {
            return List.of(Opcodes.DUP, Opcodes.ICONST_1);
        }
        return List.of();
    }

    private static MethodInsnNode call(String method, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, PROBES, method, descriptor);
    }
}
