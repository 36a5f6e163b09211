namespace FastTiling.IO.Tables;

/// <summary>A unit as a table spells it, which need not be a known one.</summary>
internal readonly record struct ColumnUnit(string Text)
{
    private const string OpeningBrackets = "([{", ClosingBrackets = ")]}";

    // The first spelling is the one shown.
    private static readonly (LengthUnit Unit, string[] Spellings)[] Lengths =
    [
        (LengthUnit.Pixel, ["px", "pix", "pixel", "pixels"]),
        (LengthUnit.Nanometre, ["nm", .. Metres("nano")]),
        (LengthUnit.Micrometre, ["µm", "um", "micron", "microns", "µ", .. Metres("micro")]),
        (LengthUnit.Millimetre, ["mm", .. Metres("milli")]),
        (LengthUnit.Centimetre, ["cm", .. Metres("centi")]),
        (LengthUnit.Metre, ["m", .. Metres("")]),
        (LengthUnit.Kilometre, ["km", .. Metres("kilo")]),
        (LengthUnit.Inch, ["in", "inch", "inches"]),
        (LengthUnit.Foot, ["ft", "foot", "feet"]),
    ];

    private static readonly Dictionary<string, LengthUnit> BySpelling =
        Lengths.SelectMany(known => known.Spellings.Select(spelling => (spelling, known.Unit))).ToDictionary();

    private static readonly string[] Degrees = ["°", "deg", "degree", "degrees", "dd", "decimal degrees"];
    private static readonly string[] OtherLengths = ["pm", "dm", "angstrom", "mil", "mils", "yd", "mi", "miles"];

    // The micro sign, Greek mu in both cases, and their UTF-8 bytes read as Latin-1.
    private static readonly string[] Micros = ["\u00C2\u00B5", "\u00CE\u00BC", "\u03BC", "\u039C"];

    public LengthUnit? Length => BySpelling.TryGetValue(Plain, out LengthUnit unit) ? unit : null;

    public bool IsDegrees => Degrees.Contains(Plain);

    public bool IsKnown => Length is not null || IsDegrees;

    /// <summary>The same for every spelling of a unit.</summary>
    public string Symbol => Length is { } unit ? SymbolOf(unit) : IsDegrees ? "degrees" : Plain;

    private string Plain => Micros.Aggregate(Text, (text, micro) => text.Replace(micro, "µ")).ToLowerInvariant();

    public static string SymbolOf(LengthUnit unit) => Lengths.First(known => known.Unit == unit).Spellings[0];

    /// <summary>The unit in a cell that holds nothing else, such as <c>(micron)</c>.</summary>
    public static ColumnUnit InCell(ReadOnlySpan<char> cell) =>
        new(cell.TrimStart(OpeningBrackets).TrimEnd(ClosingBrackets).Trim().ToString());

    /// <summary>What a column's name has in brackets, or else its last word if that may be a unit.</summary>
    public static ColumnUnit? InName(string name)
    {
        int open = name.AsSpan().LastIndexOfAny(OpeningBrackets);
        int length = name.AsSpan(open + 1).IndexOfAny(ClosingBrackets);
        ColumnUnit? bracketed = open > 0 && length > 0 ? InCell(name.AsSpan(open + 1, length)) : null;

        // A number in brackets is an index, as in centroid[0].
        if (bracketed is { } inner && inner.Text.All(char.IsAsciiDigit))
            bracketed = null;
        bool endsInBrackets = open + length + 2 == name.Length;
        return bracketed is not null && endsInBrackets ? bracketed : LastWord(name) ?? bracketed;
    }

    private static ColumnUnit? LastWord(string name)
    {
        // A micro sign that a code page has garbled stays with its word, or µm would pass for m.
        static bool IsGarbled(char c) =>
            c == '?' || (c > '\u007F' && !char.IsWhiteSpace(c) && c is not ('（' or '）'));
        static bool IsPlain(char c) => char.IsAsciiLetterOrDigit(c);

        int end = name.Length;
        while (end > 0 && !IsPlain(name[end - 1]) && !IsGarbled(name[end - 1]))
            end--;
        int start = end;
        while (start > 0 && IsPlain(name[start - 1]))
            start--;
        while (start > 0 && IsGarbled(name[start - 1]))
            start--;

        // Without brackets, x_in is more likely the opposite of x_out.
        var word = new ColumnUnit(name[start..end]);
        bool isUnit = (word.IsKnown && word.Plain != "in") || OtherLengths.Contains(word.Plain)
            || (word.Text.Any(IsGarbled) && word.Plain[^1] is 'm' or '\u043C' or '\u00E5');
        return start > 0 && end > start && isUnit ? word : null;
    }

    private static string[] Metres(string prefix) =>
        [$"{prefix}metre", $"{prefix}metres", $"{prefix}meter", $"{prefix}meters"];
}
