"""The semantic frame: a tree of clauses (`c`), predicates (`p`) and things (`q`)."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from grammars.entries import Entry
    from grammars.errors import Location

KINDS = ("c", "p", "q")
RELATION = "relation"
"""The type of a predicate that stands for a postposition or preposition."""
MAX_DEPTH = 200


class Frame:
    """One node. Its meaning is `kind`, `type`, `features` and `children`; the rest tells where it came from."""

    __slots__ = (
        "absorbed",
        "children",
        "entry",
        "features",
        "kind",
        "parent",
        "role",
        "senses",
        "span",
        "type",
        "used",
    )

    def __init__(
        self, kind: str, type: str, features: dict[str, str] | None = None, span: tuple[int, int] | None = None
    ) -> None:
        self.kind = kind
        self.type = type
        self.features = {} if features is None else features
        self.children: dict[str, list[Frame]] = {}
        self.parent: Frame | None = None
        self.role = ""
        self.span = span
        self.senses: list[Entry] = []
        self.entry: Entry | None = None
        self.used: list[Location] = []
        self.absorbed: list[tuple[Frame, str]] = []
        """Nodes whose meaning this one took over, each with the name of the rule that did it."""

    @property
    def semantic_class(self) -> str:
        return self.features.get("class") or self.type

    def get(self, role: str) -> "Frame | None":
        nodes = self.children.get(role)
        return nodes[0] if nodes else None

    def all(self, role: str) -> list["Frame"]:
        return list(self.children.get(role, ()))

    def add(self, role: str, child: "Frame", first: bool = False) -> "Frame":
        if child.parent is not None:
            child.detach()
        child.parent, child.role = self, role
        if nodes := self.children.get(role):
            nodes.insert(0 if first else len(nodes), child)
        else:
            self.children[role] = [child]
        return child

    def detach(self) -> None:
        if self.parent is not None:
            siblings = self.parent.children[self.role]
            siblings.remove(self)
            if not siblings:
                del self.parent.children[self.role]
            self.parent, self.role = None, ""

    def replace(self, other: "Frame") -> None:
        """Put `other` where this node stands, and leave this one detached."""
        other.detach()
        if self.parent is not None:
            siblings = self.parent.children[self.role]
            siblings[siblings.index(self)] = other
            other.parent, other.role = self.parent, self.role
            self.parent, self.role = None, ""

    def absorb(self, other: "Frame", rule: str) -> None:
        """Take over a node's meaning and its children, so that none of them is lost."""
        other.detach()
        for role, nodes in list(other.children.items()):
            for node in reversed(list(nodes)):
                self.add(role, node, first=True)
        self.absorbed += [(other, rule), *other.absorbed]
        self.used += other.used

    def walk(self) -> list["Frame"]:
        """Every node, level by level from this one down."""
        found = [self]
        for node in found:
            if node.children:
                for nodes in node.children.values():
                    found += nodes
        return found

    def copy(self) -> "Frame":
        twin = Frame(self.kind, self.type, self.features.copy(), self.span)
        for role, nodes in self.children.items():
            twin.children[role] = copies = []
            for node in nodes:
                copies.append(child := node.copy())
                child.parent, child.role = twin, role
        return twin

    def __repr__(self) -> str:
        return f"<Frame {self.kind} {self.type} {self.features}>"
