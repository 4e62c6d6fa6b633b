namespace ModFairCE.Functions;

/// <summary>A request that is refused with a status other than 400. The message is fit to show.</summary>
internal sealed class RefusalException(int status, string message) : Exception(message)
{
    public int Status => status;
}
