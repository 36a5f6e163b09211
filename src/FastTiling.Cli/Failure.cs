namespace FastTiling.Cli;

/// <summary>Tells the failures that bad usage or input causes from bugs.</summary>
internal static class Failure
{
    /// <summary>The message for the user; null for a bug.</summary>
    public static string? Explain(Exception error) => error switch
    {
        UsageException or InvalidDataException or IOException or UnauthorizedAccessException => error.Message,
        ArgumentException argument => Wording.Cause(argument),
        OutOfMemoryException => "There is not enough memory for this input and tile size.",
        _ => null,
    };
}
