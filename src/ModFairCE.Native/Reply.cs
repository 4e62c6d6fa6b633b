using System.Text;
using System.Text.Json;
using ModFairCE.Cli;

namespace ModFairCE.Native;

/// <summary>What a command has put out.</summary>
internal sealed class Reply : IDisposable
{
    /// <summary>What the tool would print.</summary>
    public MemoryStream Printed { get; } = new();

    /// <summary>The command's JSON, unless that is what it prints.</summary>
    public MemoryStream Document { get; } = new();

    public List<string> Notes { get; } = [];

    /// <summary>The latest line of progress. It alone may be read while the command runs.</summary>
    public string? Progress { get; set; }

    /// <summary>The graph that the command has read.</summary>
    public Graph? Graph { get; set; }

    public Exception? Failure { get; set; }

    public void Write(Utf8JsonWriter json, bool isDone)
    {
        json.WriteStartObject();
        json.WriteBoolean("done", isDone);
        json.WriteString("progress", Progress);
        if (isDone && Failure is not null)
        {
            WriteFailure(json, Failure is AggregateException { InnerException: { } inner } ? inner : Failure);
        }
        else if (isDone)
        {
            WriteAnswer(json);
        }

        json.WriteEndObject();
    }

    public void Dispose()
    {
        Printed.Dispose();
        Document.Dispose();
    }

    private static void WriteFailure(Utf8JsonWriter json, Exception cause)
    {
        var kind = cause switch
        {
            BadInputException => "input",
            IOException or UnauthorizedAccessException => "io",
            OutOfMemoryException => "memory",
            _ => "other",
        };
        json.WriteString("failure", kind);
        json.WriteString("message", kind == "other" ? cause.ToString() : Terminal.Harmless(cause.Message));
    }

    private void WriteAnswer(Utf8JsonWriter json)
    {
        var (printed, document) = (Printed.ToArray(), Document.ToArray());
        json.WriteString("printed", document.Length == 0 ? "" : Encoding.UTF8.GetString(printed));
        json.WritePropertyName("document");
        json.WriteRawValue(document.Length == 0 ? printed : document, skipInputValidation: true);
        json.WriteStrings("notes", Notes);
        json.WriteStartObject("groupOf");
        for (var v = 0; v < Graph?.VertexCount; v++)
        {
            json.WriteString(Graph.Ids[v], Graph.GroupNameOf(v));
        }

        json.WriteEndObject();
    }
}
