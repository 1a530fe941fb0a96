package org.intarsia.web.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intarsia.Metadata;
import org.intarsia.linalg.RowArithmetic;
import org.intarsia.model.FittedTables;
import org.intarsia.picture.Interruption;
import org.intarsia.web.Substitutes;
import org.intarsia.web.math.PortableMath;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;

/**
 * Adapts our classes as TeaVM reads them. Calls that the browser would answer differently, or not at all, go to
 * a substitute of the same name, a static method that takes any receiver first. Locks go, since with one thread they would only make the code asynchronous.
 */
final class Substitution implements ClassHolderTransformer {
    private static final Map<String, String> SUBSTITUTES = Map.of(
            Math.class.getName(), PortableMath.class.getName(),
            StrictMath.class.getName(), PortableMath.class.getName(),
            Metadata.class.getName(), Substitutes.class.getName(),
            FittedTables.class.getName(), Substitutes.class.getName(),
            String.class.getName(), Substitutes.class.getName(),
            Interruption.class.getName(), Substitutes.class.getName(),
            Runtime.class.getName(), Substitutes.class.getName(),
            RowArithmetic.class.getName(), Substitutes.class.getName());

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().startsWith("org.intarsia.") || type.getName().startsWith("org.intarsia.web.")) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
            if (isGeneratedText(type, method)) {
                ProgramEmitter.create(method, context.getHierarchy())
                        .constant("a record")
                        .returnValue();
            } else if (method.hasProgram()) {
                method.getProgram()
                        .getBasicBlocks()
                        .forEach(block -> adapt(block, context.getHierarchy().getClassSource()));
            }
        }
    }

    /** Nothing prints these, but each would bring code, its fields' names, and the printing of floats. */
    private static boolean isGeneratedText(ClassHolder type, MethodHolder method) {
        return Record.class.getName().equals(type.getParent())
                && method.getName().equals("toString")
                && method.hasModifier(ElementModifier.FINAL);
    }

    private static void adapt(BasicBlock block, ClassReaderSource classes) {
        for (Instruction step = block.getFirstInstruction(), next; step != null; step = next) {
            next = step.getNext();
            if (step instanceof MonitorEnterInstruction || step instanceof MonitorExitInstruction) {
                step.delete();
            } else if (step instanceof InvokeInstruction call) {
                redirect(call, classes);
            }
        }
    }

    private static void redirect(InvokeInstruction call, ClassReaderSource classes) {
        MethodReference method = call.getMethod();
        String owner = SUBSTITUTES.get(method.getClassName());
        if (owner == null) {
            return;
        }
        List<ValueType> signature = new ArrayList<>(List.of(method.getSignature()));
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (call.getInstance() != null) {
            signature.add(0, ValueType.object(method.getClassName()));
            arguments.add(0, call.getInstance());
        }
        MethodReference substitute = new MethodReference(owner, method.getName(), signature.toArray(ValueType[]::new));
        if (classes.get(owner).getMethod(substitute.getDescriptor()) != null) {
            call.setMethod(substitute);
            call.setType(InvocationType.SPECIAL);
            call.setInstance(null);
            call.setArguments(arguments.toArray(Variable[]::new));
        }
    }
}
