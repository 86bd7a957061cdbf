"""Whether an element of an HTML page is hidden or struck through, by its own style and by the page's classes."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import tinycss2

_STYLE_SHEET = re.compile(r"<style\b[^<>]*>(.*?)(?:</style|\Z)", re.IGNORECASE | re.DOTALL)
_SIMPLE_SELECTOR = re.compile(r"\w*\.[\w-]+")
_LAST_NAME = re.compile(r"([#.][\w-]+)\s*(?:,|$)")
_HIDDEN = re.compile(r"(?<![\w-])(display\s*:\s*none|visibility\s*:\s*(hidden|collapse))", re.IGNORECASE)
_STRUCK = re.compile(r"text-decoration(-line)?\s*:[\w\s]{0,40}line-through", re.IGNORECASE)


class Look(NamedTuple):
    is_hidden: bool = False
    is_struck: bool = False


def class_rules(page: str) -> dict[str, Look]:
    """The look for each selector such as '.old' or 'td.old'. Rules for print or for small screens are left."""
    rules: dict[str, Look] = {}
    for sheet in _STYLE_SHEET.findall(page):
        for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
            if rule.type == "qualified-rule":
                look = _declared(tinycss2.serialize(rule.content))
                for selector in map(str.strip, tinycss2.serialize(rule.prelude).split(",")):
                    if _SIMPLE_SELECTOR.fullmatch(selector):
                        rules[selector] = _together(rules.get(selector, Look()), look)
    return rules


def names_that_may_hide(page: str) -> set[str]:
    """Each '#id' and '.class' that ends a selector which hides or strikes, and each '<tag' that is one.

    With them are those that the usual frameworks hide.
    """
    names = {".hidden", ".hide", ".d-none", ".is-hidden", ".sr-only", ".visually-hidden", ".modal"}
    for sheet in _STYLE_SHEET.findall(page):
        for rule in _rules_for_screens(sheet):
            if rule.type == "qualified-rule" and any(_declared(tinycss2.serialize(rule.content))):
                selectors = tinycss2.serialize(rule.prelude)
                names.update(_LAST_NAME.findall(selectors))
                names.update(f"<{each}" for each in map(str.strip, selectors.split(",")) if each.isalnum())
    return names


def _rules_for_screens(sheet: str) -> Iterator[Any]:
    for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
        if rule.type == "at-rule" and tinycss2.serialize(rule.prelude).strip() in ("screen", "all"):
            yield from tinycss2.parse_rule_list(rule.content or [])
        else:
            yield rule


def look_of(tag: str, attributes: dict[str, str], rules: dict[str, Look], around: Look) -> Look:
    looks = [
        around,
        Look("hidden" in attributes, tag in ("s", "del", "strike")),
        _declared(attributes.get("style", "")),
    ]
    for name in attributes.get("class", "").split():
        looks += [rules[selector] for selector in (f".{name}", f"{tag}.{name}") if selector in rules]
    return _together(*looks)


def _declared(style: str) -> Look:
    return Look(bool(_HIDDEN.search(style)), bool(_STRUCK.search(style)))


def _together(*looks: Look) -> Look:
    return Look(any(look.is_hidden for look in looks), any(look.is_struck for look in looks))
