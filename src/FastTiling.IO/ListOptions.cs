namespace FastTiling.IO;

/// <summary>What some position lists need to know beside the plan.</summary>
public readonly record struct ListOptions
{
    /// <summary>The XY stage's device label, for Micro-Manager; null for that of the list that was read.</summary>
    public string? StageLabel { get; init; }

    /// <summary>The same for the focus drive, if tiles have a z.</summary>
    public string? FocusLabel { get; init; }

    /// <summary>Stage units for one camera pixel, for Fiji.</summary>
    public double? CameraPixelSize { get; init; }

    /// <summary>
    /// The image files' names, for Fiji. <c>{iii}</c> stands for the tile's index from 0, with a digit for each i.
    /// </summary>
    public string? ImageNames { get; init; }
}
