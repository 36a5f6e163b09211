namespace FastTiling.IO;

/// <summary>
/// Refuses an option that the input's kind would ignore, since the user expects it to change the plan.
/// </summary>
internal static class OptionScope
{
    public static void RefuseImageOptions(ReadOptions options, string kind) => Refuse(
        "images",
        kind,
        (options.Content != ImageContent.Automatic, "--image"),
        (options.Invert, "--invert"),
        (options.Threshold is not null, "--threshold"),
        (options.Label is not null, "--label"),
        (options.Page is not null, "--page"),
        (options.Slice is not null, "--slice"),
        (options.AllPages, "--all-pages"),
        (options.Sensitivity is not null, "--sensitivity"),
        (options.MinArea != 0, "--min-area"));

    public static void RefuseTableOptions(ReadOptions options, string kind) =>
        Refuse(
            "tables",
            kind,
            (options.XColumn is not null, "--x"),
            (options.YColumn is not null, "--y"),
            (options.Where.Count > 0, "--where"));

    public static void RefuseGeographic(ReadOptions options, string kind) =>
        Refuse("tables and GeoJSON", kind, (options.Geographic, "--geographic"));

    private static void Refuse(string scope, string kind, params ReadOnlySpan<(bool IsSet, string Flag)> options)
    {
        foreach ((bool isSet, string flag) in options)
        {
            if (isSet)
                throw new InvalidDataException($"{flag} applies to {scope}, but this is {kind}.");
        }
    }
}
