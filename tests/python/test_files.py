"""Every format can be read, though the native library is trimmed."""

import bz2
import gzip
import json
import tarfile
import zipfile

import igraph
import networkx as nx
import pytest
import scipy.io

import modfair
from support import EXAMPLES

PATH = nx.path_graph(["1", "2", "3", "4", "5"])
CSV = b'source,target\n"1","2"\n2,3\n3,4\n4,5\n'


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def write_workbook(path):
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    cells = [("source", "target"), *PATH.edges]
    rows = "".join("<row>" + "".join(f'<c t="inlineStr"><is><t>{end}</t></is></c>' for end in row) + "</row>" for row in cells)
    write_zip(path, {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{kinds}">'
        '<sheets><sheet name="Edges" sheetId="1" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
        f'<Relationship Id="a" Type="{kinds}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
        "xl/worksheets/sheet1.xml": f"<worksheet {main}><sheetData>{rows}</sheetData></worksheet>",
    })


def write_tar(path):
    (path.parent / "edges.csv").write_bytes(CSV)
    with tarfile.open(path, "w:gz") as archive:
        archive.add(path.parent / "edges.csv", "edges.csv")


WRITERS = {
    "g.csv": CSV,
    "g.csv.gz": gzip.compress(CSV),
    "wide.csv": CSV.decode().encode("utf-16"),
    "g.gr": b"p cep 5 4\n1 2\n2 3\n3 4\n4 5\n",
    "g.metis": b"5 4\n2\n1 3\n2 4\n3 5\n4\n",
    "g.tgf": b"1\n2\n3\n4\n5\n#\n1 2\n2 3\n3 4\n4 5\n",
    "g.dot": b"graph { 1 -- 2 -- 3 -- 4 -- 5 }",
    "g.dl": b"DL n=5\nformat = edgelist1\ndata:\n1 2\n2 3\n3 4\n4 5\n",
    "g.sif": b"1 pp 2\n2 pp 3\n3 pp 4\n4 pp 5\n",
    "g.json": json.dumps(nx.node_link_data(PATH)).encode(),
    "matrix.csv": nx.to_pandas_adjacency(PATH).to_csv,
    "g.graphml": lambda path: nx.write_graphml(PATH, path),
    "g.gexf": lambda path: nx.write_gexf(PATH, path),
    "g.gml": lambda path: nx.write_gml(PATH, path),
    "g.net": lambda path: nx.write_pajek(PATH, path),
    "g.adjlist": lambda path: nx.write_adjlist(PATH, path),
    "g.lgl": lambda path: igraph.Graph.TupleList(PATH.edges).write_lgl(str(path), weights=None),
    "g.mtx": lambda path: scipy.io.mmwrite(path, nx.to_scipy_sparse_array(PATH)),
    "g.xlsx": write_workbook,
    "g.zip": lambda path: write_zip(path, {"edges.csv": CSV}),
    "g.tar.gz": write_tar,
}


@pytest.mark.parametrize("name", WRITERS)
def test_each_format_gives_the_same_graph(name, tmp_path):
    path, writer = tmp_path / name, WRITERS[name]
    path.write_bytes(writer) if isinstance(writer, bytes) else writer(path)
    assert nx.utils.edges_equal(modfair.read(path).edges, PATH.edges)


def test_code_pages_are_there(tmp_path):
    (tmp_path / "сеть.csv").write_bytes("source,target\nАня,Борис\n".encode("cp1251"))
    assert modfair.read(tmp_path / "сеть.csv", encoding="windows-1251").nodes == ["Аня", "Борис"]


@pytest.mark.parametrize("name, content", [
    ("g.csv.bz2", bz2.compress(CSV)), ("g.csv.gz", gzip.compress(CSV)[:-9]), ("g.xlsx", b"PK\3\4 damaged"),
    ("g.graphml", b"<graphml><"), ("g.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)), ("g.json", b"[" * 100_000),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_damaged_file_is_bad_input(name, content, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(modfair.BadInput, match=name):
        modfair.read(tmp_path / name)


def test_a_network_is_solved_as_its_file_is():
    path, keywords = EXAMPLES / "figure1.edges", {"groups": EXAMPLES / "figure1.groups", "resolution": 0.25}
    network = modfair.read(path, **keywords)
    assert modfair.solve(network, delta=0.1).cost_exact == modfair.solve(path, delta=0.1, **keywords).cost_exact
    assert modfair.solve(network.to_networkx(), delta=0.3).edits == 6
    assert len(network.to_frame()) == 11 and "9 nodes and 11 edges" in str(network)
    with pytest.raises(modfair.BadInput, match="read without its weights"):
        modfair.solve(network, weights=True)
