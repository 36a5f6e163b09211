using System.Globalization;

namespace FastTiling.IO.Tables;

/// <summary>Matches the names of columns.</summary>
internal static class ColumnName
{
    /// <summary>A name without case, punctuation and unit: <c>centroidx</c> for <c>Centroid X px</c>.</summary>
    public static string Stem(string name)
    {
        // Letters outside ASCII are dropped, so that µm is the word "m" in every code page.
        string[] words = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool endsInUnit = words is [_, .., var last] && new ColumnUnit(last).IsKnown
            && (last != "in" || ColumnUnit.InName(name) is not null);
        return string.Concat(endsInUnit ? words[..^1] : words);
    }

    /// <summary>Whether a stem is this one, where a * at the start stands for anything.</summary>
    public static bool Fits(string stem, string pattern) =>
        pattern[0] == '*' ? stem.AsSpan().EndsWith(pattern.AsSpan(1)) : stem == pattern;

    /// <summary>The index that a user's column number means; null if the text is a name.</summary>
    public static int? AsIndex(string given) =>
        int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number > 0
                ? number - 1
                : throw new InvalidDataException("Columns are counted from 1, so there is no column 0.")
            : null;

    /// <summary>The index of the column that a user gave by name or number; -1 if there is none of that name.</summary>
    public static int Find(string[] header, string given)
    {
        if (AsIndex(given) is { } index)
            return index;

        StringComparison[] strictestFirst = [StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase];
        foreach (StringComparison comparison in strictestFirst)
        {
            int found = Single(header, i => header[i].Equals(given.Trim(), comparison));
            if (found >= 0)
                return found;
        }

        return -1;
    }

    /// <summary>The only column that fits; -1 if none does.</summary>
    public static int Single(string[] header, Func<int, bool> fits) => Enumerable.Range(0, header.Length)
        .Where(fits)
        .Take(2)
        .ToArray() switch
    {
        [var only] => only,
        [var first, var second] => throw new InvalidDataException(
            $"Columns {first + 1} ({Excerpt.Of(header[first])}) and {second + 1} ({Excerpt.Of(header[second])}) " +
            "could both be meant. " +
            "Choose by number, as in --x 2 --y 3."),
        _ => -1,
    };
}
