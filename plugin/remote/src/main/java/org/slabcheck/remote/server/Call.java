package org.slabcheck.remote.server;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.jws.WebParam;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.meta.SBase;
import org.bimserver.shared.meta.SField;
import org.jspecify.annotations.Nullable;

/** One call of BIMserver's API. */
record Call(Object target, Method method, List<?> arguments) {
    /** Parameters of type long that are no object's number. */
    private static final Set<String> PLAIN_NUMBERS =
            Set.of("topicId", "tid", "endPointId", "fileSize", "nrTriangles", "value", "values");

    boolean isIn(Class<?> api) {
        return method.getDeclaringClass().equals(api);
    }

    String name() {
        return method.getName();
    }

    Optional<Long> number(String parameter) {
        for (int i = 0; i < arguments.size(); i++) {
            if (parameterName(i).equals(parameter) && arguments.get(i) instanceof Long number) {
                return Optional.of(number);
            }
        }
        return Optional.empty();
    }

    /** The stored objects that the arguments name, directly or in their fields. */
    List<Long> oids() {
        List<Long> oids = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (!PLAIN_NUMBERS.contains(parameterName(i))) {
                collect(arguments.get(i), oids);
            }
        }
        return oids;
    }

    @Nullable
    Object proceed() throws Throwable {
        try {
            return method.invoke(target, arguments.toArray());
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private static void collect(@Nullable Object argument, List<Long> oids) {
        if (argument instanceof Long oid) {
            oids.add(oid);
        } else if (argument instanceof Collection<?> items) {
            items.forEach(item -> collect(item, oids));
        } else if (argument instanceof SBase object) {
            for (SField field : object.getSClass().getAllFields()) {
                if (field.getName().equals("oid") || field.getName().endsWith("Id")) {
                    collect(object.sGet(field), oids);
                }
            }
            // This names, as text, the configuration whose settings a service is run with.
            if (object instanceof SService service
                    && String.valueOf(service.getProfileIdentifier()).matches("\\d{1,18}")) {
                oids.add(Long.valueOf(service.getProfileIdentifier()));
            }
        }
    }

    private String parameterName(int index) {
        WebParam parameter = method.getParameters()[index].getAnnotation(WebParam.class);
        return parameter == null ? "" : parameter.name();
    }
}
