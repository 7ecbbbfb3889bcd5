"""What the parts of a rule file have in common.

They are plain dataclasses, filled without validation, so that loading the rules costs little.
Users' files are checked against the schema first.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache
from types import UnionType
from typing import Annotated, Any, ClassVar, Literal, Self, Union, get_args, get_origin

from checker.support.json_types import JsonMapping
from checker.support.text import Text


class _Schema:
    """Adds keywords to the JSON Schema of an annotated type."""

    def __init__(self, **keywords: str | int) -> None:
        self.keywords = keywords

    def __get_pydantic_json_schema__(
        self, schema: object, handler: Callable[[object], dict[str, object]]
    ) -> object:
        return handler(schema) | self.keywords


class _Empty(dict[Any, Any]):
    """An empty mapping that a dataclass accepts as a default."""

    __hash__ = object.__hash__  # type: ignore[assignment]

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: Callable[[type], object]) -> object:
        return handler(dict)


EMPTY = _Empty()

Name = Annotated[str, _Schema(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Date = Annotated[str, _Schema(pattern=r"^\d{4}-\d\d-\d\d$")]
Words = Annotated[str, _Schema(minLength=1)]
Expression = Annotated[Words | float | bool, _Schema(description="An expression, or a plain number.")]
Status = Literal["pass", "fail", "warning", "unknown"]
Direction = Literal["safe", "unsafe"]

Convert = Callable[[Any], Any]


def _key_of(attribute: str) -> str:
    """`class_` is written `class`."""
    return attribute.removesuffix("_")


class Part:
    """Subclasses become dataclasses. A key that the file leaves out keeps the class's default."""

    __pydantic_config__: ClassVar[dict[str, object]] = {
        "extra": "forbid",
        "use_attribute_docstrings": True,
        "alias_generator": _key_of,
    }

    def __init_subclass__(cls) -> None:
        # Without a docstring, dataclass would spend time making one.
        assert cls.__doc__, cls
        dataclass(init=False, repr=False, eq=False, match_args=False)(cls)

    @classmethod
    def read(cls, written: JsonMapping) -> Self:
        kind: type = cls
        part, readers = cls(), _readers(kind)
        for key, value in written.items():
            if reader := readers.get(key):
                name, convert = reader
                setattr(part, name, convert(value) if convert else value)
        return part

    def overlaid(self, other: "Part") -> Self:
        """A copy, with the keys that `other` writes in place of its own."""
        copy = type(self)()
        vars(copy).update(vars(self) | vars(other))
        return copy

    def writes(self, attribute: str) -> bool:
        return attribute in vars(self)


@cache
def _readers(part: Any) -> dict[str, tuple[str, Convert | None]]:
    return {_key_of(field.name): (field.name, _converter(field.type)) for field in fields(part)}


def _converter(annotation: Any) -> Convert | None:
    """How to turn what YAML gave into the annotated type; None if it needs nothing."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is None:
        return annotation.read if isinstance(annotation, type) and issubclass(annotation, Part) else None
    if origin in (Union, UnionType):
        return _converter(arguments[0])
    if origin in (Sequence, Mapping) and (item := _converter(arguments[-1])):
        if origin is Sequence:
            return lambda written: [item(each) for each in written]
        return lambda written: {key: item(each) for key, each in written.items()}
    return None


class Bilingual(Part):
    """Text in English and Italian."""

    en: Words
    it: Words

    def __getitem__(self, lang: str) -> str:
        return self.it if lang == "it" else self.en

    @property
    def text(self) -> Text:
        return Text(self.en, self.it)
