"""`shirei init`."""

import codecs
from argparse import ArgumentParser, Namespace
from pathlib import Path

from shirei._errors import InputError
from shirei_build._host.paths import PROTOCOLS, command_line


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")


def run(options: Namespace) -> int:
    folder: Path = options.folder
    if folder.exists() and (not folder.is_dir() or any(file.name[0] != "." for file in folder.iterdir())):
        raise InputError(
            f"{folder} is in use, so nothing was written; name a new or empty folder",
            f"{folder} は使用中のため、何も書き込んでいません。新規または空のフォルダーを指定してください。",
        )
    for name, data in _files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    print(f"""\
{folder} を作りました。テキストエディターで編集します。 / Made {folder}. Edit it with a text editor.
  hq.yaml    本部名、設定、連絡先、出動計画 / name, options, contacts, response plan
  changes/   質問、判定、口頭指導の変更 / changes to questions, rules and first aid
  scripts/   独自の口頭指導 / scripts of your own
  drills/    独自の訓練シナリオ / drills of your own
  lists/     医療機関、AED、町名の一覧（架空の見本） / hospitals, AEDs and places (invented samples)

検査して、画面、冊子、審査資料を作る / To check it, and make the screen, the books and the dossier:
  {command_line("build", "--hq", folder)}
審査資料を読んだ後に、承認を記録する / To record an approval, once the dossier is read:
  {command_line("approve", folder)}""")
    return 0


def _files() -> dict[Path, bytes]:
    """Excel reads a CSV as UTF-8 only if it starts with the mark."""
    starter, example = PROTOCOLS / "starter-hq", PROTOCOLS / "example-hq"
    lists = {file.relative_to(example): codecs.BOM_UTF8 + file.read_bytes() for file in example.glob("lists/*.csv")}
    return {file.relative_to(starter): file.read_bytes() for file in starter.rglob("*.yaml")} | lists
