using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

/// <summary>One graph as various programs write it: the path a-b-c and the isolated d, with a and b in one group.</summary>
internal static class Samples
{
    public static IReadOnlyDictionary<string, (GraphFormat Format, string Text)> Labelled { get; } = new Dictionary<string,
    (GraphFormat, string)>
    {
        ["GraphML with a default"] = (GraphFormat.GraphMl, """
            <?xml version='1.0' encoding='utf-8'?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="side" attr.type="string"><default>x</default></key>
              <key id="d1" for="edge" attr.name="weight" attr.type="double"/>
              <key id="d2" for="node"/><key id="d3" for="node" attr.name="age"><default/></key>
              <graph edgedefault="directed">
                <edge source="a" target="b"/>
                <node id="a"><data key="d2">p</data></node><node id="b"><data key="d2">q</data><viz:size value="2"/></node>
                <node id="c"><data key="d0"><![CDATA[y]]></data></node><node id="d"><data key="d0"> y </data></node>
                <edge source="c" target="b"><data key="d1">2</data></edge>
                <edge source="c" target="d"><data key="d1">0.0</data></edge>
              </graph>
            </graphml>
            """),
        ["DOT"] = (GraphFormat.Dot, """
            /* made by hand */ strict digraph "my graph" {
              rankdir = LR; node [side=x]
              a:port -> { b } [color="red", weight=2]; "b"->c // a comment
              c -> d [weight=0]
              subgraph { c [side="y"] } "d" [side = <y>];
            }
            """),
        ["GEXF"] = (GraphFormat.Gexf, """

            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
              <meta><creator>Gephi</creator></meta>
              <graph defaultedgetype="undirected">
                <attributes class="node"><attribute id="0" title="side"><default>x</default></attribute></attributes>
                <attributes class="edge"><attribute id="0" title="kind" type="string"/></attributes>
                <nodes>
                  <node id="a" label="A"><viz:color r="1" g="2" b="3"/></node><node id="b" label="B"/>
                  <node id="c" label="C"><attvalues><attvalue for="0" value="y"/></attvalues></node>
                  <node id="d" label="D"><attvalues><attvalue id="0" value="y"/></attvalues></node>
                </nodes>
                <edges>
                  <edge source="a" target="b"><attvalues><attvalue for="0" value="z"/></attvalues></edge>
                  <edge source="b" target="c" weight="3.0"/><edge source="c" target="d" weight="0"/>
                </edges>
              </graph>
            </gexf>
            """),
        ["GML"] = (GraphFormat.Gml, """
            # A comment [
            Creator "a program, on a day [sic]"
            graph
            [
              Creator Gephi
              node [ id 7 label "a" side "x" graphics [ id 3 x 1.5 Line [ point [ x 1 ] ] ] ]
              node [ id 8 label "&#98;" side "x" ]
              node[id 9 label "c" side y]
              node [ id 10 label "d" side "y" note "a \"b\" [c]
            # d" ]
              edge [ source 7 target 8 ] edge [ source 9 target 8 value 2 ] edge [ source 9 target 10 weight 0 ]
            ]
            """),
        ["a Pajek project"] = (GraphFormat.Pajek, """
            *Network example
            % a comment
            *Vertices 4
            1 "a" 0.1 0.2 0.5
            2 b
            4 "d" box x_fact 2
            3 "c"
            *Arcs :1 "likes"
            1 2 1 c Blue
            3 4 0
            *Edgeslist
            3 2
            *Partition side
            *Vertices 4
            x
            x
            y
            y
            """),
        ["Pajek from networkx"] = (GraphFormat.Pajek, """
            *vertices 4
            1 a 0.0 0.0 ellipse side x
            2 b 0.0 0.0 ellipse side x
            3 c 0.0 0.0 ellipse side y
            4 d 0.0 0.0 ellipse side y
            *matrix
            0 1 0 0
            1 0 1 0
            0 1 0 0
            0 0 0 0
            """),
        ["JSON from networkx"] = (GraphFormat.NodeLinkJson, """
            {"directed": false, "graph": {"name": "NaN \" NaN"},
             "nodes": [{"side": "x", "id": "a", "n": NaN}, {"side": "x", "id": "b"},
                       {"side": "y", "id": "c"}, {"side": "y", "id": "d"}],
             "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"},
                       {"source": "c", "target": "d", "weight": 0}]}
            """),
        ["JSON adjacency from networkx"] = (GraphFormat.NodeLinkJson, """
            {"nodes": [{"side": "x", "id": "a"}, {"side": "x", "id": "b"}, {"side": "y", "id": "c"}, {"side": "y", "id": "d"}],
             "adjacency": [[{"id": "b"}], [{"id": "a"}, {"id": "c"}], [{"id": "b"}], []]}
            """),
        ["JSON for d3, by place"] = (GraphFormat.NodeLinkJson, """
            {"nodes": [{"name": "a", "side": "x"}, {"name": "b", "side": "x"},
                       {"name": "c", "side": "y"}, {"name": "d", "side": "y"}],
             "links": [{"source": 1, "target": 0, "value": 1}, {"source": 2, "target": 1, "value": 8},]}
            """),
        ["JSON from Cytoscape"] = (GraphFormat.NodeLinkJson, """
            {"data": {"name": "n"}, "elements": {
              "nodes": [{"data": {"id": "a", "side": "x"}, "position": {"x": 1}}, {"data": {"id": "b", "side": "x"}},
                        {"data": {"id": "c", "side": "y"}}, {"data": {"id": "d", "side": "y"}}],
              "edges": [{"data": {"id": "e", "source": "a", "target": "b"}}, {"data": {"source": "b", "target": "c"}}]}}
            """),
        ["the JSON Graph Format"] = (GraphFormat.NodeLinkJson, """
            {"graph": {"nodes": {"a": {"metadata": {"side": "x"}}, "b": {"metadata": {"side": "x"}},
                                 "c": {"side": "y"}, "d": {"side": "y"}},
                       "edges": [{"from": "a", "to": {"id": "b"}}, ["b", "c"]]}}
            """),
        ["amazon-meta"] = (GraphFormat.AmazonMeta, """
            # Full information
            Total items: 4

            Id:   a
            ASIN: 01
              title: Id: a cutomer: story
              group: x
              similar: 1  04
               |Books[1]|group: z[2]
              reviews: total: 2  downloaded: 2  avg rating: 5
                2000-7-28  cutomer: P  rating: 5  votes:  10  helpful:   9
                2000-7-29  cutomer: P  rating: 4  votes:  1  helpful:   0

            Id:   b
            ASIN: 02
              group: x
                2001-1-1  cutomer:  P  rating: 5  votes:  0  helpful:   0
                2001-1-1  cutomer: Q  rating: 5  votes:  0  helpful:   0

            Id:   c
            ASIN: 03
              group: y
                2001-1-1  cutomer: Q  rating: 5  votes:  0  helpful:   0

            Id:   d
            ASIN: 04
              group: y
                2001-1-1  cutomer: R  rating: 5  votes:  0  helpful:   0
            """),
    };

    /// <summary>The same graph on the numbers 1 to 4, without groups.</summary>
    public static IReadOnlyDictionary<string, (GraphFormat Format, string Text)> Numbered { get; } = new Dictionary<string,
    (GraphFormat, string)>
    {
        ["PACE"] = (GraphFormat.Pace, "c a comment\np cep 4 2\n1 2\nc another\n\n2 3\n"),
        ["DIMACS"] = (GraphFormat.Pace, "p edge 4 2\ne 1 2\ne 3 2\n"),
        ["bare Pajek"] = (GraphFormat.Pajek, "*Vertices 4\n*Arcs\n*Edges\n1 2\n2 3\n"),
        ["Matrix Market"] =
            (GraphFormat.MatrixMarket, "%%MatrixMarket matrix coordinate real general\n%\n4 4 3\n2 1 .5\n3 2 1\n4 3 0\n"),
        ["Network Repository"] =
            (GraphFormat.MatrixMarket, "%MatrixMarket matrix coordinate pattern symmetric \n4 4 2\n2 1\n3 2\n"),
        ["Matrix Market without a banner"] = (GraphFormat.MatrixMarket, "4 4 2\n2 1\n3 2\n"),
        ["dense Matrix Market"] =
            (GraphFormat.MatrixMarket, "%%MatrixMarket matrix array real symmetric\n4 4\n0\n1\n0\n0\n0\n1\n0\n0\n0\n0\n"),
        ["an adjacency list"] = (GraphFormat.AdjacencyList, "#script.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n1 2\n2 3\n3\n4\n"),
        ["a multiline adjacency list"] =
            (GraphFormat.AdjacencyList, "#a.py\n# GMT today\n#\n1 1\n2 {}\n2 2\n3 {'weight': 2}\n4 {'weight': 0}\n3 0\n4 0\n"),
        ["METIS"] = (GraphFormat.Metis, "% a path\n4 2\n2\n1 3\n2\n\n"),
        ["weighted METIS"] = (GraphFormat.Metis, "4 2 011\n7 2 5\n7 1 5 3 2\n7 2 2\n7\n"),
        ["TGF"] = (GraphFormat.Tgf, "a 1\nb 2\nc 3\nd 4\n#\na b knows well\nb c\n"),
        ["LGL"] = (GraphFormat.Lgl, "# 1\n2\n# 2\n3 0.5\n# 4\n"),
        ["a DL matrix"] = (GraphFormat.Dl, "dl n = 4, format = fullmatrix\ndata:\n0 1 0 0 1 0 1 0\n0 1 0 0\n0 0 0 0\n"),
        ["half a DL matrix"] = (GraphFormat.Dl, "DL\nN=4\nFORMAT = LOWERHALF DIAGONAL ABSENT\nDATA:\n1\n0 1\n0 0 0\n"),
        ["a labelled DL matrix"] =
            (GraphFormat.Dl,
                "DL N=4 NM=2\nLABELS EMBEDDED\nDATA:\n4 3 2 1\n4 0 0 0 0\n3 0 0 1 0\n2 0 1 0 1\n1 0 0 1 0\n4 3 2 1\n"),
        ["a DL edge list"] = (GraphFormat.Dl, "DL n=4\nformat = edgelist1\nlabels:\n4,\"3\"\n2, 1\ndata:\n4 3 2\n3 2\n2 1 -1\n"),
        ["a DL node list"] = (GraphFormat.Dl, "dl n=4 format=nodelist1\nlabels embedded:\ndata:\n2 1 3\n4\n"),
        ["a count above weights"] = (GraphFormat.EdgeList, "4\n1 2 3\n2 3 1\n1 3 -2\n"),
        ["two counts above weights"] = (GraphFormat.EdgeList, "4 2\n1 2 3\n2 3 1\n"),
        ["a matrix"] = (GraphFormat.Matrix, ",1,2,3,4\n1,0,1,0,0\n2,1,0,1,0\n3,0,1,0,0\n4,0,0,0,0\n"),
        ["an edge list"] = (GraphFormat.EdgeList, "Title\nSource,Target,Weight\n\"1\",2,1\n2,3,1.5\n3,4,0\n"),
    };
}
