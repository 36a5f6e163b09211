using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Lists;

/// <summary>Numbers and text in YAML 1.1, which Python reads.</summary>
internal static partial class YamlScalar
{
    // The letters that may follow a backslash, and what each stands for.
    private const string EscapeLetters = "\"\\/ tnrN_LP", EscapedLetters = "\"\\/ \t\n\r\u0085\u00A0\u2028\u2029";

    // Without a point, YAML 1.1 reads 1E-05 as text.
    public static string Of(double value)
    {
        string digits = value.ToString("R", CultureInfo.InvariantCulture);
        return digits.Contains('.')
            ? digits
            : digits.Insert(digits.IndexOf('E') is >= 0 and int exponent ? exponent : digits.Length, ".0");
    }

    // All in ASCII, since Python may read the file in the system's code page.
    public static string Of(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (Rune letter in text.EnumerateRunes())
        {
            quoted.Append(letter.Value switch
            {
                '"' or '\\' => $"\\{letter}",
                >= ' ' and <= '~' => letter.ToString(),
                <= 0xFFFF => $"\\u{letter.Value:X4}",
                _ => $"\\U{letter.Value:X8}",
            });
        }

        return quoted.Append('"').ToString();
    }

    public static bool IsNull(string? scalar) => scalar is null or "" or "~" or "null" or "Null" or "NULL";

    public static double Number(string? scalar, string owner, string key) => Octal().IsMatch(scalar ?? "")
        ? throw new InvalidDataException($"{owner}: {key} is {Excerpt.Of(scalar)}, which YAML may take for octal.")
        : ListText.Number(Text(scalar, owner), owner, key);

    public static string? Text(string? scalar, string owner) => scalar switch
    {
        ['\'', .. var inner, '\''] => inner.Replace("''", "'"),
        ['"', .. var inner, '"'] => Escape().Replace(inner, escape => Unescape(escape.Value, owner)),
        _ => IsNull(scalar) ? null : scalar,
    };

    private static string Unescape(string escape, string owner)
    {
        if (EscapeLetters.Contains(escape[1]))
            return EscapedLetters[EscapeLetters.IndexOf(escape[1])].ToString();
        return uint.TryParse(escape.AsSpan(2), NumberStyles.AllowHexSpecifier, null, out uint code)
            && Rune.IsValid(code)
            ? new Rune(code).ToString()
            : throw new InvalidDataException($"{owner}: the escape {Excerpt.Of(escape)} is not text.");
    }

    [GeneratedRegex("^[-+]?0[0-9]+$")]
    private static partial Regex Octal();

    [GeneratedRegex(@"\\(?:x..|u....|U........|.)")]
    private static partial Regex Escape();
}
