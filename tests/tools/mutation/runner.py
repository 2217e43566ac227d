"""Runs tests against mutants, in forks of one pytest process that has collected them and loaded the packs."""

import ast
import functools
import gc
import inspect
import json
import os
import resource
import signal
import tempfile
import time
import traceback
from collections import Counter, defaultdict
from pathlib import Path
from types import FunctionType

import pytest
from _pytest.runner import runtestprotocol
from mutants import digest, reached

SHARED = {"library", "suggestions", "books"}
"""Fixtures that are made once, from the true engine. Each mutant makes the others for itself."""
MEMORY = 3 << 30


class Journal(dict):
    """A dictionary in a file, to which several processes can add."""

    def __init__(self, file):
        self.file = file
        file.touch()
        self.reload()

    def reload(self):
        with self.file.open("rb") as lines:
            self.update(map(json.loads, lines))

    def add(self, key, value):
        self[key] = value
        with self.file.open("ab", buffering=0) as out:
            out.write(json.dumps([key, value]).encode() + b"\n")


def fork(work, *arguments):
    if pid := os.fork():
        return pid
    try:
        work(*arguments)
        os._exit(0)
    except BaseException:
        traceback.print_exc()
        os._exit(2)


def side_by_side(work, shares):
    statuses = [os.waitpid(pid, 0)[1] for pid in [fork(work, share) for share in shares]]
    if any(statuses):
        pytest.exit("A worker failed. Run the command again to go on from there.", 2)


class Runner:
    """The pytest plugin."""

    def __init__(self, units, chosen, options, results):
        self.units, self.chosen, self.options, self.results = units, chosen, options, results
        self.surveyed = Journal(options.state / "tests.jsonl")
        self.fixtures = {}
        self.paths, self.rarity = {}, {}
        """The probes that each test passes in the unit now being mutated, and how few other tests pass them."""
        self.controls = {}
        self.kills = defaultdict(Counter)
        self.on_failure = lambda: None

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        if session.testsfailed:
            return None
        self.session = session
        source = functools.cache(inspect.getsource)
        self.tests = {digest(item.nodeid + source(item.function)): item for item in session.items}
        self.functions, self.caches = defaultdict(list), []
        for each in gc.get_objects():
            if type(each) is FunctionType:
                code = each.__code__
                self.functions[code.co_filename, code.co_qualname, code.co_firstlineno].append(each)
            elif type(each) is type(source) and each.__module__.startswith("shirei."):
                self.caches.append(each)
        for name in SHARED:
            users = [item for item in session.items if name in item.fixturenames]
            self.run_in_order(sorted(users, key=lambda item: len(item.fixturenames))[:1])
        self.survey()
        self.index()
        self.warm_up()
        jobs = self.options.jobs
        side_by_side(self.try_units, [self.chosen[job::jobs] for job in range(jobs)])
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            self.on_failure()

    @pytest.hookimpl(wrapper=True)
    def pytest_fixture_setup(self, fixturedef):
        """Notes what a fixture of several tests costs and reaches, since any of them may have to make it."""
        if fixturedef.scope == "function" or fixturedef.argname in SHARED:
            return (yield)
        began = time.process_time()
        value = yield
        self.fixtures[fixturedef] = (time.process_time() - began, set(reached))
        return value

    def run_in_order(self, items, before=lambda item: None, after=lambda item, reports: None):
        for item, following in zip(items, [*items[1:], self.session], strict=False):
            before(item)
            after(item, runtestprotocol(item, log=False, nextitem=following))

    def write_only_in(self, folder):
        """No proof that a mutant has made may reach the real cache, or another mutant."""
        os.environ["SHIREI_CACHE"] = str(Path(folder, "cache"))
        self.session.config._tmp_path_factory._basetemp = Path(folder).resolve()

    def clear_caches(self):
        for cache in self.caches:
            cache.cache_clear()

    def survey(self):
        """Finds the cost and the reach of each test that is new, or that ran code which has since changed."""
        known = {unit.key for unit in self.units}
        files = defaultdict(list)
        for key, item in self.tests.items():
            old = self.surveyed.get(key)
            if not old or any(probe.partition(":")[0] not in known for probe in old["probes"].split()):
                files[item.path].append(key)
        files, jobs = list(files.values()), self.options.jobs
        print(f"Surveying {sum(map(len, files))} tests", flush=True)
        shares = [[key for keys in files[job::jobs] for key in keys] for job in range(jobs)]
        side_by_side(self.survey_tests, filter(None, shares))
        self.surveyed.reload()

    def survey_tests(self, keys):
        key_of = {self.tests[key]: key for key in keys}
        for unit in self.units:
            if unit.is_function:
                unit.instrument(self.functions)
        began, made = 0, set()

        def before(item):
            nonlocal began, made
            self.clear_caches()
            reached.clear()
            began, made = time.process_time(), set(self.fixtures)

        def after(item, reports):
            seconds = time.process_time() - began
            seconds -= sum(cost for each, (cost, _) in self.fixtures.items() if each not in made)
            used = [self.fixtures.get(each[-1]) for each in item._fixtureinfo.name2fixturedefs.values()]
            used = list(filter(None, used))
            self.surveyed.add(
                key_of[item],
                {
                    "test": item.nodeid,
                    "time": time.time(),
                    "passed": all(report.passed for report in reports),
                    "seconds": max(seconds, 0.001),
                    "fixtures": sum(cost for cost, _ in used),
                    "probes": " ".join(reached.union(*(probes for _, probes in used))),
                },
            )

        with tempfile.TemporaryDirectory() as folder:
            self.write_only_in(folder)
            self.run_in_order(list(key_of), before, after)

    def index(self):
        self.covering, self.cost, self.readers = defaultdict(list), {}, defaultdict(set)
        for key in self.tests:
            if (found := self.surveyed[key])["passed"]:
                self.cost[key] = found["seconds"] + found["fixtures"]
                for probe in found["probes"].split():
                    self.covering[probe].append(key)
            else:
                print(f"Left out, since it does not pass: {found['test']}", flush=True)
        self.light = {key for key in self.cost if self.surveyed[key]["fixtures"] < 0.002}
        self.added = {key: self.surveyed[key]["time"] for key in self.cost}
        self.surveyed.clear()
        for unit in self.units:
            for node, probe in unit.probes.items():
                self.readers[unit.file].add(probe)
                if isinstance(node, ast.Name | ast.Attribute):
                    self.readers[node.id if isinstance(node, ast.Name) else node.attr].add(probe)

    def warm_up(self):
        """Runs the cheapest test of each file, for its imports and templates."""
        cheapest = {self.tests[key].path: self.tests[key] for key in sorted(self.light, key=self.cost.get)[::-1]}
        self.run_in_order(list(cheapest.values()))
        self.clear_caches()
        gc.collect()
        gc.freeze()

    def try_units(self, chosen):
        for unit, percent in chosen:
            self.paths, self.rarity = defaultdict(str), Counter()
            for probe in dict.fromkeys(mutant.probe for mutant in unit.mutants.values()):
                for test in self.covering[probe]:
                    self.paths[test] += probe
                    self.rarity[test] += 1 / len(self.covering[probe])
            for key, mutant in unit.mutants.items():
                if int(digest(key), 16) % 100 >= percent:
                    continue
                old = self.results.get(key, {})
                if "by" in old:
                    self.note_kill(unit, mutant, old["by"])
                elif old or not self.options.survivors:
                    self.results.add(key, self.try_mutant(unit, mutant, old))

    def note_kill(self, unit, mutant, test):
        self.kills[unit.file][test] += 1
        self.kills[unit.key][test] += 1
        self.kills[mutant.probe][test] += 3

    def reading(self, name):
        """The tests that run code which has this name in it, or is in this file."""
        return {test for probe in self.readers[name] for test in self.covering[probe]}

    def likeliest_first(self, unit, mutant):
        """The tests that killed its neighbours, then those that are cheap, near it, and unlike the ones before."""
        tests = self.covering[mutant.probe]
        if not unit.is_function:
            tests = self.reading(unit.name) or self.reading(unit.file)
        package, name = (f"_{part.lstrip('_')}" for part in (unit.module.split(".")[1], Path(unit.file).stem))
        seen, rank = Counter(), {}
        for test in sorted(tests, key=self.cost.get):
            file = self.tests[test].location[0]
            distance = (1 if file.endswith(f"{name}.py") else 3) * (1 if f"/{package[1:]}/" in file else 2)
            seen[function := self.tests[test].function] += 1
            seen[path := (self.paths[test], distance)] += 1
            likeness = seen[function] ** 0.5 * seen[path]
            kills = self.kills[unit.key][test] + self.kills[mutant.probe][test] + self.kills[unit.file][test] / 50
            rank[test] = (self.cost[test] + 0.01) * distance * likeness / (1 + 100 * kills + 20 * self.rarity[test])
        return sorted(rank, key=rank.get)

    def try_mutant(self, unit, mutant, old):
        covering, passed = self.likeliest_first(unit, mutant), old.get("passed", [])
        # A test that is newer than the last try may have been written for this mutant, so it goes first.
        covering.sort(key=lambda test: self.added[test] < old.get("time", 0))
        skipped = {*passed, *(test for test, passes in self.controls.items() if not passes)}
        left = [test for test in covering if test not in skipped]
        tests, allowed = [], self.options.cap
        for test in left:
            if self.cost[test] <= allowed:
                tests.append(test)
                allowed -= self.cost[test]
        if tests:
            status, started = self.in_fork(tests, lambda: unit.mutate(mutant, self.functions))
            if status and not started:
                assert not unit.is_function, f"cannot install {unit.describe(mutant)}"
                return {"outcome": "killed", "by": "import"}
            if status and not self.passes_unmutated(killer := tests[started - 1]):
                return self.try_mutant(unit, mutant, old)
            if status:
                self.note_kill(unit, mutant, killer)
                return {"outcome": "timed out" if status == -signal.SIGPROF else "killed", "by": killer}
        outcome = "not covered" if not covering else "survived" if len(tests) == len(left) else "capped"
        return {"outcome": outcome, "passed": [*passed, *tests], "time": time.time()}

    def passes_unmutated(self, test):
        if test not in self.controls:
            self.controls[test] = self.in_fork([test], lambda: None)[0] == 0
            if not self.controls[test]:
                print(f"Left out, since it fails alone: {self.tests[test].nodeid}", flush=True)
        return self.controls[test]

    def in_fork(self, tests, change):
        """Runs tests until one fails. Gives the exit status, and how many were started."""
        limits = {self.tests[test]: 1 + 4 * self.cost[test] for test in tests}

        def before(item):
            progress.write(b".")
            signal.setitimer(signal.ITIMER_PROF, limits[item])

        def work():
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
            self.write_only_in(folder)
            self.on_failure = lambda: os._exit(1)
            change()
            self.run_in_order(list(limits), before)

        with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile(buffering=0) as progress:
            status = os.waitpid(fork(work), 0)[1]
            return os.waitstatus_to_exitcode(status), progress.tell()
