package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;
import static org.eclipse.microprofile.openapi.OASFactory.createServer;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;

/**
 * Completes the OpenAPI document when the product is built, from each route's Java method: its id, its bodies, its status
 * and its errors. A new route needs only a summary, and a download its media type unless its path ends in one.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ApiDescription implements OASFilter {
    private static final String JSON = "application/json";
    private static final Map<String, String> DOWNLOADS = Map.of(
            "csv", "text/csv",
            "pdf", "application/pdf",
            "zip", "application/zip",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final ApiSchemas schemas = new ApiSchemas();

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Map<String, Schema> scanned = api.getComponents().getSchemas();
        new TreeMap<>(api.getPaths().getPathItems()).forEach((path, item) -> {
            if (!path.startsWith("/api/")) {
                api.getPaths().removePathItem(path);
                return;
            }
            new TreeMap<>(item.getOperations()).forEach((verb, operation) -> {
                Method method = methodOf(operation);
                operation.setOperationId(idOf(method));
                describeRequest(operation, method, scanned);
                describeSuccess(path, operation.getResponses(), method);
                describeErrors(path, verb, operation);
            });
        });
        api.getComponents().setSchemas(schemas.components());
        api.setServers(List.of(createServer().url("/")));
    }

    /** The scanner is set to name an operation by its class and its method. */
    private static Method methodOf(Operation operation) {
        String id = operation.getOperationId();
        int end = id.lastIndexOf('_');
        try {
            return Arrays.stream(Class.forName(id.substring(0, end), false, ApiDescription.class.getClassLoader())
                            .getDeclaredMethods())
                    .filter(each -> Modifier.isPublic(each.getModifiers())
                            && each.getName().equals(id.substring(end + 1)))
                    .reduce((one, other) -> {
                        throw new IllegalStateException("two routes have the method name " + id);
                    })
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Such as runsStart. */
    private static String idOf(Method method) {
        String resource = method.getDeclaringClass().getSimpleName().replaceFirst("Resource$", "");
        String name = method.getName().equalsIgnoreCase(resource) ? "get" : method.getName();
        return Character.toLowerCase(resource.charAt(0)) + resource.substring(1) + capitalized(name);
    }

    static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private void describeRequest(Operation operation, Method method, Map<String, Schema> scanned) {
        for (Parameter parameter : requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            String reference = parameter.getSchema().getRef();
            if (reference != null) {
                parameter.setSchema(scanned.get(reference.replaceFirst(".*/", "")));
            }
        }
        if (operation.getRequestBody() != null
                && operation.getRequestBody().getContent().hasMediaType(JSON)) {
            Arrays.stream(method.getParameters())
                    .filter(each ->
                            each.getAnnotations().length == 0 && each.getType().isRecord())
                    .forEach(body ->
                            operation.getRequestBody().setContent(content(JSON, schemas.ofRequest(body.getType()))));
        }
    }

    private void describeSuccess(String path, APIResponses responses, Method method) {
        String scanned = responses.getAPIResponses().keySet().stream()
                .filter(code -> code.startsWith("2"))
                .findFirst()
                .orElse("200");
        APIResponse response = requireNonNullElse(
                responses.getAPIResponse(scanned), createAPIResponse().description("OK"));
        String status = Optional.ofNullable(method.getAnnotation(ResponseStatus.class))
                .map(given -> Integer.toString(given.value()))
                .orElse(method.getReturnType() == void.class ? "204" : scanned);
        if (!status.equals(scanned)) {
            response.setDescription(
                    Response.Status.fromStatusCode(Integer.parseInt(status)).getReasonPhrase());
        }
        String download = DOWNLOADS.get(path.replaceFirst(".*\\.", ""));
        if (method.getReturnType() == void.class) {
            response.setContent(null);
        } else if (download != null) {
            response.setContent(content(download, file()));
        } else if (method.getReturnType() != Response.class) {
            response.setContent(content(JSON, schemas.ofResponse(bodyOf(method))));
        } else if (response.getContent() != null && !response.getContent().hasMediaType(JSON)) {
            response.getContent().getMediaTypes().values().forEach(type -> type.setSchema(file()));
        }
        responses.removeAPIResponse(scanned);
        responses.addAPIResponse(status, response);
    }

    private static Schema file() {
        return createSchema().addType(Schema.SchemaType.STRING).format("binary");
    }

    private static Type bodyOf(Method method) {
        return method.getReturnType() == RestResponse.class
                ? ((ParameterizedType) method.getGenericReturnType()).getActualTypeArguments()[0]
                : method.getGenericReturnType();
    }

    private void describeErrors(String path, PathItem.HttpMethod verb, Operation operation) {
        Map<String, String> errors = new TreeMap<>(Map.of(
                "401", "There is no valid token",
                "403", "The caller's role does not allow this",
                "503", "The database or an instrument is failing, or the server is busy or shutting down",
                "default", "Any other error"));
        if (path.contains("{")) {
            errors.put("404", "Nothing has this id or name");
        }
        if (operation.getParameters() != null || operation.getRequestBody() != null) {
            errors.put("400", "A parameter or the body has the wrong format");
            errors.put("422", "A value is not acceptable");
        }
        if (verb != PathItem.HttpMethod.GET) {
            errors.put("409", "The current state does not allow this");
        }
        boolean pdf = path.endsWith(".pdf");
        if (pdf) {
            errors.put("409", "The server has no font for the language");
        }
        APIResponses responses = operation.getResponses();
        List.of("400", "401", "403").forEach(responses::removeAPIResponse);
        errors.forEach((code, meaning) -> {
            if (!responses.hasAPIResponse(code)) {
                responses.addAPIResponse(code, createAPIResponse().description(meaning));
            }
        });
        responses.getAPIResponses().forEach((code, response) -> {
            if (!code.startsWith("2")) {
                response.setContent(content(ProblemDetails.MEDIA_TYPE, schemas.ofResponse(ProblemDetails.class)));
            }
        });
        if (pdf) {
            // A browser gets a page.
            responses
                    .getAPIResponse("409")
                    .getContent()
                    .addMediaType(
                            "text/html", createMediaType().schema(createSchema().addType(Schema.SchemaType.STRING)));
        }
    }

    private static Content content(String mediaType, Schema schema) {
        return createContent().addMediaType(mediaType, createMediaType().schema(schema));
    }
}
