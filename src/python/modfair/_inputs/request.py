"""One call's graph and keywords, as the library takes them."""

from __future__ import annotations

import json
import os
from array import array
from typing import Any, Hashable, Iterable, Mapping

from .._errors import BadInput
from ..results.partition import Partition
from . import labels
from .arguments import arguments, is_path, path_argument
from .graphs import records_of
from .records import Records
from .text import ids, is_instance, label, some, text

_OWN_KEYWORDS = ("progress", "json")


class Request:
    """`body` and `ends` cross to the library. The caller's objects stay here, in `nodes` by their ids."""

    def __init__(self, command: str, graph: Any, given: Mapping[str, Any]) -> None:
        self._keywords = {name: value for name, value in given.items() if value is not None and name not in _OWN_KEYWORDS}
        self._clusters = "clusters" if "clusters" in given else "near"
        self._files: dict[str, str] = {}
        self.nodes: dict[str, Hashable] = {}
        self.notes: list[str] = []
        self.ends = array("i")
        self.igraph = graph if is_instance(graph, "igraph", "Graph") else None

        records = None if is_path(graph) else records_of(graph, self._keywords)
        self.are_indices = (
            records is not None and (records.is_matrix or self.igraph is not None)
            and records.nodes == list(range(len(records.nodes)))
        )
        self._name_weights(records)
        self._name_attribute("groups", "group_by", records)
        self._name_attribute(self._clusters, "clusters_by", records)
        if is_instance(self._keywords.get("groups"), "pandas", "DataFrame"):
            self._choose_column()
        if records is None:
            self._beside_file()
        name, body = (path_argument(graph), None) if records is None else ("the graph", self._in_memory(records))
        self.body = {"arguments": [command, name, *arguments(self._keywords)], "files": self._files, "graph": body}

    def _name_weights(self, records: Records | None) -> None:
        keywords = self._keywords
        chosen = keywords.get("edge_columns", [])
        chosen = chosen.split(",") if isinstance(chosen, str) else list(chosen) if isinstance(chosen, Iterable) else [chosen]
        if isinstance(keywords.get("weights"), str):
            chosen, keywords["weights"] = [*chosen[:2 if len(chosen) > 1 else 0], keywords["weights"]], True
        keywords["edge_columns"] = chosen
        if records is not None and len(chosen) > 1:
            raise BadInput("edge_columns names the ends in a table with named columns, and this graph is none.")
        if records is not None and chosen and text(chosen[0]) in records.edge_attributes:
            records.edge_attributes = {"weight": records.edge_attributes[text(keywords.pop("edge_columns")[0])]}

    def _name_attribute(self, keyword: str, by: str, records: Records | None) -> None:
        """Text names an attribute, unless the graph is not known to have that attribute and it looks like a file."""
        name = self._keywords.get(keyword)
        if isinstance(name, str) and by not in self._keywords:
            is_file = os.path.isfile(name) or os.path.isfile(os.path.dirname(name)) or os.sep in name
            if not is_file or (records is not None and name in records.attributes):
                self._keywords[by] = self._keywords.pop(keyword)
        elif isinstance(name, bytes):
            self._keywords[keyword] = path_argument(name)

    def _choose_column(self) -> None:
        """A table of nodes is indexed by id_column, or else by its own index."""
        frame, key, column = self._keywords["groups"], self._keywords.pop("id_column", None), self._keywords.get("group_by")
        others = [name for name in frame.columns if name != key]
        column = others[0] if column is None and len(others) == 1 else column
        if column not in others or (key is not None and key not in frame.columns):
            raise BadInput(f"groups: name the groups' column with group_by, and the nodes' with id_column, of {some(frame)}.")
        self._keywords.update(groups=(frame if key is None else frame.set_index(key))[column], group_by=column)

    def _take(self, keyword: str) -> labels.Labels | None:
        given = self._keywords.get(keyword)
        if given is None or is_path(given):
            return None
        return labels.labels_of(self._keywords.pop(keyword), keyword, self.igraph)

    def _beside_file(self) -> None:
        """Labels go with a graph's file as a file of their own would, by the text of the ids."""
        for keyword in ("groups", self._clusters):
            if (found := self._take(keyword)) is not None:
                values = found.values() if isinstance(found, dict) else found
                names = list(map(label, values)) if keyword == "groups" else labels.cluster_names(values, keyword)
                column = text(self._keywords.get("group_by", "group")) if keyword == "groups" else "cluster"
                rows: list[Any] = names
                if isinstance(found, dict):
                    rows = [{"id": text(key), column: name} for key, name in zip(found, names)]
                self._keywords[keyword] = name = f"the given {keyword}"
                self._files[name] = "[\n" + ",\n".join(map(json.dumps, rows)) + "\n]"

    def _in_memory(self, records: Records) -> dict[str, Any]:
        if (groups := self._take("groups")) is not None:
            by_node = labels.match(groups, records, "groups", adds_nodes=True)
            name = text(self._keywords.setdefault("group_by", "groups"))
            records.attributes[name] = [by_node.get(node) for node in records.nodes]

        self.ends, clusters = records.ends(), None
        is_ours = isinstance(self._keywords.get(self._clusters), Partition)
        if (given := self._take(self._clusters)) is not None:
            clusters = self._match_clusters(given, records, may_omit=is_ours or self._keywords.get("ungrouped") == "drop")
        elif self._clusters not in self._keywords and self._keywords.get("clusters_by") in records.attributes:
            clusters = labels.cluster_names(records.attributes[self._keywords["clusters_by"]], self._clusters)

        names = ids(records.nodes)
        self.nodes, self.notes = dict(zip(names, records.nodes)), records.notes
        return records.body(names, clusters, named=self._keywords.get("group_by"))

    def _match_clusters(self, given: labels.Labels, records: Records, may_omit: bool) -> list[str | None]:
        by_node = labels.match(given, records, self._clusters, adds_nodes=False)
        omitted = [records.nodes[v] for v in sorted(set(self.ends)) if records.nodes[v] not in by_node]
        if omitted and not may_omit:
            raise BadInput(f"{self._clusters} gives no cluster for {some(omitted)}. Give a node that is alone one of its own.")
        self._keywords["clusters_by"] = self._clusters
        return labels.cluster_names(map(by_node.get, records.nodes), self._clusters)
