namespace ModFairCE.Formats;

/// <summary>What a column's name says of whether it holds the weights, from least to most.</summary>
internal enum WeightName
{
    /// <summary>It holds something else, such as times, layers or distances.</summary>
    Other = -1,
    Unknown,

    /// <summary>It says which pairs match.</summary>
    Flag,
    Sign,

    /// <summary>It measures a tie, but 0 need not mean that there is none: a duration or a frequency.</summary>
    Size,

    /// <summary>A similarity, a probability or the like.</summary>
    Score,

    /// <summary>A name that programs give to weights, such as value.</summary>
    Usual,
    Weight,
}
