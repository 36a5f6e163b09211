namespace FastTiling.IO.Tables;

/// <summary>Text from a file, short and safe to print.</summary>
internal static class Excerpt
{
    public const int MostListed = 12;

    private const int Longest = 60;

    public static string Of(ReadOnlySpan<char> text)
    {
        string shown = string.Concat(text[..Math.Min(text.Length, Longest)].ToString().Select(Printable));
        return text.Length > Longest ? $"'{shown}...'" : $"'{shown}'";
    }

    public static string OfCell(ReadOnlySpan<char> cell) => cell.IsEmpty ? "missing" : Of(cell);

    public static string OfList(string[] texts) =>
        string.Join(", ", texts.Take(MostListed).Select(text => Of(text))) + (texts.Length > MostListed ? ", ..." : "");

    /// <summary>The text as one word of a command line, quoted only if it must be.</summary>
    public static string AsArgument(string text) =>
        text.Length <= Longest && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-' or '.')
            ? text
            : Of(text);

    private static char Printable(char c) => c == StrayQuotes.Hidden ? '"' : char.IsControl(c) ? ' ' : c;
}
