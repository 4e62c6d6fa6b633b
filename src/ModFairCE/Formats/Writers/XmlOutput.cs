using System.Text;
using System.Xml;

namespace ModFairCE.Formats;

/// <summary>Writes GraphML and GEXF.</summary>
internal static class XmlOutput
{
    private static readonly Field WeightField = new("weight", FieldType.Real, _ => null);
    private static readonly Field EditField = new("edit", FieldType.Text, _ => null);

    public static void WriteGraphMl(Export export, Stream stream)
    {
        using var xml = Begin(stream, "graphml", "http://graphml.graphdrawing.org/xmlns");
        var (ids, pairs) = (export.Graph.Ids, export.Pairs);
        List<Field> edgeFields = [.. pairs.HasWeights ? [WeightField] : Array.Empty<Field>(), .. EdgeFields(pairs)];

        // A weight such as 1/3 has no decimal, and would not be read back as it is.
        var hasFractions = !pairs.HasEdits && pairs.HasWeights && pairs.Links.Any(link => link.ExactWeight!.Contains('/'));
        var (vertexKeys, edgeKeys) = (Keys(export.Fields, 'v'), Keys(edgeFields, 'e'));
        Declare(export.Fields, vertexKeys, "node");
        Declare(edgeFields, edgeKeys, "edge");
        xml.Start("graph", "edgedefault", "undirected");
        for (var v = 0; v < ids.Count; v++)
        {
            xml.Start("node", "id", ids[v]);
            Data(vertexKeys, export.Fields.Select(field => field.ValueAt(v)));
        }

        foreach (var link in pairs.Links)
        {
            xml.Start("edge", "source", ids[link.U], "target", ids[link.V]);
            Data(edgeKeys,
                edgeFields.Select(field => hasFractions && field == WeightField ? link.ExactWeight : ValueOf(field, link)));
        }

        xml.WriteEndDocument();

        void Declare(List<Field> fields, string[] keys, string owner)
        {
            foreach (var (field, key) in fields.Zip(keys))
            {
                var type = hasFractions && field == WeightField ? "string" : TypeName(field, "int");
                xml.Start("key", "id", key, "for", owner, "attr.name", field.Name, "attr.type", type).End();
            }
        }

        void Data(string[] keys, IEnumerable<string?> values)
        {
            foreach (var (key, value) in keys.Zip(values).Where(pair => pair.Second is not null))
            {
                xml.Start("data", "key", key).WriteString(Checked(value!));
                xml.End();
            }

            xml.End();
        }
    }

    /// <summary>Writes version 1.2, the latest that both Gephi and every networkx read.</summary>
    public static void WriteGexf(Export export, Stream stream)
    {
        using var xml = Begin(stream, "gexf", "http://www.gexf.net/1.2draft");
        var (ids, edgeFields) = (export.Graph.Ids, EdgeFields(export.Pairs));
        var label = export.Fields.Find(field => field.Name is "label" or "Label");
        var fields = export.Fields.FindAll(field => field != label);
        label ??= fields.Find(field => field.Name is "name" or "Name");
        var (vertexKeys, edgeKeys) = (Keys(fields, 'v'), Keys(edgeFields, 'e'));
        xml.WriteAttributeString("version", "1.2");
        xml.Start("graph", "defaultedgetype", "undirected", "mode", "static");
        Declare(fields, vertexKeys, "node");
        Declare(edgeFields, edgeKeys, "edge");
        xml.Start("nodes");
        for (var v = 0; v < ids.Count; v++)
        {
            xml.Start("node", "id", ids[v], "label", label?.ValueAt(v) ?? ids[v]);
            Values(vertexKeys, fields.Select(field => field.ValueAt(v)));
        }

        xml.End().Start("edges");
        foreach (var (number, link) in export.Pairs.Links.Index())
        {
            xml.Start("edge", "id", Numerals.Text(number), "source", ids[link.U], "target", ids[link.V]);
            if (link.WeightText is { } weight)
            {
                xml.WriteAttributeString("weight", weight);
            }

            Values(edgeKeys, edgeFields.Select(field => ValueOf(field, link)));
        }

        xml.WriteEndDocument();

        void Declare(List<Field> declared, string[] keys, string owner)
        {
            if (declared.Count > 0)
            {
                xml.Start("attributes", "class", owner);
                foreach (var (field, key) in declared.Zip(keys))
                {
                    xml.Start("attribute", "id", key, "title", field.Name, "type", TypeName(field, "integer")).End();
                }

                xml.End();
            }
        }

        void Values(string[] keys, IEnumerable<string?> values)
        {
            if (keys.Zip(values).Where(pair => pair.Second is not null).ToList() is { Count: > 0 } given)
            {
                xml.Start("attvalues");
                given.ForEach(pair => xml.Start("attvalue", "for", pair.First, "value", pair.Second!).End());
                xml.End();
            }

            xml.End();
        }
    }

    private static List<Field> EdgeFields(ExportedPairs pairs) => pairs.HasEdits ? [EditField, .. pairs.Fields] : pairs.Fields;

    private static string? ValueOf(Field field, ExportedPairs.Link link) =>
        field == WeightField ? link.WeightText : field == EditField ? link.Edit : field.ValueAt(link.Record);

    /// <summary>Our own attributes go by their names. The input's may be called anything, and so are numbered.</summary>
    private static string[] Keys(List<Field> fields, char prefix) => [.. fields.Select((field, i) =>
        (prefix, field.Name) is ('v', "group" or "cluster" or "edits") or ('e', "edit" or "weight")
            ? field.Name
            : $"{prefix}{i}")];

    private static string TypeName(Field field, string whole) => field.Type switch
    {
        FieldType.Whole => whole,
        FieldType.Long => "long",
        FieldType.Real => "double",
        FieldType.Truth => "boolean",
        _ => "string",
    };

    private static XmlWriter Begin(Stream stream, string root, string space)
    {
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        var xml = XmlWriter.Create(stream, settings);
        xml.WriteStartElement(root, space);
        return xml;
    }

    private static XmlWriter Start(this XmlWriter xml, string element, params ReadOnlySpan<string> namesAndValues)
    {
        xml.WriteStartElement(element);
        for (var i = 0; i < namesAndValues.Length; i += 2)
        {
            xml.WriteAttributeString(namesAndValues[i], Checked(namesAndValues[i + 1]));
        }

        return xml;
    }

    private static XmlWriter End(this XmlWriter xml)
    {
        xml.WriteEndElement();
        return xml;
    }

    private static string Checked(string text)
    {
        try
        {
            return XmlConvert.VerifyXmlChars(text);
        }
        catch (XmlException error)
        {
            throw new BadInputException(
                $"{Wording.Quote(text)} holds a character that XML cannot store. Write JSON instead.", error);
        }
    }
}
