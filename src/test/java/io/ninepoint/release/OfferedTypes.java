package io.ninepoint.release;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java types that the manual offers to users, and what a user's code can rely on in them. */
final class OfferedTypes {
    static final String TO_IMPLEMENT = " abstract";
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

    private OfferedTypes() {}

    static List<String> members() throws IOException {
        return names().stream()
                .map(OfferedTypes::load)
                .flatMap(OfferedTypes::members)
                .toList();
    }

    /** From the table in the manual, whose second column has a package and whose third has its types. */
    private static List<String> names() throws IOException {
        return Files.readString(Path.of("docs/architecture.md"))
                .split("## Java types offered to users")[1]
                .split("\n## ")[0]
                .lines()
                .map(row -> row.split("\\|"))
                .filter(cells -> cells.length == 4)
                .flatMap(cells -> quoted(cells[2])
                        .flatMap(parent -> quoted(cells[3]).map(type -> "io.ninepoint." + parent + "." + type)))
                .toList();
    }

    /** One line for each member that a user can reach, in this type and in those nested in it. */
    private static Stream<String> members(Class<?> type) {
        Stream<Member> inherited = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredMethods(), each.getDeclaredFields()))
                .flatMap(Stream::of);
        List<Member> all = Stream.of(inherited, Stream.of(type.getMethods()), Stream.of(type.getDeclaredConstructors()))
                .<Member>flatMap(members -> members)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith("io.ninepoint."))
                .filter(member -> !isOfEveryObject(member))
                .toList();
        return Stream.concat(
                        all.stream().map(member -> nameOf(type) + " " + describe(member)),
                        Stream.of(type.getDeclaredClasses())
                                .filter(nested -> isVisible(nested.getModifiers()))
                                .flatMap(OfferedTypes::members))
                .distinct()
                .sorted();
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, OfferedTypes.class.getClassLoader());
        } catch (ClassNotFoundException gone) {
            throw new AssertionError(name + " is offered to users, but does not exist", gone);
        }
    }

    private static String describe(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + nameOf(field.getType());
        }
        String parameters = Stream.of(((Executable) member).getParameterTypes())
                .map(OfferedTypes::nameOf)
                .collect(Collectors.joining(", ", "(", ")"));
        if (!(member instanceof Method method)) {
            return "new" + parameters;
        }
        boolean hasDefault = method.getDefaultValue() != null;
        return method.getName() + parameters + ": " + nameOf(method.getReturnType())
                + (Modifier.isAbstract(method.getModifiers()) && !hasDefault ? TO_IMPLEMENT : "");
    }

    private static boolean isOfEveryObject(Member member) {
        return List.of("equals", "hashCode", "toString").contains(member.getName());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String nameOf(Class<?> type) {
        return type.getTypeName().replaceFirst("^(io\\.ninepoint|java\\.lang)\\.", "");
    }

    private static Stream<String> quoted(String cell) {
        return NAME.matcher(cell).results().map(name -> name.group(1));
    }
}
