package org.qanvas.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Describes exported classes as lines of text, such that a program which compiles and runs against one set of lines does
 * so against any set that contains them. What must not grow, such as an enum's constants, therefore stands on one line.
 */
public final class ApiSignatures {
    private ApiSignatures() {}

    /** The types in some packages that other programs can name. */
    public static List<Class<?>> typesIn(List<String> packages) {
        return MainClasses.ALL.stream()
                .filter(type -> packages.contains(type.getPackageName()))
                .<Class<?>>map(JavaClass::reflect)
                .filter(ApiSignatures::isReachable)
                .toList();
    }

    /** The lines of all these types, sorted. */
    public static List<String> of(List<Class<?>> types) {
        return types.stream()
                .flatMap(type -> lines(type).map(line -> type.getName() + ": " + line))
                .map(line -> line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .sorted()
                .toList();
    }

    private static boolean isReachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static Stream<String> lines(Class<?> type) {
        return Stream.of(
                        Stream.of(declaration(type)),
                        supertypes(type),
                        closedSets(type),
                        components(type),
                        visible(type.getDeclaredFields()).map(ApiSignatures::field),
                        visible(type.getDeclaredConstructors()).map(constructor -> "new" + parameters(constructor)),
                        visible(type.getDeclaredMethods())
                                .filter(method -> !isOfEveryObject(method))
                                .map(ApiSignatures::method))
                .flatMap(lines -> lines);
    }

    private static String declaration(Class<?> type) {
        return type.isRecord() ? "record" : type.toGenericString().replace(" " + type.getName(), "");
    }

    private static Stream<String> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(parent -> "is a " + parent.getTypeName());
    }

    /** A new constant or subtype would break a client's switch, and a new abstract method its implementations. */
    private static Stream<String> closedSets(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of("has only the constants "
                    + Arrays.stream(type.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .toList());
        }
        if (type.isSealed()) {
            return Stream.of("permits only "
                    + Arrays.stream(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()
                            .toList());
        }
        return Modifier.isAbstract(type.getModifiers())
                ? Stream.of("leaves abstract only "
                        + Arrays.stream(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(ApiSignatures::method)
                                .sorted()
                                .toList())
                : Stream.empty();
    }

    private static Stream<String> components(Class<?> type) {
        return IntStream.range(0, type.isRecord() ? type.getRecordComponents().length : 0)
                .mapToObj(i -> "component " + i + " is " + type.getRecordComponents()[i].getName());
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Arrays.stream(members)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static boolean isOfEveryObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
    }

    private static String field(Field field) {
        String declared = Modifier.toString(field.getModifiers()) + " "
                + field.getGenericType().getTypeName() + " " + field.getName();
        // Clients compile the value of such a constant into their own code.
        boolean inlined = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return inlined ? declared + " = \"" + field.get(null) + "\"" : declared;
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(declared, hidden);
        }
    }

    private static String method(Method method) {
        return Modifier.toString(method.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC)) + " "
                + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
    }

    private static String parameters(Executable executable) {
        String types = Arrays.stream(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"));
        return types
                + Arrays.stream(executable.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(Collectors.joining());
    }
}
