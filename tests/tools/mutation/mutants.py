"""Makes the mutants of a source file, and puts one in place in a running process.

A unit is a function, a method or a module's constant. It is named by a hash of its code, so results outlive edits
elsewhere in its file. Decorators, signatures and the fields of classes are not mutated, and a function that runs only
at import counts as not covered.
"""

import ast
import builtins
import copy
import hashlib
import sys
from functools import cached_property
from types import CodeType
from typing import NamedTuple

PAIRS = [
    (ast.Eq, ast.NotEq), (ast.Is, ast.IsNot), (ast.In, ast.NotIn), (ast.Lt, ast.LtE), (ast.Gt, ast.GtE),
    (ast.And, ast.Or), (ast.Add, ast.Sub), (ast.Mult, ast.FloorDiv), (ast.BitOr, ast.BitAnd),
    (ast.Break, ast.Continue), ("min", "max"), ("any", "all"),
]  # fmt: skip
OPPOSITE = {ast.Div: ast.Mult, **dict(PAIRS), **{second: first for first, second in PAIRS}}
RUNS = (ast.stmt, ast.expr, ast.comprehension, ast.keyword, ast.excepthandler, ast.match_case)

reached = set()
"""The probes that have been passed since this was last cleared."""


def note_truth(value, if_true, if_false):
    reached.add(if_true if value else if_false)
    return value


builtins.mutation_probe, builtins.mutation_truth = reached.add, note_truth


class Mutant(NamedTuple):
    node: int
    replacement: ast.AST
    probe: str
    """Only a test that passes this probe can kill it."""


def digest(text):
    return hashlib.sha256(text.encode()).hexdigest()[:10]


def copied(node, **changes):
    return type(node)(**{**vars(node), **changes})


def call(name, *arguments):
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


def replacements(node):
    match node:
        case ast.Compare(ops=ops):
            for at, op in enumerate(ops):
                yield copied(node, ops=[*ops[:at], OPPOSITE[type(op)](), *ops[at + 1 :]])
        case ast.BoolOp(op=op, values=values):
            yield copied(node, op=OPPOSITE[type(op)]())
            for at in range(len(values)):
                rest = values[:at] + values[at + 1 :]
                yield copied(node, values=rest) if len(rest) > 1 else rest[0]
        case ast.UnaryOp(op=ast.Not() | ast.USub() | ast.Invert()):
            yield node.operand
        case ast.BinOp(op=op) | ast.AugAssign(op=op) if type(op) in OPPOSITE:
            yield copied(node, op=OPPOSITE[type(op)]())
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value) | float(value)):
            yield ast.Constant(value + 1)
        case ast.Name(id=name, ctx=ast.Load()) if name in OPPOSITE:
            yield copied(node, id=OPPOSITE[name])
        case ast.Call(func=ast.Name(id="sorted" | "reversed"), args=[items]):
            yield call("list", items)
        case ast.Break() | ast.Continue():
            yield OPPOSITE[type(node)]()
        case ast.If():
            yield copied(node, test=ast.Constant(False))
        case ast.IfExp():
            yield from (node.body, node.orelse)
        case ast.comprehension(ifs=[_, *_]):
            yield copied(node, ifs=[])
        case ast.Return(value=ast.expr() as value) if ast.unparse(value) not in ("None", "False"):
            yield ast.Return(None)
    match node:
        case ast.Expr(value=ast.Call()) | ast.AugAssign() | ast.Delete():
            yield ast.Pass()
        case ast.Assign(targets=[ast.Attribute() | ast.Subscript()]):
            yield ast.Pass()


def shown_by(node, replacement):
    """What must happen for a mutant to differ: a part must run, or a condition must be true (+) or false (-)."""
    match node:
        case ast.If():
            return node.body[0], ""
        case ast.IfExp():
            return node.orelse if replacement is node.body else node.body, ""
        case ast.comprehension(ifs=[condition]):
            return condition, "-"
        case ast.BoolOp():
            for value in node.values:
                if value not in (replacement, *getattr(replacement, "values", ())):
                    return value, "-" if isinstance(node.op, ast.And) else "+"
    return node, ""


def parts(node, parent=None, field=None, owner=None):
    """Each node that runs, with its parent, its field there, and the node whose probe shows that it ran."""
    conditional = (
        (isinstance(parent, ast.BoolOp) and node is not parent.values[0])
        or (isinstance(parent, ast.IfExp | ast.Lambda) and field != "test")
        or field in ("elt", "ifs")
        or (isinstance(parent, ast.DictComp) and field == "value")
    )
    owner = node if isinstance(node, ast.stmt) or conditional else owner
    yield node, parent, field, owner
    for name, value in ast.iter_fields(node):
        if name not in ("annotation", "returns", "decorator_list", "pattern"):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, RUNS):
                    yield from parts(child, node, name, owner)


def replace(parent, field, old, *new):
    value = getattr(parent, field)
    if isinstance(value, list):
        at = value.index(old)
        value[at : at + 1] = new
    else:
        setattr(parent, field, *new)


def swap(code, functions):
    """Gives this code to the functions that exist already, and likewise to the closures that they have made."""
    for function in functions[code.co_filename, code.co_qualname, code.co_firstlineno]:
        if function.__code__.co_freevars == code.co_freevars:
            function.__code__ = code
    inner = [each for each in code.co_consts if isinstance(each, CodeType)]
    for each in inner:
        if sum(other.co_firstlineno == each.co_firstlineno for other in inner) == 1:
            swap(each, functions)


class Unit:
    def __init__(self, file, module, node, owner, later):
        self.file, self.module, self.node, self.owner, self.later = file, module, node, owner, later
        self.is_function = isinstance(node, ast.FunctionDef)
        self.name = node.name if self.is_function else constant_name(node)
        self.key = digest(f"{module} {owner} {ast.dump(node)}")

    @cached_property
    def parts(self):
        return list(parts(self.node))

    @cached_property
    def names(self):
        return {node: f"{self.key}:{number}" for number, (node, *_) in enumerate(self.parts)}

    @cached_property
    def probes(self):
        """The probe of each part."""
        return {node: self.names[owner] for node, *_, owner in self.parts}

    @cached_property
    def mutants(self):
        """Each mutant, by its key."""
        found = {}
        for number, (node, *_) in enumerate(self.parts):
            for variant, replacement in enumerate(replacements(node)):
                part, truth = shown_by(node, replacement)
                probe = self.names[part] + truth if truth else self.probes[part]
                found[f"{self.names[node]}:{variant}"] = Mutant(number, replacement, probe)
        return found

    def describe(self, mutant):
        node, *_, owner = self.parts[mutant.node]
        before, after = (ast.unparse(each).strip().splitlines()[0] for each in (node, mutant.replacement))
        return f"{getattr(node, 'lineno', owner.lineno)} {self.name}: {before}  ->  {after}"

    def mutate(self, mutant, functions):
        """Changes this process for good, so call it in a fork."""
        node, parent, field, _ = self.parts[mutant.node]
        replace(parent, field, node, mutant.replacement)
        self.install(self.node, functions)

    def instrument(self, functions):
        tree = copy.deepcopy(self.node)
        for name, (node, parent, field, owner) in zip(self.names.values(), list(parts(tree)), strict=True):
            probed = node
            if isinstance(parent, ast.BoolOp) or field == "ifs":
                probed = call("mutation_truth", node, ast.Constant(f"{name}+"), ast.Constant(f"{name}-"))
            probe = call("mutation_probe", ast.Constant(name))
            if parent and isinstance(node, ast.stmt):
                replace(parent, field, node, ast.Expr(probe), node)
            elif parent:
                replace(parent, field, node, ast.BoolOp(ast.Or(), [probe, probed]) if node is owner else probed)
        self.install(tree, functions)

    def install(self, tree, functions):
        if not self.is_function:
            self._assign(tree)
            return
        code = self._compiled(ast.ClassDef(self.owner, [], [], [tree], [], type_params=[]) if self.owner else tree)
        for name in filter(None, (self.owner, self.name)):
            code = next(each for each in code.co_consts if isinstance(each, CodeType) and each.co_name == name)
        swap(code, functions)

    def _assign(self, tree):
        """Sets the constant, and those of its module that are made from it, wherever they were imported."""
        space, changed = vars(sys.modules[self.module]), {self.name}
        for node in (tree, *self.later):
            if node is tree or any(isinstance(each, ast.Name) and each.id in changed for each in ast.walk(node)):
                changed.add(name := constant_name(node))
                old = space[name]
                exec(self._compiled(node), space)
                for module in list(sys.modules.values()):
                    if name in (theirs := getattr(module, "__dict__", {})) and theirs[name] is old:
                        theirs[name] = space[name]

    def _compiled(self, node):
        return compile(ast.fix_missing_locations(ast.Module([node], [])), self.file, "exec")


def constant_name(node):
    match node:
        case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name), value=ast.expr()):
            return name if name.isupper() else None
    return None


def units_of(file, module):
    body = ast.parse(file.read_bytes()).body
    for at, top in enumerate(body):
        owner = top.name if isinstance(top, ast.ClassDef) else None
        for node in top.body if owner else [top]:
            if isinstance(node, ast.FunctionDef):
                yield Unit(str(file), module, node, owner, [])
            elif not owner and constant_name(node):
                yield Unit(str(file), module, node, None, list(filter(constant_name, body[at + 1 :])))
