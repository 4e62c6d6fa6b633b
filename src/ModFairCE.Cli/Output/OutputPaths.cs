using System.CommandLine;

namespace ModFairCE.Cli;

internal static class OutputPaths
{
    /// <summary>
    /// Finds out, before any work is done, whether each output has a place of its own that is none of the inputs.
    /// </summary>
    /// <param name="parse">The command line.</param>
    /// <param name="graph">The graph's and the groups' files.</param>
    /// <param name="paths">The outputs; <c>-</c> is standard output.</param>
    /// <param name="clusters">A clustering's file that is read too, if any.</param>
    public static void Check(ParseResult parse, GraphOptions graph, IEnumerable<string> paths, string? clusters)
    {
        HashSet<string> targets = [];
        foreach (var path in paths)
        {
            if (!targets.Add(path == "-" ? path : AtomicFile.Resolve(path)))
            {
                throw new BadInputException(
                    $"Two outputs would go to {(path == "-" ? "standard output" : path)}. Give each its own file.");
            }

            if (path != "-")
            {
                graph.CheckOutput(parse, path);
            }
        }

        if (clusters is not (null or "" or "-") && targets.Contains(AtomicFile.Resolve(clusters)))
        {
            throw new BadInputException($"{clusters}: writing it would replace an input. Choose another name.");
        }
    }
}
