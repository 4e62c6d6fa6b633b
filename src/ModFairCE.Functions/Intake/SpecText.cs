using Microsoft.AspNetCore.Http;

namespace ModFairCE.Functions.Intake;

internal static class SpecText
{
    /// <summary>The text of a request or a blob: UTF-8, or what its byte order mark says.</summary>
    /// <exception cref="RefusalException">It is too long.</exception>
    public static async Task<string> ReadAsync(Stream content)
    {
        var body = new byte[SweepLimits.SpecLength + 1];
        var length = await content.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false);
        using var text = new StreamReader(new MemoryStream(body, 0, length));
        return length < body.Length
            ? await text.ReadToEndAsync()
            : throw new RefusalException(
                StatusCodes.Status413PayloadTooLarge, $"A spec may have {SweepLimits.SpecLength:N0} bytes at most.");
    }
}
