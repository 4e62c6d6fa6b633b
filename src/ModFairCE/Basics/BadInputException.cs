namespace ModFairCE;

/// <summary>A file, value or combination of options cannot be used. The message names the cause, and is fit to show.</summary>
/// <param name="message">The cause and, where there is one, the remedy.</param>
/// <param name="innerException">The fault that revealed it, if any.</param>
public sealed class BadInputException(string message, Exception? innerException = null) : Exception(message, innerException);
