namespace FastTiling.IO;

/// <summary>
/// What to take from a table beside x and y; by default, nothing. A column is given by its name, or by its number
/// counted from 1. <see cref="ReadOptions.RegionColumn"/> gives each row's region.
/// </summary>
public readonly record struct ListColumns
{
    /// <summary>The column of z. Its unit is that in its name, or else that of x and y.</summary>
    public string? Z { get; init; }

    /// <summary>The column of each tile's own name.</summary>
    public string? Name { get; init; }

    /// <summary>Keeps every column as text. Such a plan can be written only as CSV.</summary>
    public bool KeepAll { get; init; }
}
