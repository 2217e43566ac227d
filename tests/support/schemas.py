"""Checks a value against a JSON Schema that shirei publishes."""

import fastjsonschema


def validator(schema):
    """A function that raises JsonSchemaValueException for a value that does not fit."""
    return fastjsonschema.compile(schema, use_default=False)


def fits(validate, value):
    try:
        validate(value)
    except fastjsonschema.JsonSchemaValueException:
        return False
    return True
