using System.Globalization;
using System.Text;

namespace FastTiling.IO.Lists;

/// <summary>A useq <c>MDASequence</c> of stage positions. They have no z, so the focus stays where it is.</summary>
internal static class UseqSequence
{
    public static void WriteJson(Stream output, PlanDocument plan) => ListOutput.JsonObject(output, json =>
        json.WriteTileObjects("stage_positions", plan, (name, centre) =>
        {
            json.WriteNumber("x", centre.X);
            json.WriteNumber("y", centre.Y);
            json.WriteString("name", name);
        }));

    public static void WriteYaml(Stream output, PlanDocument plan)
    {
        using StreamWriter yaml = ListOutput.Text(output);
        yaml.WriteLine(plan.Tiles.IsEmpty ? "stage_positions: []" : "stage_positions:");
        for (int i = 0; i < plan.Tiles.Length; i++)
        {
            Position centre = plan.Tiles.Span[i];
            yaml.WriteLine($"- {{x: {Float(centre.X)}, y: {Float(centre.Y)}, name: {Quoted(TileNames.Of(plan, i))}}}");
        }
    }

    // Without a point, YAML 1.1 reads 1E-05 as text.
    private static string Float(double value)
    {
        string digits = value.ToString("R", CultureInfo.InvariantCulture);
        return digits.Contains('.')
            ? digits
            : digits.Insert(digits.IndexOf('E') is >= 0 and int exponent ? exponent : digits.Length, ".0");
    }

    // All in ASCII, since Python may read the file in the system's code page.
    private static string Quoted(string text)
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
}
