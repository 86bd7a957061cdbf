"""Finds and loads the templates."""

import traceback
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from jinja2 import (
    BytecodeCache,
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateError,
    TemplateSyntaxError,
    select_autoescape,
)
from jinja2.bccache import Bucket
from markupsafe import Markup

from fmea_report.model.errors import FmeaError
from fmea_report.model.language import ENGLISH, Language
from fmea_report.model.version import __version__
from fmea_report.render.fonts import SYMBOLS, preferred_families
from fmea_report.render.wording import Wording

GONE_VARIABLES = (
    *("tables", "charts", "hashes", "build_options", "portion", "row", "position", "ranking", "lines", "letters"),
    *("downloads", "most_row_pages", "entries", "failures", "kept", "cautions"),
)
"""Release 0.1.0 gave these to its templates, so a team's own may still use them."""
_REMEDY = "Correct or remove it."


@cache
def builtin_folder() -> Path:
    """Inside an installed package, or else at the top of a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "templates" if (package / "templates").is_dir() else package.parents[1] / "templates"


class CompiledTemplates(BytecodeCache):
    """Keeps them for the next build of this process, as in a preview. Jinja compiles one again if its text changes."""

    def __init__(self) -> None:
        self.by_key: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self.by_key:
            bucket.bytecode_from_string(self.by_key[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.by_key[bucket.key] = bucket.bytecode_to_string()


@cache
def _compiled_for(_language_code: str) -> CompiledTemplates:
    """Each language has its own, since Jinja applies a filter to a constant as it compiles."""
    return CompiledTemplates()


@dataclass(frozen=True)
class Templates:
    own_folder: Path | None = None
    """The team's files, each of which replaces ours at the same path."""
    language: Language = ENGLISH

    @property
    def folders(self) -> list[Path]:
        return [self.own_folder, builtin_folder()] if self.own_folder else [builtin_folder()]

    @cached_property
    def environment(self) -> Environment:
        wording = Wording(self.language)
        originals = PrefixLoader({"builtin": FileSystemLoader(builtin_folder())})
        environment = Environment(
            loader=ChoiceLoader([FileSystemLoader(self.folders), originals]),
            extensions=["jinja2.ext.i18n"],
            autoescape=select_autoescape(["html"]),
            undefined=StrictUndefined,
            finalize=wording.finalize,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=_compiled_for(self.language.code),
        )
        # In this style a sentence's arguments are handed to gettext, which can then word them.
        environment.newstyle_gettext = True  # type: ignore[attr-defined]
        environment.filters |= wording.filters()
        fallbacks = (SYMBOLS, *preferred_families(self.language.code))
        environment.globals.update(
            {name: _gone(name) for name in GONE_VARIABLES},
            gettext=wording.gettext,
            ngettext=wording.ngettext,
            pgettext=wording.pgettext,
            fallback_fonts=Markup(", ".join(f'"{each}"' for each in fallbacks)),
            lang=language_tag(self.language),
            # What parts two of our sentences. A Chinese full stop or colon has its space built in.
            space=self.language.mark(" "),
            version=__version__,
        )
        return environment

    def render(self, name: str, /, **context: Any) -> str:
        try:
            return self.environment.get_template(name).render(context)
        except (TemplateError, UnicodeError) as error:
            cause = f"The template cannot be rendered: {str(error).rstrip('.')}."
            raise FmeaError(self._place_of(error) or name, cause, _REMEDY) from error

    def check_folder(self) -> None:
        if self.own_folder and not self.own_folder.is_dir():
            raise FmeaError(str(self.own_folder), "There is no such folder of templates.", "Check the path.")

    def unused(self) -> list[Path]:
        """The team's files that cannot have any effect, as when a name is misspelt."""
        if not self.own_folder:
            return []
        own = [path for path in sorted(self.own_folder.rglob("*")) if path.suffix in (".html", ".css", ".js")]
        texts = b"".join(path.read_bytes() for path in own)
        unused = []
        for path in own:
            name = path.relative_to(self.own_folder).as_posix()
            if not (builtin_folder() / name).is_file() and name.encode() not in texts:
                unused.append(path)
        return unused

    def source(self, name: str) -> bytes:
        """A file that is copied, not rendered."""
        return next(folder / name for folder in self.folders if (folder / name).is_file()).read_bytes()

    def _place_of(self, error: Exception) -> str:
        """The file and the line of a mistake, where it is in one of the team's templates or in the syntax."""
        if isinstance(error, TemplateSyntaxError):
            return f"{error.filename}:{error.lineno}"
        # Jinja puts the templates' own files and lines into the traceback.
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            file = Path(frame.filename)
            if self.own_folder and file.is_relative_to(self.own_folder) and file.suffix != ".py":
                return f"{frame.filename}:{frame.lineno}"
        return ""


def language_tag(language: Language) -> str:
    """A language's code as HTML writes it: 'pt-BR'."""
    return language.code.replace("_", "-")


def _gone(name: str) -> StrictUndefined:
    return StrictUndefined(
        f"the variable '{name}' has gone since release 0.1.0. A template now lays out the attributes of 'section', "
        "as the built-in one at the same path shows"
    )
