using FastTiling.IO.Tables;
using static System.FormattableString;

namespace FastTiling.IO.Lists;

/// <summary>The points of a SerialEM Navigator file. A region is a group, which has a number but no name.</summary>
internal static class SerialEmNavigator
{
    /// <summary>The most that the Navigator's dialog takes.</summary>
    private const int LongestLabel = 16;

    private static readonly string[] KeptKeys =
        ["Item", "Color", "StageXYZ", "NumPts", "Regis", "Type", "Acquire", "GroupID", "PtsX", "PtsY"];

    public static void Check(PlanDocument plan) => Refusal.UnlessNamesFit(
        plan,
        name => name.Length <= LongestLabel && name == name.Trim()
            && name.All(letter => letter is >= ' ' and <= '~' and not ('[' or ']' or '=')),
        $"SerialEM needs at most {LongestLabel} printable ASCII characters, without [, ], = or an outer space.");

    public static void Write(Stream output, PlanDocument plan)
    {
        using StreamWriter text = ListOutput.Text(output, "\r\n");
        Dictionary<string, int> groups = [];
        text.WriteLine("AdocVersion = 2.00");
        foreach ((_, string name, Position centre, TileInfo info) in Stop.Of(plan))
        {
            text.WriteLine();
            text.WriteLine($"[Item = {name}]");
            text.WriteLine("Color = 0");
            text.WriteLine(Invariant($"StageXYZ = {centre.X:R} {centre.Y:R} {info.Z:R}"));
            text.WriteLine("NumPts = 1");
            text.WriteLine("Regis = 1");
            text.WriteLine("Type = 0");
            text.WriteLine("Acquire = 1");
            if (info.Region is { } region)
            {
                groups.TryAdd(region, groups.Count + 1);
                text.WriteLine(Invariant($"GroupID = {groups[region]}"));
            }

            text.WriteLine(Invariant($"PtsX = {centre.X:R}"));
            text.WriteLine(Invariant($"PtsY = {centre.Y:R}"));
        }
    }

    public static PositionList? Read(ListText text)
    {
        if (!text.Head.StartsWith("AdocVersion", StringComparison.Ordinal))
            return null;

        var list = new PositionList("a SerialEM Navigator file");
        List<Dictionary<string, string>> items = Items(text);

        // Where no point is marked for acquisition, none is switched off either.
        bool anyIsMarked = items.Any(item => IsPoint(item) && IsMarked(item));
        HashSet<string?> registrations = [];
        foreach (Dictionary<string, string> item in items)
        {
            if (!IsPoint(item))
                list.LeaveOut("of another type than point");
            else if (anyIsMarked && !IsMarked(item))
                list.LeaveOut("not marked for acquisition");
            else if (IsExternal(item))
                list.LeaveOut("in a map's pixels");
            else
                ReadPoint(list, item, registrations);
        }

        return registrations.Count <= 1
            ? list
            : throw new InvalidDataException("The points have different registrations. Transform them to one first.");
    }

    private static bool IsPoint(Dictionary<string, string> item) => Number(item, "Type") == 0;

    private static bool IsExternal(Dictionary<string, string> item) =>
        !item.ContainsKey("StageXYZ") && item.Keys.Any(key => key.StartsWith("CoordsIn", StringComparison.Ordinal));

    private static bool IsMarked(Dictionary<string, string> item) =>
        item.ContainsKey("Acquire") && Number(item, "Acquire") != 0;

    private static double Number(Dictionary<string, string> item, string key) =>
        ListText.Number(item.GetValueOrDefault(key), Owner(item), key);

    private static string Owner(Dictionary<string, string> item) => $"Item {Excerpt.Of(item["Item"])}";

    private static void ReadPoint(PositionList list, Dictionary<string, string> item, HashSet<string?> registrations)
    {
        IEnumerable<double> numbers = item.GetValueOrDefault("StageXYZ", "")
            .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Select(number => ListText.Number(number, Owner(item), "StageXYZ"));
        if (numbers.ToArray() is not [var x, var y, var z])
            throw new InvalidDataException($"{Owner(item)} needs three numbers for StageXYZ.");

        string group = item.GetValueOrDefault("GroupID", "0");
        list.Add(x, y, new TileInfo { Z = z, Name = item["Item"], Region = group == "0" ? null : $"group{group}" });
        string registration = item.GetValueOrDefault("Regis", "1");
        registrations.Add(registration);
        if (registration != "1")
            list.PassOver($"Regis = {registration}");
        foreach (string key in item.Keys.Except(KeptKeys))
            list.PassOver(key);
    }

    private static List<Dictionary<string, string>> Items(ListText text)
    {
        List<Dictionary<string, string>> items = [];

        // What stands before the first item, or in a section of another kind, is not used.
        Dictionary<string, string> section = [];
        foreach ((int number, string padded) in text.Lines.Where(line => !line.Text.TrimStart().StartsWith('#')))
        {
            string line = padded.TrimStart();
            bool opens = line is ['[', .., ']'];
            if ((opens ? line[1..^1] : line).Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
                throw new InvalidDataException($"Line {number} is not a key and its value: {Excerpt.Of(line)}.");

            if (opens)
                section = [];
            if (opens && key == "Item")
                items.Add(section);
            if (section.ContainsKey(key))
                throw new InvalidDataException($"Line {number}: the item has a second {Excerpt.Of(key)}.");
            section.Add(key, value);
        }

        return items;
    }
}
