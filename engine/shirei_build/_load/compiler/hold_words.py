"""Compiles a headquarters' own words for callers who must wait in a disaster (docs/board.md)."""

from shirei._messages import Message
from shirei._protocol.pack import Text
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_view._words.promises import promises_help


def compile_hold_words(node: YamlNode, problems: Problems) -> dict[str, list[Text]]:
    for sentences in node.mapping().values():
        for sentence in sentences.each():
            if any(map(promises_help, sentence.words().values())):
                problems.add(
                    sentence, Message("this is said while no unit is out, so it must not say that help is on its way")
                )
    return {colour: [each.words() for each in sentences.each()] for colour, sentences in node.mapping().items()}
