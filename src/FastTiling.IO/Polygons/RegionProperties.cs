namespace FastTiling.IO.Polygons;

/// <summary>What a file says of one region, as text. Of two values for a key, the first counts.</summary>
internal sealed class RegionProperties
{
    public const string Class = "class", Name = "name";

    private readonly List<(string Key, string Value)> entries = [];

    public IEnumerable<string> Keys => entries.Select(entry => entry.Key);

    /// <summary>Empty if the region has no such key. A key in the same case is preferred.</summary>
    public string this[string key] =>
        Find(key, StringComparison.Ordinal) ?? Find(key, StringComparison.OrdinalIgnoreCase) ?? "";

    public static bool IsClass(string key) => key.Equals(Class, StringComparison.OrdinalIgnoreCase);

    public void Add(string key, string? value)
    {
        if (!string.IsNullOrWhiteSpace(value))
            entries.Add((key.Trim(), value.Trim()));
    }

    private string? Find(string key, StringComparison comparison)
    {
        foreach ((string known, string value) in entries)
        {
            if (known.Equals(key, comparison))
                return value;
        }

        return null;
    }
}
