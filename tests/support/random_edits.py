"""Random drafts, of every kind of change that the editor makes. Some fail to compile, and some fail the proof."""

import json

import yaml

from shirei._protocol.pack import SPECIAL_CARDS

WHY = {"ja": "理由", "en": "A reason"}


def words(chance):
    n = chance.randrange(1000)
    return {"ja": f"言葉{n}「か\u3099」", "en": f"Words {n}: 'yes', #7119?"}


def draft_of(pack, *changes, **parts):
    return {"changes": {pack: {"changes": [{**each, "why": WHY} for each in changes], **parts}}, "options": {}}


class RandomEditor:
    def __init__(self, compilation, pack, chance):
        self.name, self.chance, self.source = pack, chance, compilation.sources[pack]
        self.pack, self.scripts = compilation.library.packs[pack], compilation.scripts
        self.cards = [name for name, card in self.pack["cards"].items() if name not in SPECIAL_CARDS]

    def draft(self, *kinds):
        self.made = {"changes": {}, "options": {}}
        for kind in kinds:
            getattr(self, kind)()
        return self.made

    def add(self, part, entry, file=None):
        self.made["changes"].setdefault(file or self.name, {}).setdefault(part, []).append({**entry, "why": WHY})

    def rows(self, least=1):
        """The questions written on one card."""
        lists = ([row.plain() for row in self.source.cards[name]["rows"].each() if "say" in row] for name in self.cards)
        found = [[row | {"id": str(row.get("id", row["ask"]))} for row in rows] for rows in lists if len(rows) >= least]
        return self.chance.sample(self.chance.choice(found), least)

    def effect(self):
        return self.chance.choice(
            [
                {"level": self.chance.choice([k for k, it in self.pack["levels"].items() if not it["opening_only"]])},
                {"actions": self.chance.choice(list(self.pack["actions"]))},
                {"go": self.chance.choice(self.cards)},
            ]
        )

    def question(self, name, effect=None):
        said = {key: words(self.chance) for key in ("label", "say")}
        answers = {key: words(self.chance) for key in ("yes", "no")}
        then = {"yes": effect or self.effect(), "no": "next"}
        return {"ask": name, **said, "answers": answers, "normal": "no", "then": then}

    def limit(self):
        when = self.chance.choice([{"age": f"{self.chance.randrange(1, 90)}.."}, {"age": "..15", "sex": "female"}])
        self.add("changes", {"row": self.rows()[0]["id"], "set": {"when": when}})

    def reword(self):
        self.add("changes", {"row": self.rows()[0]["id"], "set": {"say": words(self.chance)}})

    def result(self):
        [row] = self.rows()
        answer = self.chance.choice([*row.get("answers", ()), "unknown"])
        self.add("changes", {"row": row["id"], "set": {"then": {answer: self.effect()}}})

    def new_row(self):
        self.add("changes", {"before": self.rows()[0]["id"], "add": [self.question("own_row")]})

    def move(self):
        row, beside = self.rows(2)
        self.add("changes", {"move": row["id"], self.chance.choice(["before", "after"]): beside["id"]})

    def remove(self):
        self.add("changes", {"remove": self.rows()[0]["id"]})

    def new_card(self):
        default = {"level": list(self.pack["levels"])[-1]}
        self.add(
            "cards", {"id": "own", "title": words(self.chance), "rows": [self.question("own.1")], "default": default}
        )

    def new_action(self):
        action = {"label": words(self.chance), "kind": "notify", "why": WHY}
        self.made["changes"].setdefault(self.name, {})["actions"] = {"own_action": action}
        added = self.question("own_asked", {"actions": "own_action"})
        self.add("changes", {"before": self.rows()[0]["id"], "add": [added]})

    def flag(self):
        self.option(self.chance.choice([name for name in self.pack["options"] if name.startswith("flag_")]))

    def safeguard(self):
        self.option(self.chance.choice(list(self.pack["safeguards"])))

    def option(self, name):
        self.made["options"].setdefault(self.name, {})[name] = {"value": False, "why": WHY}

    def step(self):
        steps = [
            (name, it["id"].string())
            for name, script in self.scripts.items()
            for it in script["steps"].each()
            if "say" in it
        ]
        self.add(
            "changes", {"step": ".".join(self.chance.choice(steps)), "set": {"say": words(self.chance)}}, "first-aid"
        )


KINDS = ("limit", "reword", "result", "new_row", "move", "remove", "new_card", "new_action", "flag", "step")


def as_folder(folder, pack, *drafts):
    """A headquarters' folder with the changes and options of these drafts, written out as YAML."""
    files, options = {}, {}
    for draft in json.loads(json.dumps(drafts)):
        for name, parts in draft["changes"].items():
            earlier = files.get(f"changes/{name}.yaml", {}).get("changes", [])
            files[f"changes/{name}.yaml"] = parts | {"changes": [*earlier, *parts.get("changes", ())]}
        options |= {name: change["value"] for name, change in draft["options"].get(pack, {}).items()}
    files["hq.yaml"] = {"packs": [pack], "options": {pack: options}}
    (folder / "changes").mkdir(parents=True)
    for name, contents in files.items():
        (folder / name).write_text(yaml.safe_dump(contents, allow_unicode=True, sort_keys=False), "utf-8")
    return folder
