using System.CommandLine;
using System.CommandLine.Parsing;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>The kinds of option that commands share. Each says what it takes when it is given something else.</summary>
internal static class Flags
{
    private const int WidestValueName = 16;

    public static Option<bool> Json() => new("--json") { Description = "Print JSON instead of text." };

    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    /// <summary>One of an enum's members, by its <see cref="Wording.Name"/>; without the option, the first.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum =>
        OneOf(name, description, Enum.GetNames<T>(), member => Enum.Parse<T>(member));

    /// <summary>One of some words, in any letter case and with or without hyphens.</summary>
    public static Option<string> OneOf(string name, string description, params string[] words) =>
        OneOf(name, description, words, word => word);

    public static Option<T> OneOf<T>(string name, string description, string[] words, Func<string, T> convert)
    {
        var shown = Array.ConvertAll(words, Wording.Hyphenated);
        var listed = $"{string.Join(", ", shown[..^1])} or {shown[^1]}";
        var fitsColumn = listed.Length <= WidestValueName;
        return new Option<T>(name)
        {
            Arity = ArgumentArity.ExactlyOne,
            Description = fitsColumn ? description : $"{description} One of {listed}.",
            HelpName = fitsColumn ? string.Join('|', shown) : "NAME",
            CustomParser = result =>
                Find(result.Tokens[0].Value.Replace("-", "")) is { } word ? convert(word) : Refuse<T>(result, listed),
        };

        string? Find(string given) => Array.Find(words, word => word.Equals(given, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>A decimal or a fraction, kept exact.</summary>
    public static Option<Rational?> Number(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "X",
        CustomParser = result => Rational.TryParse(result.Tokens[0].Value, out var value)
            ? value
            : Refuse<Rational?>(result, "a decimal such as 0.01 or a fraction such as 7/10"),
    };

    /// <summary>A whole number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public static Option<long?> Count(string name, string description, long least = 0, long most = int.MaxValue) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => long.TryParse(result.Tokens[0].Value, out var count) && count >= least && count <= most
            ? count
            : Refuse<long?>(result, $"a whole number from {least} to {most}"),
    };

    public static Option<TimeSpan?> Seconds(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "S",
        CustomParser = result => Rational.TryParse(result.Tokens[0].Value, out var seconds) && seconds > 0
            ? TimeSpan.FromSeconds(Math.Clamp(seconds.ToDouble(), 1e-6, 1e9))
            : Refuse<TimeSpan?>(result, "a number of seconds above 0"),
    };

    /// <summary>
    /// Values between commas. When the option is repeated, each value is taken whole, so that it may hold a comma.
    /// </summary>
    public static Option<string[]> List(string name, string description, string valueName = "A,B") => new(name)
    {
        Description = description,
        HelpName = valueName,
        CustomParser = result => result.Tokens is [var only]
            ? only.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            : [.. result.Tokens.Select(token => token.Value)],
    };

    /// <summary>Adds the option to a command, and returns it.</summary>
    public static Option<T> AddTo<T>(this Option<T> option, Command command)
    {
        command.Add(option);
        return option;
    }

    /// <summary>Reports, from an option's parser, what the option takes.</summary>
    public static T Refuse<T>(ArgumentResult result, string takes)
    {
        result.AddError($"{(result.Parent as OptionResult)?.Option.Name} takes {takes}, not '{result.Tokens[^1].Value}'.");
        return default!;
    }
}
