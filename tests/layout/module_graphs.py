"""Which module imports which, read from the source of a Rust crate or a Python package.

A module is a tuple of names. An import of something that a parent only hands on counts against the module that
defines it. A parent and its children are one unit, so circles are looked for among siblings, at every depth.
"""

import ast
import re
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

COMMENT_OR_LITERAL = re.compile(r"""//[^\n]*|/\*.*?\*/|r(#+)".*?"\1|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'""", re.S)
INLINE_MODULE = re.compile(r"\bmod\s+(\w+)\s*\{")
USE = re.compile(r"\buse\s+([^;]+);")


class Graph:
    def __init__(self):
        self.modules = {()}
        self.paths = defaultdict(set)  # by module, the absolute paths that it mentions
        self.aliases = defaultdict(dict)  # by module, the path behind each name that it imports
        self.globs = defaultdict(list)
        self.defined = defaultdict(set)

    def add_import(self, module, path, name):
        self.paths[module].add(path)
        if name == "*":
            self.globs[module].append(path)
        else:
            self.aliases[module][name] = path

    def home(self, path, seen=frozenset()):
        """The module that defines what `path` names, or None if that is not known."""
        depth = max(depth for depth in range(len(path) + 1) if path[:depth] in self.modules)
        module, rest = path[:depth], path[depth:]
        if not rest or rest[0] in self.defined[module]:
            return module
        if path in seen:
            return None
        alias = self.aliases[module].get(rest[0])
        sources = [alias + rest[1:]] if alias else [glob + rest for glob in self.globs[module]]
        return next((home for source in sources if (home := self.home(source, seen | {path})) is not None), None)

    def circle(self, ignored=()):
        """The imports that make up one circle, each as a line of text. Empty if there is none."""
        edges = defaultdict(dict)
        for module, paths in sorted(self.paths.items()):
            for path in sorted(paths - set(ignored)):
                target = self.home(path) or ()
                depth = next((at for at, (a, b) in enumerate(zip(module, target, strict=False)) if a != b), None)
                if depth is not None:
                    edges[module[: depth + 1]][target[: depth + 1]] = f"{'.'.join(module)} uses {'.'.join(path)}"
        try:
            TopologicalSorter(edges).prepare()
        except CycleError as error:
            ring = error.args[1][::-1]
            return [edges[ring[at]][ring[at + 1]] for at in range(len(ring) - 1)]
        return []


def module_of(path, root):
    parts = path.relative_to(root).with_suffix("").parts
    return parts[:-1] if parts[-1] in ("__init__", "mod", "lib") else parts


def python_graph(root):
    graph = Graph()
    for path in root.rglob("*.py"):
        module = module_of(path, root)
        graph.modules.add(module)
        folder = (root.name, *path.relative_to(root).parts[:-1])
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                level = getattr(node, "level", 0)
                base = (*folder[: len(folder) + 1 - level if level else 0], getattr(node, "module", None))
                for name in node.names:
                    top, *rest = ".".join(filter(None, (*base, name.name.strip("*")))).split(".")
                    if top == root.name:
                        graph.add_import(module, tuple(rest), name.asname or name.name)
            elif isinstance(node, ast.FunctionDef | ast.ClassDef):
                graph.defined[module].add(node.name)
            elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                graph.defined[module].add(node.id)
    return graph


def rust_modules(module, code):
    """The code of a module, and of those written inside it. Tests may import anything."""
    while found := INLINE_MODULE.search(code):
        depth = 0
        for brace in re.compile("[{}]").finditer(code, found.end() - 1):
            depth += 1 if brace[0] == "{" else -1
            if depth == 0:
                break
        yield from rust_modules((*module, found[1]), code[found.end() : brace.start()])
        code = code[: found.start()] + code[brace.end() :]
    if "tests" not in module:
        yield module, code


def use_tree(text):
    """Each path in a `use`, with the name that it is given."""
    prefixes, path, name = [()], (), None
    for word in [*re.findall(r"\bas\s+\w+|\w+|[{},*]", text), ","]:
        if word == "{":
            prefixes.append(prefixes[-1] + path)
            path = ()
        elif word in "},":
            if path:
                whole = prefixes[-1] + path
                whole = whole[:-1] if whole[-1] in ("self", "*") else whole
                yield whole, name or ("*" if path[-1] == "*" else whole[-1])
            path, name = (), None
            if word == "}":
                prefixes.pop()
        elif len(word.split()) == 2:
            name = word.split()[1]
        else:
            path += (word,)


def rust_graph(root):
    graph = Graph()
    sources = {}
    for path in root.rglob("*.rs"):
        sources.update(rust_modules(module_of(path, root), COMMENT_OR_LITERAL.sub("", path.read_text("utf-8"))))
    graph.modules.update(sources)

    def absolute(module, path):
        if path[0] == "crate":
            return path[1:]
        if path[0] in ("self", "super"):
            rest = tuple(word for word in path if word not in ("self", "super"))
            return module[: len(module) - path.count("super")] + rest
        return module + path if module + path[:1] in graph.modules else None

    for module, code in sources.items():
        for statement in USE.findall(code):
            for path, name in use_tree(statement):
                if (whole := absolute(module, path)) is not None:
                    graph.add_import(module, whole, name)
        code = re.sub(r"pub\s*\([^)]*\)", "", USE.sub("", code))
        graph.defined[module].update(re.findall(r"\b(?:struct|enum|trait|type|fn|const|static)\s+(?=(\w+))", code))
        for path in re.findall(r"\b(?:crate|super)(?:::\w+)+", code):
            graph.paths[module].add(absolute(module, tuple(path.split("::"))))
    return graph
