"""`shirei approve`."""

import sys
import unicodedata
from argparse import ArgumentParser, Namespace
from datetime import datetime
from getpass import getpass
from pathlib import Path

from shirei._approval import NAME, SHORT_HASH, Approval, merged, standing
from shirei._errors import InputError
from shirei._ledger import DirectorKey, approval_statement
from shirei._messages import Message
from shirei._shapes import FieldError
from shirei_build._check.proof_cache import require_proof
from shirei_build._commands.approval_status import approval_status_line
from shirei_build._host.messages import bilingual
from shirei_build._host.paths import command_line
from shirei_build._load.approvals import FILE, read_approvals, write_approvals
from shirei_build._load.drills import load_drills
from shirei_build._load.library import Library, load_library, write_locks
from shirei_build._load.local_files import hq_folder
from shirei_build._load.signatures import fingerprint, sign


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
        message = Message(
            "{folder} is not a folder; name the headquarters' folder, or approve in the app's settings",
            folder=options.folder,
        )
        raise InputError(message)
    library = load_library(folder)
    name = _pack(library, options.pack, options.hash)
    if options.withdraw:
        entered = _withdrawn(library, name)
    else:
        write_locks(library)
        load_drills(library, folder)
        require_proof(library._replace(packs={name: library.packs[name]}))
        print(approval_status_line(library, name), flush=True)
        by = _approver(options.by)
        entered = [{"pack": name, "hash": library.clinical[name], "by": by, "at": _now()}]
        if library.ledger:
            key = library.ledger["keys"][-1]
            entered[0]["signature"] = sign(key, _passphrase(key), approval_statement(entered[0]))
    write_approvals(folder, merged(read_approvals(folder), entered))
    print(bilingual(Message("Recorded in {file}.", file=folder / FILE)))
    print(approval_status_line(library._replace(approvals=merged(library.approvals, entered)), name))
    if library.ledger is None:
        print(bilingual(Message("This is a record, not a signature.")))
    print(bilingual(Message("To put it on the screen and in the books:")))
    print(f"  {command_line('build', '--hq', folder)}")
    return 0


def _pack(library: Library, named: str | None, typed: str | None) -> str:
    """The pack to approve. With several on offer it must be named, since a dossier covers one pack."""
    offered = library.clinical
    found = [name for name in offered if named in (None, name)]
    # Only the Japanese shows `listed`, since it is printed below the English.
    listed = "".join(f"\n  {approval_status_line(library, name)}" for name in offered)
    if typed is not None and found:
        start = unicodedata.normalize("NFKC", typed).strip().removeprefix("#").lower()
        if len(start) < SHORT_HASH:
            raise InputError(Message("--hash takes the {length} characters after # on the dossier", length=SHORT_HASH))
        if not (found := [name for name in found if offered[name].startswith(start)]):
            message = Message(
                "the content is not that of the dossier #{start}; build again, and read the new dossier",
                start=start,
                listed=listed,
            )
            raise InputError(message)
    if len(found) != 1:
        raise InputError(Message("name one of this headquarters' packs with --pack", listed=listed))
    return found[0]


def _withdrawn(library: Library, name: str) -> list[Approval]:
    given = [each for each in library.approvals if standing([each], name, each["hash"])]
    if same := [each for each in given if each["hash"] == library.clinical[name]]:
        return [each | {"withdrawn": _now()} for each in same]
    raise InputError(Message("{name} as it stands has no approval to withdraw", name=name))


def _approver(given: str | None) -> str:
    try:
        if given is None:
            print(bilingual(Message("Check that the dossier has this hash (#).")))
            given = input(bilingual(Message("Approver (role and name): ")))
        name: str = NAME.read(" ".join(given.split()))
    except EOFError:
        raise InputError(Message("nothing was recorded; say who approves with --by")) from None
    except FieldError as error:
        raise InputError(Message("nothing was recorded; the approver: {error}", error=error.message)) from None
    return name


def _passphrase(key: DirectorKey) -> str:
    """It is never an argument, which other users of the computer could see."""
    prompt = bilingual(Message("Passphrase of the key of {by} ({print}): ", by=key["by"], print=fingerprint(key)))
    try:
        return getpass(prompt) if sys.stdin.isatty() else input(prompt)
    except EOFError:
        raise InputError(Message("nothing was recorded; a key is enrolled, so its passphrase is needed")) from None


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")
