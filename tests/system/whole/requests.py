"""Bodies for an operation of the OpenAPI document. Where it takes one object or many, this gives one."""


def one_body(operation, *, everything=False):
    body = operation.body(everything=everything)
    return body[0] if isinstance(body, list) else body


def body_fields(operation):
    return one_body(operation, everything=True) or {}
