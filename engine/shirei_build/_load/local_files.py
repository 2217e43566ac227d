"""Finds and reads the files that local data comes from: an HQ file, and the lists that hq.yaml names."""

from pathlib import Path, PureWindowsPath

from shirei._errors import InputError
from shirei._local.data import LIST_KINDS, ImportedList
from shirei._local.file import LARGEST_FILE, MARK, read_file
from shirei_build._load.compiler.library import SavedHqFile
from shirei_build._load.compiler.local_data import Lists, list_path, named_lists
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import SourcePath
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_build._load.reading import read_limited, read_yaml


def hq_folder(hq: Path | None) -> Path | None:
    """The folder that `--hq` names, itself or by its hq.yaml. An HQ file named alone has none."""
    if hq and hq.is_file():
        return hq.parent if hq.name == "hq.yaml" else None
    return hq


def find_hq_file(hq: Path) -> Path | None:
    if not hq.exists():
        raise InputError(f"there is no {hq}; --hq takes an HQ file, or the folder that holds hq.yaml or an HQ file")
    if (folder := hq_folder(hq)) is None:
        return hq
    found = [
        file
        for file in sorted(folder.glob("*.json"))
        if not file.name.startswith(".") and (file.name.startswith("shirei-hq") or _has_mark(file))
    ]
    if len(found) > 1:
        raise InputError(f"{folder} holds {len(found)} HQ files ({', '.join(f.name for f in found)}); keep only one")
    return next(iter(found), None)


def _has_mark(file: Path) -> bool:
    return f'"{MARK}"'.encode() in read_limited(file, LARGEST_FILE).replace(b"\0", b"")  # UTF-16 has zero bytes.


def read_hq_file(file: Path) -> SavedHqFile:
    try:
        return SavedHqFile(SourcePath(file, "", Path.cwd()), read_file(read_limited(file, LARGEST_FILE)))
    except InputError as error:
        raise InputError(f"{file}: {error}") from None


def read_lists(folder: Path) -> tuple[Lists, list[str]]:
    """The lists that hq.yaml names, and remarks on their faulty rows, which stop neither an import nor a build."""
    settings = read_yaml(folder / "hq.yaml", Problems())  # The compiler reports what is wrong with it.
    named = (
        [(kind, *each) for kind in LIST_KINDS for each in enumerate(named_lists(settings, kind))] if settings else []
    )
    remarks: list[str] = []
    return {(kind, at): _read_list(kind, folder, node, remarks) for kind, at, node in named}, remarks


def _read_list(kind: str, folder: Path, node: YamlNode, remarks: list[str]) -> ImportedList | str:
    # Imported here, because they are slow to import and most commands read no list.
    from shirei._local.lists import as_imported
    from shirei_lists._limits import MOST_BYTES
    from shirei_lists._read import read_list
    from shirei_lists._reading import ColumnChoice, ColumnsError

    choice: ColumnChoice = {"columns": {column: field.string() for column, field in node["columns"].mapping().items()}}
    if isinstance(header_row := node["header_row"].value, int):
        choice["header_row"] = header_row
    name = list_path(node)
    file = folder / name.replace("\\", "/")
    try:
        reading = read_list(kind, read_limited(file, MOST_BYTES), choice)
        remarks += [f"{file}: row {found['row']}: {found['message']}" for found in reading["problems"]]
        return as_imported(kind, PureWindowsPath(file).name, reading["entries"])
    except OSError as error:
        return f"cannot read `{name}`: {error.strerror}; give its path from the folder of hq.yaml"
    except ColumnsError as error:
        return f"`{name}`: {error}. To choose columns, write `{{file: {name}, columns: {{B: name}}}}`"
    except InputError as error:
        return f"`{name}`: {error}"
