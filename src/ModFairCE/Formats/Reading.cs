namespace ModFairCE.Formats;

/// <summary>What the readers of one graph and its groups share: the options and the notes so far.</summary>
internal sealed class Reading(ReadOptions options, CancellationToken cancellation)
{
    public ReadOptions Options => options;

    public ReadLimits Limits => options.Limits;

    /// <summary>Whether the file's weights are the pairs' values, and so must be read exactly.</summary>
    public bool UsesWeights { get; } = options.Weighting is { UsesValues: true };

    /// <summary>Whether the user counts on the file having weights.</summary>
    public bool AsksForWeights => UsesWeights || options.MinWeight is not null;

    public CancellationToken Cancellation => cancellation;

    public List<string> Notes { get; } = [];

    public void Note(string note)
    {
        if (!Notes.Contains(note))
        {
            Notes.Add(note);
        }
    }
}
