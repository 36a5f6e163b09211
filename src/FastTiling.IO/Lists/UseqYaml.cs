using System.Text.RegularExpressions;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Lists;

/// <summary>
/// A useq sequence in YAML. Positions are read in the two forms that FastTiling and useq write: in braces on one line,
/// or with a key on each line. All other YAML is refused.
/// </summary>
internal static partial class UseqYaml
{
    private const string Quoted = """ "(?:[^"\\]|\\.)*" | '(?:[^']|'')*' """;
    private const string PlainStart = """ [^\s"'&*!|>\[\]{}\#,] """;
    private const string End = @" (?:\s+\#.*)? $ ";
    private const RegexOptions Spaced = RegexOptions.IgnorePatternWhitespace;

    public static void Write(Stream output, PlanDocument plan)
    {
        using StreamWriter yaml = ListOutput.Text(output);
        yaml.WriteLine(plan.Tiles.IsEmpty ? "stage_positions: []" : "stage_positions:");
        foreach (Stop stop in Stop.Of(plan))
        {
            string place = $"x: {YamlScalar.Of(stop.Centre.X)}, y: {YamlScalar.Of(stop.Centre.Y)}";
            string height = stop.Info.Z is { } z ? $", z: {YamlScalar.Of(z)}" : "";
            yaml.WriteLine($"- {{{place}{height}, name: {YamlScalar.Of(stop.Name)}}}");
        }
    }

    public static PositionList? Read(ListText text)
    {
        if (!text.Mentions(UseqSequence.Key) || !Signature().IsMatch(text.Whole))
            return null;

        var list = new PositionList("a useq sequence");
        foreach (Dictionary<string, string> stop in Stops(LinesOfPositions(text, list)))
        {
            double Number(string key) => YamlScalar.Number(stop.GetValueOrDefault(key), list.Next, key);

            foreach (string key in stop.Keys.Where(key => !YamlScalar.IsNull(stop[key])))
                UseqSequence.NoteSetting(list, key);
            list.Add(Number("x"), Number("y"), new TileInfo
            {
                Z = YamlScalar.IsNull(stop.GetValueOrDefault("z")) ? null : Number("z"),
                Name = YamlScalar.Text(stop.GetValueOrDefault("name"), list.Next),
            });
        }

        return list;
    }

    private static IEnumerable<(int Number, string Text)> LinesOfPositions(ListText text, PositionList list)
    {
        HashSet<string> sections = [];
        string? section = null;
        foreach ((int number, string line) in text.Lines.Where(line => !Remark().IsMatch(line.Text)))
        {
            if (line[0] is ' ' or '\t' or '-' && section is not null)
            {
                UseqSequence.NoteSetting(list, section);
                if (section == UseqSequence.Key)
                    yield return (number, line);
                continue;
            }

            Match start = Section().Match(line);
            section = start.Groups["key"].Value;
            string value = start.Groups["value"].Value;
            bool isEmpty = YamlScalar.IsNull(value) || value is "[]" or "{}";
            if (!start.Success || sections.Contains(section) || (section == UseqSequence.Key && !isEmpty))
                throw Unread(number, line);
            sections.Add(section);
            if (!isEmpty)
                UseqSequence.NoteSetting(list, section);
        }
    }

    private static List<Dictionary<string, string>> Stops(IEnumerable<(int Number, string Text)> lines)
    {
        List<Dictionary<string, string>> stops = [];
        int keyColumn = -1;
        foreach ((int number, string line) in lines)
        {
            Match entry = Entry().Match(line);
            if (!entry.Success)
                throw Unread(number, line);

            CaptureCollection keys = entry.Groups["key"].Captures, values = entry.Groups["value"].Captures;
            if (entry.Groups["dash"].Success)
            {
                stops.Add([]);
                keyColumn = entry.Groups["braces"].Success ? -1 : keys[0].Index;
            }
            else if (entry.Groups["braces"].Success || keys[0].Index != keyColumn)
            {
                throw Unread(number, line);
            }

            for (int i = 0; i < keys.Count; i++)
            {
                if (stops[^1].ContainsKey(keys[i].Value))
                    throw new InvalidDataException($"Line {number}: the position has a second \"{keys[i].Value}\".");
                stops[^1].Add(keys[i].Value, values[i].Value.Trim());
            }
        }

        return stops;
    }

    private static InvalidDataException Unread(int number, string line) =>
        new($"Line {number}: this form of YAML is not read: {Excerpt.Of(line)}. Save the useq sequence as JSON.");

    [GeneratedRegex(@"(?:^|[\r\n])stage_positions *:")]
    private static partial Regex Signature();

    [GeneratedRegex(@"^\s*#|^(?:---|\.\.\.)$|^%YAML")]
    private static partial Regex Remark();

    [GeneratedRegex(@"^(?<key>\w+) *:(?:\s+(?<value>[^#]*[^#\s]))?\s*(?:#.*)?$")]
    private static partial Regex Section();

    [GeneratedRegex(
        @"^\ *(?<dash>-\ +)? (?:"
        + @"(?<braces>\{)\s* (?>(?<key>\w+)\ *:\s+ (?<value>" + Quoted + "|" + PlainStart + @"[^,\[\]{}\#]*)"
        + @" \s*(?:,\s*|(?=\})))+ \}"
        + @"| (?<key>\w+)\ *: (?<value> \s+(?:" + Quoted + "|" + PlainStart + @"(?:\S|\s(?!\s*\#))*|\[\]) | )"
        + ")" + End,
        Spaced)]
    private static partial Regex Entry();
}
