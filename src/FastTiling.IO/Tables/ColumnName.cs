using System.Globalization;

namespace FastTiling.IO.Tables;

/// <summary>A column's name without case and punctuation: <c>Centroid X px</c> has the stem <c>centroidx</c> and the unit <c>px</c>.</summary>
internal readonly record struct ColumnName(string Stem, string Unit)
{
    // Letters outside ASCII are dropped, so µm is "m" in every code page.
    private static readonly string[] Units = ["m", "um", "mm", "nm", "cm", "km", "px", "pixel", "pixels", "micron", "microns", "deg", "degrees", "dd"];

    public static ColumnName From(string name)
    {
        string[] words = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words is [_, .., var last] && Units.Contains(last) ? new(string.Concat(words[..^1]), last) : new(string.Concat(words), "");
    }

    public static bool IsUnit(ReadOnlySpan<char> cell) => cell is "°" || Units.Contains(From(cell.ToString()).Stem);

    /// <summary>The index that a user's column number means; null if the text is a name.</summary>
    public static int? AsIndex(string given) =>
        int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number > 0 ? number - 1 : throw new InvalidDataException("Columns are counted from 1, so there is no column 0.")
            : null;

    /// <summary>The index of the column that a user gave by name or number; -1 if there is none of that name.</summary>
    public static int Find(string[] header, string given)
    {
        if (AsIndex(given) is { } index)
            return index;

        foreach (StringComparison comparison in (StringComparison[])[StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase])
        {
            int found = Single(header, i => header[i].Equals(given.Trim(), comparison));
            if (found >= 0)
                return found;
        }

        return -1;
    }

    /// <summary>The only column that fits; -1 if none does.</summary>
    public static int Single(string[] header, Func<int, bool> fits) => Enumerable.Range(0, header.Length).Where(fits).Take(2).ToArray() switch
    {
        [var only] => only,
        [var first, var second] => throw new InvalidDataException(
            $"Columns {first + 1} ({Excerpt.Of(header[first])}) and {second + 1} ({Excerpt.Of(header[second])}) could both be meant. " +
            "Choose by number, as in --x 2 --y 3."),
        _ => -1,
    };
}
