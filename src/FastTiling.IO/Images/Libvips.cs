using NetVips;

namespace FastTiling.IO.Images;

/// <summary>Starts libvips on first use.</summary>
internal static class Libvips
{
    private static readonly Lazy<Exception?> StartFailure = new(Start);

    /// <exception cref="IOException">The native library is missing or unusable.</exception>
    public static void Require()
    {
        if (StartFailure.Value is { } failure)
            throw NotLoaded(failure);
    }

    public static IOException NotLoaded(Exception failure) => new(
        "Images need libvips, which could not be loaded. Keep the libvips library beside the program. "
            + $"The loader says: {LoaderCause(failure)}",
        failure);

    /// <summary>The cause of a failure on one line; libvips repeats it for each stage of the pipeline.</summary>
    public static string Cause(VipsException error) => string.Join("; ", error.Message
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Where(line => !line.StartsWith("unable to ", StringComparison.Ordinal))
        .Distinct()
        .Take(2));

    /// <summary>
    /// On Windows the message is one line. Elsewhere a line of advice is followed by one for each place tried.
    /// </summary>
    private static string LoaderCause(Exception failure)
    {
        string[] lines = failure.GetBaseException().Message
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] attempts = lines.Length > 1 ? lines[1..] : lines;
        return attempts.FirstOrDefault(line => !SaysLibvipsIsElsewhere(line)) ?? attempts.LastOrDefault("");
    }

    private static bool SaysLibvipsIsElsewhere(string line) =>
        line.Contains("No such file", StringComparison.Ordinal)
        && Path.GetFileName(line.Split(": ")[0]).Contains("libvips", StringComparison.Ordinal);

    private static Exception? Start()
    {
        // The Native AOT command leaves out NetVips's module initializer, so it may not have run.
        if (!ModuleInitializer.VipsInitialized && ModuleInitializer.Exception is null)
            ModuleInitializer.Initialize();
        if (!ModuleInitializer.VipsInitialized)
            return ModuleInitializer.Exception ?? new DllNotFoundException("libvips did not start.");

        // Real damage arrives as an exception. The warnings are about private TIFF tags and the like.
        Log.SetLogHandler("VIPS", Enums.LogLevelFlags.Warning, (_, _, _) => { });

        // The cache would keep files open, and answer for a file that has changed since.
        Cache.Max = 0;
        return null;
    }
}
