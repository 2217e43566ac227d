"""Reads the text catalogue in site_src/text."""

from functools import cache

from shirei._protocol.pack import LANGUAGES, Text
from shirei_build._host.folders import source_files
from shirei_build._host.paths import SITE_SRC
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_build._load.reading import read_yaml


def load_words(name: str) -> dict[str, Text]:
    """A file of site_src/text, or every file in a folder there."""
    problems, path = Problems(), SITE_SRC / "text" / name
    entries: dict[str, YamlNode] = {}
    for file in source_files(path, "*.yaml") if path.is_dir() else [path.with_suffix(".yaml")]:
        words = read_yaml(file, problems)
        for key, node in words.mapping().items() if words else ():
            if entries.setdefault(key, node) is not node:
                problems.add(node, f"`{key}` is in another file of this folder too")
    for key, node in entries.items():
        if list(node.mapping()) != list(LANGUAGES) or not all(node.words().values()):
            problems.add(node, f"`{key}` must have words in exactly these languages: {', '.join(LANGUAGES)}")
    problems.raise_if_any()
    return {key: node.words() for key, node in entries.items()}


@cache
def page_words(name: str) -> dict[str, Text]:
    """The words of the book, the reference or the dossier: the interface's, and its own."""
    return load_words("interface") | load_words(name)
