"""The dispatcher's way through the printed scripts."""

import re
from copy import copy

from support.book.binder import Place
from support.book.reading import GATE, HEADING, NOTE, SAY, SMALL, MisprintError, refs


class FirstAid:
    def __init__(self, dispatcher):
        self.dispatcher = dispatcher
        self.binder, self.paper, self.slip = dispatcher.binder, dispatcher.paper, dispatcher.slip
        self.called = set()
        self.named = set()
        """The titles of the scripts that cards have named, in any assessment."""
        self.stopped = False
        self.close()

    def close(self):
        self.turned_to = self.step = None
        self.on_the_way = set()
        self.in_cpr = False

    def open(self, title):
        self._turn_to(_first_step(self.binder.look_up(title)))

    def coach(self, it):
        """A card names a script. The one with more stars goes first."""
        leaf = self.paper.leaf(int(it["page"]))
        if leaf.title.rstrip("★") != it["title"]:
            raise MisprintError(f"page {it['page']} is {leaf.title}, not {it['title']}")
        if leaf in self.called:
            return
        self.called |= set() if self.gives_way(leaf) else {leaf}
        self.named.add(it["title"])
        if self.step and self.gives_way(leaf):
            return
        if self.step and not self.gives_way():
            new, now = leaf.title.count("★"), self.step.leaf.title.count("★")
            finished = self.paper.word("last_step") in _line(self.step).head.words(NOTE)
            if new < now or (new == now and not (finished or self.dispatcher.stopped)) or self.in_cpr:
                return
        self._enter(Place(*self.paper.place(int(it["page"]), it["n"])) if it["n"] else _first_step(leaf))

    def gives_way(self, leaf=None):
        """Whether this script, or else the open one, is the one for a call that has no other."""
        leaf = leaf or (self.step and self.step.leaf)
        return bool(leaf) and self.paper.word("gives_way") in leaf.lines[0].head.words(NOTE)

    def follow(self, words, place):
        self.take_arrow(self.binder.grammar.parse(words), place)

    def take_arrow(self, items, place):
        """Takes an arrow that leads from a card into a script, and says whether one fitted."""
        if onward := self._arrow(items, place):
            self._enter(onward)
        return bool(onward)

    def start_again(self):
        if self.step and not self.in_arrest():
            self._turn_to(_first_step(self.step.leaf))

    def in_arrest(self):
        return bool(self.slip.marks & {self.paper.word("mark_arrest"), self.paper.word("mark_newborn_arrest")})

    def saying(self):
        """The step to say now: a hazard's, if one is ticked."""
        if self.step is None:
            return None
        notice = self.step.leaf.lines[0].head.words(SMALL)
        ticked = (self.slip.marks - self.on_the_way) & set(
            re.match(self.paper.pattern("hazard_first"), notice)["marks"].split("✓")
        )
        leaf = self.paper.leaf(refs(notice)[0])
        hazards = (Place(leaf, n) for n, line in enumerate(leaf.lines) if line.head.words(GATE)[1:] in ticked)
        return next(hazards, self.step)

    def words(self):
        place = self.saying()
        return place and _line(place).head.words(SAY)

    def choose(self, choice):
        place = self.saying()
        branches = dict(_line(place).branches)
        (label,) = branches.keys() & self.dispatcher.caller.replies(
            place.leaf.title, _line(place).head.words(SAY), choice
        )
        arrest = self.paper.word("mark_arrest")
        arrested = arrest in self.slip.marks
        onward = self._take(branches[label], place)
        if place is self.step:
            self.in_cpr = arrested and arrest in self.slip.marks
        if onward:
            self._turn_to(onward)
        else:
            self.look_again()

    def look_again(self):
        """Takes the grey arrows from the step last turned to, with the marks as they now are."""
        onward = self.turned_to
        while onward:
            self.step, line = onward, _line(onward)
            branches = dict(line.branches)
            if onward not in self.done_at_once:
                self.done_at_once.add(onward)
                marked = set(self.slip.marks)
                self.dispatcher.act(branches.get(self.paper.word("on_arrival"), []), onward, in_script=True)
                self.on_the_way |= self.slip.marks - marked
            onward = self._grey_arrow(line.head.words(GATE), onward)
            if not onward and self.paper.word("size_known") in line.head.words(SMALL):
                fitting = (boxes for boxes in branches.values() if self._patient().within(self._ages(boxes[0])))
                onward = self._take(next(fitting, []), self.step)

    def _grey_arrow(self, words, place):
        """The routes come first, and then the line that says whom the step is for."""
        parse = self.binder.grammar.parse
        routes, _, rest = words.partition(self.paper.word("for_ages")[0])
        onward = self._arrow(parse(routes) if "→" in routes else [], place)
        if rest and not onward:
            suits = re.match(self.paper.pattern("for_ages") + "(?P<arrows>.+)", words.removeprefix(routes))
            if self._patient().outside(self.paper.ages(suits["ages"])):
                return self._arrow(parse(suits["arrows"]), place)
        return onward

    def _patient(self):
        """The slip as first aid reads it: after a birth, a baby's age is not the mother's."""
        slip = copy(self.slip)
        if self.paper.word("mark_born") in slip.marks and slip.within([(0, slip.form.youngest_mother)]):
            slip.age = None
        return slip

    def _enter(self, place):
        """By way of the band above the step, if it has one."""
        above = place.leaf.lines[place.position - 1].head
        banded = above.words(HEADING) == self.paper.word("arrest_here")
        self._turn_to((banded and self._arrow(self.binder.grammar.parse(above.words(NOTE)), place)) or place)

    def _turn_to(self, place):
        self.turned_to, self.done_at_once, self.on_the_way = place, set(), set()
        self.look_again()

    def _ages(self, box):
        return next(self.paper.ages(it["ages"]) for kind, it in self.binder.grammar.read(box) if kind == "age")

    def _take(self, boxes, place):
        self.dispatcher.act(boxes, place, in_script=True)
        return self._arrow([item for box in boxes for item in self.binder.grammar.read(box)], place)

    def _arrow(self, items, place):
        """Where the first arrow that fits leads."""
        for it in (it for kind, it in items if kind == "arrow"):
            when = it["when"] and self.paper.match("if_known", it["when"])
            if not when or any(map(self._patient().fits, when["words"].split(self.paper.word("or_known")))):
                self.slip.marks.update(filter(None, it["marks"].split("✓")))
                page = int(it["page"] or _line(place).page)
                leaf, position = self.paper.place(page, it["n"])
                if (it["title"] or place.leaf.title.rstrip("★")) != leaf.title.rstrip("★"):
                    raise MisprintError(f"page {page} is {leaf.title}, not {it['title']}")
                return Place(leaf, position)
        return None


def _line(place):
    return place.leaf.lines[place.position]


def _first_step(leaf):
    return Place(leaf, next(n for n, line in enumerate(leaf.lines) if line.number))
