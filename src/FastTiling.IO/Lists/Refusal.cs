using System.Text;

namespace FastTiling.IO.Lists;

/// <summary>Why a plan cannot be written in a format.</summary>
internal static class Refusal
{
    public static ArgumentException Of(string property, string reason) => new(reason, property);

    public static void UnlessTileIsKnown(PlanDocument plan, string program)
    {
        if (!plan.HasTile)
            throw Of(nameof(plan.Tile), $"{program} needs the tile's size.");
    }

    /// <summary>Refuses a blank name, and characters for which XML has no escape.</summary>
    public static void UnlessText(string? text, string property, string noun)
    {
        if (text is null)
            return;
        if (string.IsNullOrWhiteSpace(text))
            throw Of(property, $"The {noun} is blank.");

        foreach (Rune letter in text.EnumerateRunes())
        {
            if (letter.Value is (< ' ' and not ('\t' or '\n' or '\r')) or 0xFFFD or 0xFFFE or 0xFFFF)
                throw Of(property, $"The {noun} holds U+{letter.Value:X4}, which is not text.");
        }
    }
}
