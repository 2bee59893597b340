package org.eeopt.conformance.released;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eeopt.conformance.Product;

/** Describes types as users see them, one fact a line, so that a harmless addition changes no other line. */
final class JavaApi {
    /** The product's types that users may name. */
    static final List<Class<?>> TYPES = Product.CLASSES.stream()
            .filter(type -> !(type.getPackageName() + ".").contains(".internal."))
            .<Class<?>>map(JavaClass::reflect)
            .filter(JavaApi::isVisible)
            .toList();

    private static final int MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private JavaApi() {}

    /** Returns the record's lines. Only the type that a line is about keeps its package. */
    static List<String> lines() {
        return TYPES.stream()
                .flatMap(type -> facts(type).stream()
                        .map(fact -> type.getName() + " " + fact.replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z])", "")))
                .map(line -> line.replace('$', '.'))
                .toList();
    }

    /** Returns the facts about a type, with every type in them fully named. */
    static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add("(" + kind(type) + typeParameters(type.getTypeParameters()) + ")");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                // A supertype that users cannot name is no promise.
                .filter(parent -> !(parent instanceof Class<?> plain) || Modifier.isPublic(plain.getModifiers()))
                .forEach(parent -> facts.add("(is a " + parent.getTypeName() + ")"));
        if (type.isSealed() && !type.isEnum()) {
            Stream.of(type.getPermittedSubclasses()).forEach(child -> facts.add("(permits " + child.getName() + ")"));
        }
        if (isOpen(type)) {
            facts.add("(implementers define " + duties(type) + ")");
        }
        visible(type.getDeclaredFields()).map(JavaApi::field).forEach(facts::add);
        visible(type.getDeclaredConstructors())
                .forEach(maker -> facts.add("new" + signature(maker) + " [" + modifiers(maker) + "]"));
        visible(type.getDeclaredMethods()).map(JavaApi::method).forEach(facts::add);
        return facts;
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members).filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static String kind(Class<?> type) {
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "public enum" : "public record";
        }
        String sealed = type.isSealed() ? " sealed" : "";
        return type.isInterface()
                ? "public" + sealed + " interface"
                : Modifier.toString(type.getModifiers() & MODIFIERS) + sealed + " class";
    }

    private static boolean isOpen(Class<?> type) {
        return Modifier.isAbstract(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || visible(type.getDeclaredConstructors()).count() > 0);
    }

    /** One line has them all, so that a new abstract method is a change, and not an addition. */
    private static String duties(Class<?> type) {
        Stream<Method> declared = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()));
        return Stream.concat(Stream.of(type.getMethods()), declared)
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + signature(method))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static String field(Field field) {
        if (field.isEnumConstant()) {
            return field.getName() + " [enum constant]";
        }
        String text = field.getName() + ": " + name(field.getAnnotatedType());
        boolean inlined = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return text + (inlined ? " = " + field.get(null) : "") + " [" + modifiers(field) + "]";
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static String method(Method method) {
        return method.getName() + signature(method) + ": " + name(method.getAnnotatedReturnType()) + " ["
                + modifiers(method) + (method.isDefault() ? " default]" : "]");
    }

    private static String signature(Executable code) {
        String parameters =
                Stream.of(code.getAnnotatedParameterTypes()).map(JavaApi::name).collect(Collectors.joining(", "));
        Type[] thrown = code.getGenericExceptionTypes();
        return typeParameters(code.getTypeParameters()) + "("
                + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static String name(AnnotatedType type) {
        boolean nullable = Arrays.toString(type.getAnnotations()).contains("Nullable");
        return (nullable ? "nullable " : "") + type.getType().getTypeName();
    }

    private static String modifiers(Member member) {
        return Modifier.toString(member.getModifiers() & MODIFIERS);
    }
}
