using System.Text.Json;
using FastTiling.IO.Tables;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Plans;

/// <summary>A plan's "unit". It is written in ASCII, so that no code page can change it.</summary>
internal static class JsonUnit
{
    public static void Write(Utf8JsonWriter json, LengthUnit? unit)
    {
        if (unit is { } stated)
            json.WriteString("unit", NameOf(stated));
    }

    public static LengthUnit? Read(JsonElement root)
    {
        if (!Has(root, "unit"))
            return null;

        string? name = Member(root, "The plan", "unit", JsonValueKind.String).GetString();
        LengthUnit[] units = Enum.GetValues<LengthUnit>();
        foreach (LengthUnit unit in units)
        {
            if (name == NameOf(unit) || name == unit.Symbol())
                return unit;
        }

        throw new InvalidDataException(
            $"The plan's \"unit\" is {Excerpt.Of(name)}; it must be one of {string.Join(", ", units.Select(NameOf))}.");
    }

    private static string NameOf(LengthUnit unit) => unit.Symbol().Replace('µ', 'u');
}
