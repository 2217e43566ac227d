"""Reads protocols/complaints/, and trains the model of callers' words (docs/calls.md)."""

import json
from pathlib import Path

from shirei._suggest import model, text
from shirei._suggest.suggester import SuggestionData
from shirei_build._host.folders import source_files
from shirei_build._host.node import cached
from shirei_build._load.compiler.library import Library
from shirei_build._load.complaints.corpus import FOLDER, read_examples, read_vocabulary
from shirei_build._load.complaints.training import train


def load_suggestions(library: Library) -> SuggestionData:
    """The model takes some seconds to train, so it is cached under all that it is made from."""
    complaints, vocabulary = library.complaints.complaints, read_vocabulary()

    def make(folder: Path) -> None:
        trained = train(read_examples(complaints), list(complaints), text.TextReader(vocabulary))
        (folder / "model.json").write_text(json.dumps(trained), "ascii")

    code = [*source_files(Path(__file__).parent, "*.py"), Path(model.__file__), Path(text.__file__)]
    inputs = [" ".join(complaints).encode(), *(file.read_bytes() for file in (*code, *source_files(FOLDER, "**/*")))]
    stored = json.loads((cached("complaints", inputs, make) / "model.json").read_bytes())
    return {"vocabulary": vocabulary, "model": stored, "complaints": complaints, "packs": library.complaints.packs}
