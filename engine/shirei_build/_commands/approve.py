"""`shirei approve`."""

import unicodedata
from argparse import ArgumentParser, Namespace
from datetime import datetime
from pathlib import Path

from shirei._approval import NAME, SHORT_HASH, Approval, merged, standing
from shirei._errors import InputError
from shirei._shapes import FieldError
from shirei_build._check.proof_cache import require_proof
from shirei_build._commands.standing import standing_line
from shirei_build._host.paths import command_line
from shirei_build._load.approvals import FILE, read_approvals, write_approvals
from shirei_build._load.drills import load_drills
from shirei_build._load.library import Library, load_library, record_baselines
from shirei_build._load.local_files import hq_folder


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, metavar="DIR", help="the headquarters' folder")
    add("--pack", metavar="ID", help="which pack, if the headquarters offers several")
    add("--hash", metavar="HASH", help="the hash on the dossier that was read; other content is refused")
    either = parser.add_mutually_exclusive_group().add_argument
    either("--by", metavar="NAME", help="the approver's role and name; without it, it is asked for")
    either("--withdraw", action="store_true", help="withdraw the approval of the content as it stands")


def run(options: Namespace) -> int:
    folder = hq_folder(options.folder)
    if folder is None or not folder.is_dir():
        english = f"{options.folder} is not a folder; name the headquarters' folder, or approve in the app's settings"
        japanese = "本部のフォルダーを指定するか、アプリの設定画面で承認してください。"
        raise InputError(english, japanese)
    library = load_library(folder)
    name = _pack(library, options.pack, options.hash)
    if options.withdraw:
        entered = _withdrawn(library, name)
    else:
        record_baselines(library)
        load_drills(library, folder)
        require_proof(library._replace(packs={name: library.packs[name]}))
        print(standing_line(library, name), flush=True)
        by = _approver(options.by)
        entered = [{"pack": name, "hash": library.clinical[name], "by": by, "at": _now()}]
    write_approvals(folder, merged(read_approvals(folder), entered))
    print(f"{folder / FILE} に記録しました。 / Recorded in {folder / FILE}.")
    print(standing_line(library._replace(approvals=merged(library.approvals, entered)), name))
    print("これは記録であり、電子署名ではありません。 / This is a record, not a signature.")
    print("画面と冊子に載せるには / To put it on the screen and in the books:")
    print(f"  {command_line('build', '--hq', folder)}")
    return 0


def _pack(library: Library, named: str | None, typed: str | None) -> str:
    """Nothing is approved by default among several, since a dossier is of one pack."""
    offered = library.clinical
    found = [name for name in offered if named in (None, name)]
    listed = "".join(f"\n  {standing_line(library, name)}" for name in offered)
    if typed is not None and found:
        start = unicodedata.normalize("NFKC", typed).strip().removeprefix("#").lower()
        if len(start) < SHORT_HASH:
            english = f"--hash takes the {SHORT_HASH} characters after # on the dossier"
            raise InputError(english, f"--hash には、審査資料の # に続く{SHORT_HASH}文字を指定してください。")
        if not (found := [name for name in found if offered[name].startswith(start)]):
            english = f"the content is not that of the dossier #{start}; build again, and read the new dossier"
            japanese = f"いまの内容は、審査資料 #{start} と異なります。ビルドし直して、新しい審査資料をお読みください。"
            raise InputError(english, japanese + listed)
    if len(found) != 1:
        english = "name one of this headquarters' packs with --pack"
        raise InputError(english, "この本部のプロトコルを1つ、--pack で指定してください。" + listed)
    return found[0]


def _withdrawn(library: Library, name: str) -> list[Approval]:
    given = [each for each in library.approvals if standing([each], name, each["hash"])]
    if same := [each for each in given if each["hash"] == library.clinical[name]]:
        return [each | {"withdrawn": _now()} for each in same]
    english = f"{name} as it stands has no approval to withdraw"
    raise InputError(english, f"いまの内容の {name} には、取り消す承認がありません。")


def _approver(given: str | None) -> str:
    try:
        if given is None:
            print(
                "審査資料のハッシュ（#）が上と同じことを確かめてください。 / Check that the dossier has this hash (#)."
            )
            given = input("承認者（役職と氏名） / Approver (role and name): ")
        name: str = NAME.read(" ".join(given.split()))
    except EOFError:
        english = "nothing was recorded; say who approves with --by"
        raise InputError(english, "記録していません。--by で承認者を指定してください。") from None
    except FieldError as error:
        english = f"nothing was recorded; the approver: {error}"
        raise InputError(english, f"記録していません。承認者：{error.words('ja')}") from None
    return name


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")
