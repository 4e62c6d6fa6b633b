using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace ModFairCE.Functions.Storage;

/// <summary>The rules that keep a name from a request inside its own part of storage.</summary>
internal static partial class Names
{
    private const int MaxFileLength = 512;
    private const int MaxFolders = 16;
    private const int IdLength = 24;
    private const string IdTime = "yyyyMMdd-HHmmss";

    /// <exception cref="BadInputException">It is no name to upload under.</exception>
    public static string CheckNewDataset(string name) => DatasetName().IsMatch(name) ? name : throw NoDataset(name);

    /// <exception cref="BadInputException">No dataset can have this name.</exception>
    public static string CheckDataset(string name) => IsDataset(name) ? name : throw NoDataset(name);

    /// <summary>A blob client may make a dataset of any folder that an address can name, such as <c>My School</c>.</summary>
    public static bool IsDataset(string name) => IsFile(name) && !name.Contains('/');

    /// <exception cref="BadInputException">It is no name for a file.</exception>
    public static string CheckFile(string name) => IsFile(name)
        ? name
        : throw new BadInputException(
            $"'{Wording.Clip(name)}' cannot name a file. Use up to {MaxFileLength} characters and {MaxFolders} folders, with no "
            + "backslash, control character or escaped slash, and no part that is empty or ends in a dot.");

    public static bool IsFile(string name) =>
        name.Length <= MaxFileLength
        && !name.Any(character => character == '\\' || char.IsControl(character))
        && !name.Contains("%2F", StringComparison.OrdinalIgnoreCase)
        && name.Split('/') is { Length: <= MaxFolders + 1 } parts
        && parts.All(part => part.Length > 0 && !part.EndsWith('.'));

    /// <summary>Ids sort by the time at which they were made.</summary>
    public static string NewJobId(DateTimeOffset now) =>
        JobId(now, string.Create(CultureInfo.InvariantCulture, $"{now:fff}{RandomNumberGenerator.GetHexString(5, true)}"));

    /// <summary>The id that follows from a time and a hash alone.</summary>
    public static string JobId(DateTimeOffset time, string hash) =>
        $"{time.UtcDateTime.ToString(IdTime, CultureInfo.InvariantCulture)}-{hash[..8]}";

    public static bool IsJobId(string id) => JobIdPattern().IsMatch(id) && TimeOf(id) != default;

    /// <summary>The second in which the job was asked for.</summary>
    public static DateTimeOffset TimeOf(string id) => DateTimeOffset.TryParseExact(
        id[..IdTime.Length], IdTime, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time) ? time : default;

    /// <summary>The job that an orchestration belongs to, if any: its id begins with the job's.</summary>
    public static string? JobOf(string instance) =>
        instance.Length >= IdLength && IsJobId(instance[..IdLength]) ? instance[..IdLength] : null;

    private static BadInputException NoDataset(string name) => new(
        $"'{Wording.Clip(name)}' cannot name a dataset. Use 1 to 64 letters, digits, dots, dashes and underscores, "
        + "with no dot at either end.");

    [GeneratedRegex(@"\A[0-9]{8}-[0-9]{6}-[0-9a-f]{8}\z")]
    private static partial Regex JobIdPattern();

    [GeneratedRegex(@"\A(?!\.)[A-Za-z0-9._-]{1,64}(?<!\.)\z")]
    private static partial Regex DatasetName();
}
