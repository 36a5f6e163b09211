using System.Text.RegularExpressions;
using FastTiling.IO.Tables;
using static System.FormattableString;

namespace FastTiling.IO.Lists;

/// <summary>MetaMorph's stage memory list.</summary>
internal static partial class MetaMorphStageList
{
    private const string Title = "\"Stage Memory List\"";

    /// <summary>The numbers after a name: x, y, z, the autofocus offset and a second z.</summary>
    private const int Numbers = 5;

    // No escape is known, and the scripts that read these lists split a line at every comma.
    public static void Check(PlanDocument plan) => Refusal.UnlessNamesFit(
        plan,
        name => name.All(letter => letter is >= ' ' and <= '~' and not ('"' or ',')),
        "MetaMorph needs printable ASCII without a comma or a double quote.");

    public static void Write(Stream output, PlanDocument plan)
    {
        using StreamWriter text = ListOutput.Text(output, "\r\n");
        text.WriteLine($"{Title}, Version 6.0");
        text.WriteLine("0, 0, 0, 0, 0, 0, 0, \"um\", \"um\"");
        text.WriteLine("0");
        text.WriteLine(Invariant($"{plan.Tiles.Length}"));
        foreach ((_, string name, Position centre, TileInfo info) in Stop.Of(plan))
        {
            text.Write(Invariant($"\"{name}\", {centre.X:R}, {centre.Y:R}, {info.Z:R}, 0, {info.Z:R}, "));
            text.WriteLine("FALSE, -9999, TRUE, TRUE, 0, -1, \"\"");
        }
    }

    public static PositionList? Read(ListText text)
    {
        if (!text.Head.StartsWith(Title, StringComparison.OrdinalIgnoreCase))
            return null;

        (int Number, string Text)[] lines = [.. text.Lines.Skip(1).Select(line => (line.Number, line.Text.Trim()))];
        string[] head = [.. lines.Select(line => line.Text).TakeWhile(line => !line.StartsWith('"'))];
        RequireMicrometres(head);
        var list = new PositionList("a MetaMorph stage list");
        foreach ((int number, string line) in lines[head.Length..])
            ReadPosition(list, $"Line {number}", line);

        int count = lines.Length - head.Length;
        return head.LastOrDefault() == Invariant($"{count}")
            ? list
            : throw new InvalidDataException(
                $"The list's count is {Excerpt.OfCell(head.LastOrDefault())}, but it has {count} positions.");
    }

    private static void RequireMicrometres(string[] head)
    {
        foreach (Match quoted in head.SelectMany(line => QuotedText().Matches(line)))
        {
            if (new ColumnUnit(quoted.Groups[1].Value).Length != LengthUnit.Micrometre)
                throw new InvalidDataException($"The list's unit is {Excerpt.Of(quoted.Value)}; only um is read.");
        }
    }

    private static void ReadPosition(PositionList list, string owner, string line)
    {
        Match name = QuotedText().Match(line);
        string[] fields = line[name.Length..].Split(',', StringSplitOptions.TrimEntries);
        string[] numbers = [.. fields.Skip(1).TakeWhile(field => !bool.TryParse(field, out _))];

        // Decimal commas would give more numbers, and a lost field fewer.
        if (!line.StartsWith('"') || fields[0].Length > 0 || numbers.Length != Numbers)
        {
            throw new InvalidDataException(
                $"{owner} needs a quoted name and {Numbers} numbers with decimal points: {Excerpt.Of(line)}.");
        }

        double Number(int index, string key) => ListText.Number(numbers[index], owner, key);
        list.Add(Number(0, "x"), Number(1, "y"), new TileInfo { Z = Number(2, "z"), Name = name.Groups[1].Value });
        if (Number(3, "the autofocus offset") != 0)
            list.PassOver("autofocus offsets");
        if (Number(4, "the second z") != Number(2, "z"))
            list.PassOver("the second z");
    }

    [GeneratedRegex("\"([^\"]*)\"")]
    private static partial Regex QuotedText();
}
