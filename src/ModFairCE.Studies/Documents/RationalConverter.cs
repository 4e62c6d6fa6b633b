using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace ModFairCE.Studies;

/// <summary>
/// Reads a JSON number from its digits, so that 0.1 is exactly 1/10. Other fractions are strings, such as "1/3".
/// </summary>
internal sealed partial class RationalConverter : JsonConverter<Rational>
{
    public override Rational Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = JsonElement.ParseValue(ref reader).ToString();
        if (Rational.TryParse(text, out var value))
        {
            return value;
        }

        // Written out, a number such as 1e-400 has more digits than anyone may type.
        return Plain().Match(text) is { Success: true, Groups: [_, var whole, var decimals, var divisor] }
            ? new Rational(
                Digits(whole.Value + decimals.Value),
                divisor.Success ? Digits(divisor.Value) : BigInteger.Pow(10, decimals.Length))
            : throw new JsonException();

        static BigInteger Digits(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
    }

    public override void Write(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options)
    {
        var text = Wording.Plain(value);
        if (text.Contains('/'))
        {
            writer.WriteStringValue(text);
        }
        else
        {
            JsonElement.Parse(text).WriteTo(writer);
        }
    }

    /// <summary>All that <see cref="Wording.Plain"/> writes.</summary>
    [GeneratedRegex(@"^(-?[0-9]+)(?:\.([0-9]+)|/([1-9][0-9]*))?\z")]
    private static partial Regex Plain();
}
