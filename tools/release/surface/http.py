"""Routes, and the shapes in the OpenAPI document."""

from idm_adapters.http.endpoints import discover
from idm_adapters.http.openapi import document

_UPPER_LIMITS = ("maximum", "maxLength", "maxItems")
_LOWER_LIMITS = ("minimum", "minLength", "minItems", "pattern")


def facts():
    endpoints = discover()
    for endpoint in endpoints:
        for path in filter(None, (endpoint.path, endpoint.alias)):
            yield f"http {endpoint.method} {path}", "exists"
            if not endpoint.public:
                yield f"http {endpoint.method} {path}", f"requires {endpoint.needs or 'a credential'}"
    openapi = document(endpoints)
    for path, operations in openapi["paths"].items():
        for method, operation in operations.items():
            yield from _operation(f"http {method.upper()} {path}", operation)
    for name, schema in openapi["components"]["schemas"].items():
        yield from _schema(f"schema {name}", schema)


def _operation(owner, operation):
    yield owner, f"is called {operation['operationId']}"
    for parameter in operation.get("parameters", ()):
        yield from ((owner, f"takes {parameter['name']}: {kind}") for kind in _kinds(parameter["schema"]))
        yield from _limits(owner, parameter["name"], parameter["schema"])
        if parameter["schema"].get("default") is not None:
            yield owner, f"defaults {parameter['name']} to {parameter['schema']['default']!r}"
        if parameter.get("required"):
            yield owner, f"requires {parameter['name']}"
    if operation.get("requestBody", {}).get("required"):
        yield owner, "requires a body"
    for media_type, content in operation.get("requestBody", {}).get("content", {}).items():
        yield from ((owner, f"takes {media_type}: {kind}") for kind in _kinds(content["schema"]))
    for status, response in operation["responses"].items():
        if status < "400":
            yield owner, f"answers {status}"
            for media_type, content in response.get("content", {}).items():
                yield owner, f"answers {media_type}: {' or '.join(_kinds(content.get('schema', {})))}"


def _schema(owner, schema):
    yield from ((owner, f"can be {kind}") for kind in _kinds(schema))
    # Only request bodies refuse unknown fields. A reply promises its fields, and their exact types.
    request = schema.get("additionalProperties") is False
    for name, field in schema.get("properties", {}).items():
        required = name in schema.get("required", ())
        if request:
            yield from ((owner, f"takes {name}: {kind}") for kind in _kinds(field))
            yield from _limits(owner, name, field)
            if required:
                yield owner, f"requires {name}"
        else:
            yield owner, f"{'has' if required else 'may have'} {name}: {' or '.join(_kinds(field))}"


def _limits(owner, name, schema):
    for variant in schema.get("anyOf", [schema]):
        for limit in (*_UPPER_LIMITS, *_LOWER_LIMITS):
            if limit in variant:
                yield owner, f"requires {name} to keep {limit} {variant[limit]}"


def _kinds(schema):
    if "$ref" in schema:
        return [schema["$ref"].rpartition("/")[2]]
    if variants := schema.get("anyOf") or schema.get("oneOf"):
        return sorted(kind for variant in variants for kind in _kinds(variant))
    if "enum" in schema:
        return sorted(map(repr, schema["enum"]))
    if schema.get("type") == "array":
        return [f"list of {kind}" for kind in _kinds(schema.get("items", {}))]
    return [schema.get("format") or schema.get("type", "anything")]
