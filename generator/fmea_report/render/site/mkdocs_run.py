"""Runs MkDocs over the generated Markdown."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import Any

from jinja2 import Environment
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from fmea_report.render.site.markdown import BLOCK_START, LANGUAGES_BY_FOLDER, searchable_text
from fmea_report.render.site.row_frame import FRAME, frame_markdown, framed, is_row_page
from fmea_report.render.templating import CompiledTemplates

_STAND_IN = re.compile(r'<div data-held="(\d+)">[^<]*</div>')
_COMPILED_THEME = CompiledTemplates()


class _Shortcuts(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Carries the blocks of HTML past Markdown and the search index, which would each parse them for nothing."""

    def on_page_markdown(self, markdown: str, /, **_: Any) -> str:
        """Lines are counted from the end, since the front matter has been taken off."""
        lines = markdown.split("\n")
        return "\n".join(
            f'<div data-held="{len(lines) - at}">{searchable_text(line)}</div>'
            if line.startswith(BLOCK_START)
            else line
            for at, line in enumerate(lines)
        )

    def on_post_page(self, output: str, /, *, page: Page, **_: Any) -> str:
        lines = page.file.content_string.split("\n")
        return _STAND_IN.sub(lambda found: lines[-int(found[1])], output)

    def on_files(self, files: Files, /, **_: Any) -> Files:
        """Source maps and other languages' stemmers are most of the theme's weight."""
        return Files(each for each in files if not each.src_uri.endswith(".map") and "/lunr/" not in each.src_uri)

    def on_env(self, env: Environment, /, **_: Any) -> Environment:
        """A preview would otherwise compile the theme again after every save."""
        env.bytecode_cache = _COMPILED_THEME
        return env


class _OwnLanguages(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Has a project's pages declare its own language, where the theme knows only the site's."""

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        if tag := config.extra.get(LANGUAGES_BY_FOLDER, {}).get(page.file.src_uri.partition("/")[0]):
            return re.sub('<html lang="[^"]*"', f'<html lang="{tag}"', output, count=1)
        return output


class _RowPages(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Runs the theme once for all the rows of a project. Our own search finds them, so its index needs none."""

    by_frame: dict[PurePosixPath, list[File]]

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        self.by_frame, others = {}, []
        for file in files:
            if file.is_documentation_page() and is_row_page(file.content_string):
                self.by_frame.setdefault(PurePosixPath(file.src_uri).parents[1] / FRAME, []).append(file)
            else:
                others.append(file)
        for frame in self.by_frame:
            others.append(File.generated(config, f"{frame}/index.md", content=frame_markdown()))
        return Files(others)

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        for frame, rows in self.by_frame.items():
            html = Path(config.site_dir, frame, "index.html").read_bytes().decode()
            for row in rows:
                page = Path(row.abs_dest_path)
                page.parent.mkdir(exist_ok=True)
                page.write_bytes(framed(row.content_string, html).encode())
            shutil.rmtree(Path(config.site_dir, frame))


@contextmanager
def _variable_set(name: str, value: str) -> Iterator[None]:
    """Sets an environment variable for the length of the block."""
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before


def run_mkdocs(configuration: Path, site: Path) -> None:
    # The warning is about a version that the package's requirements rule out.
    with _variable_set("NO_MKDOCS_2_WARNING", "true"):
        _build(configuration, site)


def _build(configuration: Path, site: Path) -> None:
    config = load_config(str(configuration), site_dir=str(site.resolve()))
    config.plugins["fmea-shortcuts"] = _Shortcuts()
    config.plugins["fmea-row-pages"] = _RowPages()
    config.plugins["fmea-languages"] = _OwnLanguages()
    # These need the site's address, which is not known.
    config.theme.static_templates.clear()
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    finally:
        config.plugins.on_shutdown()
